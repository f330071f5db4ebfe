/** Edits of the user's own paths, in the sandbox and in exercises. */
import { guard } from "../engine/index.ts";
import { intersectionEdges, tidyPoints, toDrawing } from "../model/drawing.ts";
import { addVertex, removeVertices } from "../model/edits.ts";
import { type Axis, centred, insertLine, setPath, withPaths } from "../model/path-edits.ts";
import { beside } from "../model/placement.ts";
import { copyPaths, labelOf, type Path, type Work } from "../model/work.ts";
import type { Lab } from "../state/lab.ts";
import { isSandbox } from "../state/queries.ts";
import { commit } from "./desk.ts";
import { openOwn } from "./open.ts";
import { select } from "./ui.ts";

/** The committed work with a vertex's path replaced; the index after the last adds a vertex. */
function withPath(lab: Lab, vertex: number, path: Path): Work | null {
  let work = lab.desk.history.current;
  if (path.length < 2 || !intersectionEdges([path])) return null;
  if (vertex === work.ids.length) work = addVertex(work, beside(work, work.points.at(-1) ?? [0, 0]));
  work = setPath(work, vertex, path);
  if (!isSandbox(lab)) return work;
  const edges = intersectionEdges(work.paths ?? []) ?? [];
  const { edges: shown } = lab.work;
  return { ...work, edges: String(edges) === String(shown) ? shown : edges };
}

/** Shows a path while it is being drawn. A shape that is no path leaves the last good one. */
export function previewPath(lab: Lab, vertex: number, path: Path): void {
  const work = withPath(lab, vertex, path);
  if (work || path.length < 2) lab.draft = work;
}

/** Keeps the path that is being previewed, if there is one. */
export function finishPath(lab: Lab, vertex: number): void {
  const { work } = lab;
  const before = lab.desk.history.current;
  const path = work.paths?.[vertex] ?? [];
  if (!lab.drafting || String(path) === String(before.paths?.[vertex])) {
    lab.draft = null;
    return;
  }
  const spoken = `Path ${labelOf(work, vertex)} runs through ${path.map((point) => point.join(", ")).join("; ")}.`;
  if (work.edges === before.edges && work.ids === before.ids) commit(lab, work, spoken);
  else
    commit(lab, { ...work, points: tidyPoints(work.ids.length, work.edges, work.points) }, spoken, "glide");
  if (!before.paths?.[vertex]?.length) select(lab, {});
}

export function erasePath(lab: Lab, vertex: number): void {
  const { work } = lab;
  const erased = isSandbox(lab) ? removeVertices(work, [vertex]) : setPath(work, vertex, []);
  commit(lab, erased, `Erased path ${labelOf(work, vertex)}.`);
}

export function addLine(lab: Lab, axis: Axis, after: number): void {
  commit(lab, insertLine(lab.work, axis, after), `Inserted a ${axis === 0 ? "column" : "row"}.`);
}

export function replacePaths(lab: Lab, paths: readonly Path[], spoken: string): void {
  commit(lab, withPaths(lab.work, centred(paths)), spoken);
}

export function tightenOwnPaths(lab: Lab): void {
  const paths = guard(() => lab.facts.main.run.tightened());
  replacePaths(lab, paths, "Tightened.");
}

/** Copies the finished representation on show to the sandbox. */
export function takeOver(lab: Lab): void {
  const paths = guard(() => lab.facts.main.run.paths());
  openOwn(lab, { graph: toDrawing(lab.work), paths: copyPaths(centred(paths)), mode: "sandbox" });
}
