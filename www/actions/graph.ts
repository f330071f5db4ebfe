/** Edits of the graph, each with what a screen reader hears. */
import { type Drawing, guard } from "../engine/index.ts";
import { madeRoom, runsOverAVertex } from "../model/clearance.ts";
import { pairs, retyped, tidyPoints } from "../model/drawing.ts";
import * as edits from "../model/edits.ts";
import { apexOver, beside, cycleAt } from "../model/placement.ts";
import { type Edge, emptied, labelOf, type Point, pointOf, type Work } from "../model/work.ts";
import type { Lab } from "../state/lab.ts";
import { commit } from "./desk.ts";
import { notify } from "./messages.ts";
import { select } from "./ui.ts";

const names = (lab: Lab, vertices: readonly number[]) =>
  vertices.map((vertex) => labelOf(lab.work, vertex)).join(" and ");

/** Commits an addition. Vertices that it would leave on an edge glide out of the way. */
function add(lab: Lab, work: Work, spoken: string, placed = false): void {
  const roomy = madeRoom(lab.work, work, placed);
  commit(lab, roomy, spoken, roomy === work ? "stay" : "shift");
}

function addJoined(lab: Lab, at: Point, neighbours: readonly number[], placed: boolean): void {
  const work = edits.addVertex(lab.work, at, neighbours);
  const joined = neighbours.length > 0 ? `, joined to ${names(lab, neighbours)}` : "";
  add(lab, work, `Added vertex ${work.labels.at(-1)}${joined}.`, placed);
}

/** Adds a vertex where the user has put it. */
export function addVertex(lab: Lab, at: Point, neighbours: readonly number[] = []): void {
  addJoined(lab, at, neighbours, true);
}

/** Adds a vertex where there is room near a point, or near a vertex that it is joined to, and selects it. */
export function addVertexNear(lab: Lab, near: Point | number): void {
  const { work } = lab;
  if (typeof near === "number") addJoined(lab, beside(work, pointOf(work, near), true), [near], false);
  else addJoined(lab, work.ids.length === 0 ? near : beside(work, near), [], false);
  select(lab, { vertices: [work.ids.length] });
}

export function connect(lab: Lab, edge: Edge): void {
  add(lab, edits.addEdge(lab.work, edge), `Joined ${names(lab, edge)}.`);
}

function isOuterEdge(lab: Lab, [u, v]: Edge): boolean {
  return guard(() => lab.facts.model.isOuterEdge(u, v));
}

export function addTriangle(lab: Lab, edge: Edge, apex?: Point): void {
  if (lab.facts.summary.outerplanar && !isOuterEdge(lab, edge)) {
    notify(lab, "info", "That edge already has a face on both sides. Triangles go on outer edges.");
    return;
  }
  addJoined(lab, apex ?? apexOver(lab.work, edge), edge, apex !== undefined);
}

export function attachCycle(lab: Lab, vertex: number, length: number): void {
  attachRing(lab, vertex, cycleAt(lab.work, vertex, length));
}

export function attachRing(lab: Lab, vertex: number, points: readonly Point[]): void {
  const spoken = `Attached a cycle of length ${points.length + 1} to ${names(lab, [vertex])}.`;
  add(lab, edits.addCycle(lab.work, vertex, points), spoken);
}

export function deleteSelection(lab: Lab): void {
  const { vertices, edge } = lab.ui.selection;
  if (edge) commit(lab, edits.removeEdge(lab.work, edge), `Deleted the edge between ${names(lab, edge)}.`);
  else if (vertices.length > 0) {
    const what = vertices.length > 3 ? `${vertices.length} vertices` : names(lab, vertices);
    commit(lab, edits.removeVertices(lab.work, vertices), `Deleted ${what}.`);
  }
}

/** Shows vertices away from where the last edit left them, while they are being dragged. */
export function previewMove(lab: Lab, vertices: readonly number[], by: Point): void {
  lab.draft = edits.moveVertices(lab.desk.history.current, vertices, by);
}

export function moveVertices(lab: Lab, vertices: readonly number[], by: Point): void {
  commit(lab, edits.moveVertices(lab.desk.history.current, vertices, by), "Moved.");
}

/** Replaces the graph by the one in the text panel. */
export function retype(lab: Lab, graph: Drawing): void {
  commit(lab, retyped(lab.work, graph), "", "fit");
  select(lab, {});
}

export function startRenaming({ ui }: Lab, vertex: number): void {
  ui.renaming = vertex;
}

/** Ends the renaming, if there is one. An empty label keeps the old. */
export function finishRenaming(lab: Lab, typed: string): void {
  const [vertex, label] = [lab.ui.renaming, typed.trim()];
  lab.ui.renaming = null;
  if (vertex === null || label === "" || label === labelOf(lab.work, vertex)) return;
  if (lab.work.labels.includes(label)) throw new Error(`Another vertex is already called “${label}”.`);
  commit(lab, edits.rename(lab.work, vertex, label), `Renamed to ${label}.`);
}

export function tidy(lab: Lab): void {
  const { work } = lab;
  if (work.ids.length === 0) return;
  commit(lab, { ...work, points: tidyPoints(work.ids.length, work.edges, work.points) }, "Tidied.", "glide");
}

export function triangulate(lab: Lab): void {
  const { work } = lab;
  const added = guard(() => lab.facts.model.triangulate(Float64Array.from(work.points.flat())));
  if (!added) notify(lab, "info", "Only an outerplanar graph can be completed to a maximal outerplanar one.");
  else if (added.length === 0) notify(lab, "info", "The graph is maximal outerplanar already.");
  else {
    const edges = [...work.edges, ...pairs(added)];
    const stays = !runsOverAVertex(work, pairs(added));
    const points = stays ? work.points : tidyPoints(work.ids.length, edges, work.points);
    commit(lab, { ...work, edges, points }, `Added ${added.length / 2} edges.`, stays ? "stay" : "glide");
  }
}

export function clear(lab: Lab): void {
  commit(lab, emptied(lab.work), "Cleared. Undo brings it back.", "fit");
  lab.desk.algorithm = null;
}
