import { catalogue } from "../content/catalogue.ts";
import { graphOfExample } from "../content/examples.ts";
import type { Collection, Solution } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { type Numbers, numbersOf, type Shelf, type Shown, type Slider } from "../model/exhibits.ts";
import { Searcher } from "./searcher.ts";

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
  private searched: { readonly graph: Shown; seen: Solution | null } | null = null;

  constructor(changed: () => void) {
    this.searcher = new Searcher(changed);
  }

  /** Finds the numbers of these graphs: by theorems at once, and by search one graph at a time, the smallest first. */
  workOn(graphs: readonly Shown[]): void {
    this.takeNews();
    for (const graph of graphs) {
      if (!this.numbers.has(keyOf(graph))) this.numbers.set(keyOf(graph), numbersOf(graph, null));
    }
    const open = graphs.filter((graph) => this.numbers.get(keyOf(graph))?.open);
    if (this.searched && open.includes(this.searched.graph)) return;
    const [graph] = open.sort((a, b) => a.labels.length - b.labels.length);
    this.searcher.reset();
    this.searched = graph ? { graph, seen: null } : null;
    if (graph) this.searcher.start(graphOfExample(graph));
  }

  private takeNews(): void {
    const { searched } = this;
    const { solution, status } = this.searcher;
    const running = status.kind === "running";
    if (!searched || (running && solution === searched.seen)) return;
    searched.seen = solution;
    const found = numbersOf(searched.graph, solution);
    this.numbers.set(keyOf(searched.graph), { ...found, open: found.open && running });
  }
}
