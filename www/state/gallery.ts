import { catalogue } from "../content/catalogue.ts";
import { graphOfExample } from "../content/examples.ts";
import type { Collection } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { type Numbers, numbersOf, type Shelf, type Shown, type Slider } from "../model/exhibits.ts";
import { type Search, Searcher } from "./searcher.ts";

/** The same for all cards of one graph, so that a slider can come back to what is known. */
export const keyOf = ({ edges }: Shown): string => edges.join(" ");

/** The graphs on the shelf in front. */
export function onShow({ shelf, collection, sliders }: Frozen<Gallery>): readonly Shown[] {
  if (shelf === "paper") return catalogue().examples;
  return shelf === "families" ? sliders.map(({ member }) => member) : (collection?.[shelf] ?? []);
}

/** Where the user is in the gallery, and the bend numbers found for it so far. */
export class Gallery {
  shelf: Shelf = "paper";
  /** The shelves beyond the paper's, once they are loaded. */
  collection: Collection | null = null;
  sliders: Slider[] = [];
  readonly numbers = new Map<string, Numbers>();
  private readonly searcher: Searcher;

  constructor(
    private readonly changed: () => void,
    search: Search,
  ) {
    this.searcher = new Searcher(search);
  }

  /** Finds the numbers of these graphs: by theorems at once, and by search one graph at a time, the smallest first. */
  workOn(graphs: readonly Shown[]): void {
    const { numbers, searcher } = this;
    for (const graph of graphs) {
      if (!numbers.has(keyOf(graph))) numbers.set(keyOf(graph), numbersOf(graph, null));
    }
    const open = graphs.filter((graph) => numbers.get(keyOf(graph))?.open);
    const [graph] = open.sort((a, b) => a.labels.length - b.labels.length);
    if (!searcher.turnTo(graphs, graph) || !graph) return;
    searcher.start(graphOfExample(graph), (found) => {
      const known = (found ? null : numbers.get(keyOf(graph))) ?? numbersOf(graph, found);
      numbers.set(keyOf(graph), { ...known, open: known.open && searcher.status.kind === "running" });
      this.workOn(graphs);
      this.changed();
    });
  }
}
