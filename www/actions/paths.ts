/** Edits of the user's own paths, in the sandbox and in exercises. */
import { guard } from "../engine/index.ts";
import { intersectionEdges, tidyPoints, toDrawing } from "../state/drawing.ts";
import { addVertex, removeVertices } from "../state/edits.ts";
import type { Lab } from "../state/lab.ts";
import { type Axis, centred, insertLine, setPath, withPaths } from "../state/path-edits.ts";
import { beside } from "../state/placement.ts";
import { labelOf, type Path, type Work } from "../state/work.ts";
import { openDocument } from "./open.ts";

const isSandbox = (lab: Lab) => lab.desk.activity === "sandbox";

/** The vertex whose path the next stroke draws, or whose path has handles. */
export function activeVertex(lab: Lab): number | null {
  const undrawn = lab.desk.history.current.paths?.findIndex((path) => path.length === 0) ?? -1;
  return lab.ui.selection.vertices[0] ?? (undrawn < 0 ? null : undrawn);
}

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
  if (work || path.length < 2) lab.preview(work);
}

/** Keeps the path that is being previewed, if there is one. */
export function finishPath(lab: Lab, vertex: number): void {
  const { work } = lab;
  const before = lab.desk.history.current;
  const path = work.paths?.[vertex] ?? [];
  if (!lab.drafting || String(path) === String(before.paths?.[vertex])) {
    lab.preview(null);
    return;
  }
  const spoken = `Path ${labelOf(work, vertex)} runs through ${path.map((point) => point.join(", ")).join("; ")}.`;
  if (work.edges === before.edges && work.ids === before.ids) lab.commit(work, spoken);
  else lab.commit({ ...work, points: tidyPoints(work.ids.length, work.edges, work.points) }, spoken, "glide");
  if (!before.paths?.[vertex]?.length) lab.select({});
}

export function erasePath(lab: Lab, vertex: number): void {
  const { work } = lab;
  const erased = isSandbox(lab) ? removeVertices(work, [vertex]) : setPath(work, vertex, []);
  lab.commit(erased, `Erased path ${labelOf(work, vertex)}.`);
}

export function addLine(lab: Lab, axis: Axis, after: number): void {
  lab.commit(insertLine(lab.work, axis, after), `Inserted a ${axis === 0 ? "column" : "row"}.`);
}

export function replacePaths(lab: Lab, paths: readonly Path[], spoken: string): void {
  lab.commit(withPaths(lab.work, centred(paths)), spoken);
}

export function tightenOwnPaths(lab: Lab): void {
  const paths = guard(() => lab.facts.main.run.tightened());
  replacePaths(lab, paths, "Tightened.");
}

/** Copies the finished representation on show to the sandbox. */
export function takeOver(lab: Lab): void {
  const paths = guard(() => lab.facts.main.run.paths());
  openDocument(lab, { graph: toDrawing(lab.work), paths: centred(paths), mode: "sandbox" });
  lab.desk.touched = true;
}
