/** Edits of the user's own paths, in the sandbox and in exercises. */
import { guard } from "../engine/index.ts";
import { copyPaths, type Drawing, labelOf, type Path } from "../model/drawing.ts";
import { addVertex, removeVertices } from "../model/edits.ts";
import { graphOf, intersectionEdges, tidyPoints } from "../model/graphs.ts";
import { type Axis, centred, insertLine, setPath, withPaths } from "../model/path-edits.ts";
import { beside } from "../model/placement.ts";
import type { Lab } from "../state/lab.ts";
import { commit } from "./editing.ts";
import { openOwn } from "./open.ts";
import { select } from "./ui.ts";

/** The committed drawing with a vertex's path replaced; the index after the last adds a vertex. */
function withPath(lab: Lab, vertex: number, path: Path): Drawing | null {
  let drawing = lab.activity.desk.scene.drawing;
  if (path.length < 2 || !intersectionEdges([path])) return null;
  if (vertex === drawing.ids.length)
    drawing = addVertex(drawing, beside(drawing, drawing.points.at(-1) ?? [0, 0]));
  drawing = setPath(drawing, vertex, path);
  if (lab.scene.mode !== "sandbox") return drawing;
  const edges = intersectionEdges(drawing.paths ?? []) ?? [];
  const { edges: shown } = lab.drawing;
  return { ...drawing, edges: String(edges) === String(shown) ? shown : edges };
}

/** Shows a path while it is being drawn. A shape that is no path leaves the last good one. */
export function previewPath(lab: Lab, vertex: number, path: Path): void {
  const drawing = withPath(lab, vertex, path);
  if (drawing || path.length < 2) lab.activity.draft = drawing;
}

/** Keeps the path that is being previewed, if there is one. */
export function finishPath(lab: Lab, vertex: number): void {
  const { drawing } = lab;
  const before = lab.activity.desk.scene.drawing;
  const path = drawing.paths?.[vertex] ?? [];
  if (!lab.activity.draft || String(path) === String(before.paths?.[vertex])) {
    lab.activity.draft = null;
    return;
  }
  const spoken = `Path ${labelOf(drawing, vertex)} runs through ${path.map((point) => point.join(", ")).join("; ")}.`;
  if (drawing.edges === before.edges && drawing.ids === before.ids) commit(lab, drawing, spoken);
  else
    commit(
      lab,
      { ...drawing, points: tidyPoints(drawing.ids.length, drawing.edges, drawing.points) },
      spoken,
      "glide",
    );
  lab.activity.lastDrawn = vertex;
  if (!before.paths?.[vertex]?.length) select(lab, {});
}

export function erasePath(lab: Lab, vertex: number): void {
  const { drawing } = lab;
  const erased =
    lab.scene.mode === "sandbox" ? removeVertices(drawing, [vertex]) : setPath(drawing, vertex, []);
  commit(lab, erased, `Erased path ${labelOf(drawing, vertex)}.`);
}

export function addLine(lab: Lab, axis: Axis, after: number): void {
  commit(lab, insertLine(lab.drawing, axis, after), `Inserted a ${axis === 0 ? "column" : "row"}.`);
}

function replacePaths(lab: Lab, paths: readonly Path[], spoken: string): void {
  commit(lab, withPaths(lab.drawing, centred(paths)), spoken);
}

export function tightenOwnPaths(lab: Lab): void {
  const paths = guard(() => lab.facts.main.run.tightened());
  replacePaths(lab, paths, "Tightened.");
}

/** Copies the finished representation on show to the sandbox. */
export function takeOver(lab: Lab): void {
  const paths = guard(() => lab.facts.main.run.paths());
  openOwn(lab, { graph: graphOf(lab.drawing), paths: copyPaths(centred(paths)), mode: "sandbox" });
}
