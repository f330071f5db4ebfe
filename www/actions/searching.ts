/** Running the searches that the scene on show calls for. Only `setScene` and the search's buttons use this. */
import { guard, type Solution } from "../engine/index.ts";
import { graphOf, numberedGraph } from "../model/graphs.ts";
import { type Scene, withTop } from "../model/scene.ts";
import type { Lab } from "../state/lab.ts";
import { attempt } from "./messages.ts";

const MOST_REMEMBERED = 50;

export interface SearchNews {
  /** The scene on show, with a report of the search in it. */
  found(report: Solution): Scene;
  show(scene: Scene): void;
}

const graphKeyOf = ({ drawing }: Scene) => `${drawing.ids.length}:${drawing.edges.join(" ")}`;

export function startSearch(lab: Lab, news: SearchNews): void {
  const { desk, searcher } = lab.activity;
  searcher.start(graphOf(desk.scene.drawing), (report) => {
    if (report && searcher.status.kind === "finished") {
      lab.searched.set(graphKeyOf(desk.scene), report);
      for (const key of [...lab.searched.keys()].slice(0, -MOST_REMEMBERED)) lab.searched.delete(key);
    }
    if (report || searcher.status.kind !== "running")
      attempt(lab, () => news.show(report ? news.found(report) : desk.scene));
    lab.changed();
  });
}

function followGraph(lab: Lab, news: SearchNews): void {
  const { desk, searcher } = lab.activity;
  const { ids, edges } = desk.scene.drawing;
  if (!searcher.turnTo(ids, edges, lab.ui.connected) || !lab.ui.connected) return;
  const { searchable, bends, monotonicBends } = lab.facts.summary;
  if (!searchable || [bends, monotonicBends].every(({ lower, upper }) => lower === upper)) return;
  const known = lab.searched.get(graphKeyOf(desk.scene));
  if (known) {
    searcher.stop("finished");
    desk.scene = news.found(known);
  } else startSearch(lab, news);
}

function followTrial(lab: Lab, news: SearchNews): void {
  const { desk, trial } = lab.activity;
  const top = desk.scene.proofs.at(-1);
  const without = top?.trial?.searching === false || !lab.ui.connected ? null : (top?.without ?? null);
  const rest = without === null ? null : guard(() => lab.facts.main.run.remainder(without));
  if (!trial.turnTo(rest && String([top?.theorem, without, rest])) || !rest) return;
  trial.start(numberedGraph(...rest), (report) => {
    const found = report ?? desk.scene.proofs.at(-1)?.trial?.found ?? null;
    const searching = trial.status.kind === "running";
    if (report || !searching)
      attempt(lab, () => news.show(withTop(desk.scene, { trial: { found, searching } })));
    lab.changed();
  });
}

/** Starts or stops the search for the graph, and that for an obstruction without one of its vertices. */
export function followSearches(lab: Lab, news: SearchNews): void {
  const { desk, searcher } = lab.activity;
  followGraph(lab, news);
  const searching = searcher.status.kind === "running";
  if (searching !== desk.scene.searching) desk.scene = { ...desk.scene, searching };
  followTrial(lab, news);
}
