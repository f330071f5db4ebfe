/** Edits of the graph, each with what a screen reader hears. */
import { guard } from "../engine/index.ts";
import { pairs, tidyPoints } from "../state/drawing.ts";
import * as edits from "../state/edits.ts";
import type { Lab } from "../state/lab.ts";
import { apexOver, cycleAt } from "../state/placement.ts";
import { type Edge, EMPTY_WORK, labelOf, type Point } from "../state/work.ts";

const names = (lab: Lab, vertices: readonly number[]) =>
  vertices.map((vertex) => labelOf(lab.work, vertex)).join(" and ");

export const isEditable = (lab: Lab): boolean => lab.desk.activity === "explore" && lab.desk.layers.graph;

/** Adds a vertex and returns its index. */
export function addVertex(lab: Lab, at: Point, neighbours: readonly number[] = []): number {
  const work = edits.addVertex(lab.work, at, neighbours);
  const joined = neighbours.length > 0 ? `, joined to ${names(lab, neighbours)}` : "";
  lab.commit(work, `Added vertex ${work.labels.at(-1)}${joined}.`);
  return work.ids.length - 1;
}

export function connect(lab: Lab, edge: Edge): void {
  lab.commit(edits.addEdge(lab.work, edge), `Joined ${names(lab, edge)}.`);
}

export function isOuterEdge(lab: Lab, [u, v]: Edge): boolean {
  return guard(() => lab.facts.model.isOuterEdge(u, v));
}

export function addTriangle(lab: Lab, edge: Edge, apex = apexOver(lab.work, edge)): void {
  if (lab.facts.summary.outerplanar && !isOuterEdge(lab, edge)) {
    lab.notify("info", "That edge already has a face on both sides. Triangles go on outer edges.");
    return;
  }
  addVertex(lab, apex, edge);
}

export function attachCycle(lab: Lab, vertex: number, length: number): void {
  attachRing(lab, vertex, cycleAt(lab.work, vertex, length));
}

export function attachRing(lab: Lab, vertex: number, points: readonly Point[]): void {
  const spoken = `Attached a cycle of length ${points.length + 1} to ${names(lab, [vertex])}.`;
  lab.commit(edits.addCycle(lab.work, vertex, points), spoken);
}

export function deleteSelection(lab: Lab): void {
  const { vertices, edge } = lab.ui.selection;
  if (edge) lab.commit(edits.removeEdge(lab.work, edge), `Deleted the edge between ${names(lab, edge)}.`);
  else if (vertices.length > 0) {
    const what = vertices.length > 3 ? `${vertices.length} vertices` : names(lab, vertices);
    lab.commit(edits.removeVertices(lab.work, vertices), `Deleted ${what}.`);
  }
}

export function rename(lab: Lab, vertex: number, typed: string): void {
  const label = typed.trim();
  if (label === "" || label === labelOf(lab.work, vertex)) return;
  if (lab.work.labels.includes(label)) throw new Error(`Another vertex is already called “${label}”.`);
  lab.commit(edits.rename(lab.work, vertex, label), `Renamed to ${label}.`);
}

export function tidy(lab: Lab): void {
  const { work } = lab;
  if (work.ids.length === 0) return;
  lab.commit({ ...work, points: tidyPoints(work.ids.length, work.edges, work.points) }, "Tidied.", "glide");
}

export function triangulate(lab: Lab): void {
  const { work } = lab;
  const added = guard(() => lab.facts.model.triangulate(Float64Array.from(work.points.flat())));
  if (!added) lab.notify("info", "Only an outerplanar graph can be completed to a maximal outerplanar one.");
  else if (added.length === 0) lab.notify("info", "The graph is maximal outerplanar already.");
  else lab.commit({ ...work, edges: [...work.edges, ...pairs(added)] }, `Added ${added.length / 2} edges.`);
}

export function clear(lab: Lab): void {
  const empty = lab.work.paths ? { ...EMPTY_WORK, paths: [] } : EMPTY_WORK;
  lab.desk.algorithm = null;
  lab.commit(empty, "Cleared. Undo brings it back.", "fit");
}
