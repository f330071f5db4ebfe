/** Edits of the graph, each with what a screen reader hears. */
import { type DrawnGraph, guard } from "../engine/index.ts";
import { madeRoom, runsOverAVertex } from "../model/clearance.ts";
import { type Drawing, type Edge, emptied, labelOf, type Point, pointOf } from "../model/drawing.ts";
import * as edits from "../model/edits.ts";
import { pairs, retyped, tidyPoints } from "../model/graphs.ts";
import { apexOver, beside, cycleAt } from "../model/placement.ts";
import type { Lab } from "../state/lab.ts";
import { commit } from "./editing.ts";
import { notify } from "./messages.ts";
import { select } from "./ui.ts";

const names = (lab: Lab, vertices: readonly number[]) =>
  vertices.map((vertex) => labelOf(lab.drawing, vertex)).join(" and ");

/** Commits an addition. Vertices that it would leave on an edge glide out of the way. */
function add(lab: Lab, drawing: Drawing, spoken: string, placed = false): void {
  const roomy = madeRoom(lab.drawing, drawing, placed);
  commit(lab, roomy, spoken, roomy === drawing ? "stay" : "shift");
}

function addJoined(lab: Lab, at: Point, neighbours: readonly number[], placed: boolean): void {
  const drawing = edits.addVertex(lab.drawing, at, neighbours);
  const joined = neighbours.length > 0 ? `, joined to ${names(lab, neighbours)}` : "";
  add(lab, drawing, `Added vertex ${drawing.labels.at(-1)}${joined}.`, placed);
}

/** Adds a vertex where the user has put it. */
export function addVertex(lab: Lab, at: Point, neighbours: readonly number[] = []): void {
  addJoined(lab, at, neighbours, true);
}

/** Adds a vertex where there is room near a point, or near a vertex that it is joined to, and selects it. */
export function addVertexNear(lab: Lab, near: Point | number): void {
  const { drawing } = lab;
  if (typeof near === "number") addJoined(lab, beside(drawing, pointOf(drawing, near), true), [near], false);
  else addJoined(lab, drawing.ids.length === 0 ? near : beside(drawing, near), [], false);
  select(lab, { vertices: [drawing.ids.length] });
}

export function connect(lab: Lab, edge: Edge): void {
  add(lab, edits.addEdge(lab.drawing, edge), `Joined ${names(lab, edge)}.`);
}

function isOuterEdge(lab: Lab, [u, v]: Edge): boolean {
  return guard(() => lab.facts.model.isOuterEdge(u, v));
}

export function addTriangle(lab: Lab, edge: Edge, apex?: Point): void {
  if (lab.facts.summary.outerplanar && !isOuterEdge(lab, edge)) {
    notify(lab, "info", "That edge already has a face on both sides. Triangles go on outer edges.");
    return;
  }
  addJoined(lab, apex ?? apexOver(lab.drawing, edge), edge, apex !== undefined);
}

export function attachCycle(lab: Lab, vertex: number, length: number): void {
  attachRing(lab, vertex, cycleAt(lab.drawing, vertex, length));
}

export function attachRing(lab: Lab, vertex: number, points: readonly Point[]): void {
  const spoken = `Attached a cycle of length ${points.length + 1} to ${names(lab, [vertex])}.`;
  add(lab, edits.addCycle(lab.drawing, vertex, points), spoken);
}

export function deleteSelection(lab: Lab): void {
  const { vertices, edge } = lab.activity.selection;
  if (edge) commit(lab, edits.removeEdge(lab.drawing, edge), `Deleted the edge between ${names(lab, edge)}.`);
  else if (vertices.length > 0) {
    const what = vertices.length > 3 ? `${vertices.length} vertices` : names(lab, vertices);
    commit(lab, edits.removeVertices(lab.drawing, vertices), `Deleted ${what}.`);
  }
}

/** Shows vertices away from where the last edit left them, while they are being dragged. */
export function previewMove(lab: Lab, vertices: readonly number[], by: Point): void {
  lab.activity.draft = edits.moveVertices(lab.activity.desk.scene.drawing, vertices, by);
}

export function moveVertices(lab: Lab, vertices: readonly number[], by: Point): void {
  commit(lab, edits.moveVertices(lab.activity.desk.scene.drawing, vertices, by), "Moved.");
}

/** Replaces the graph by the one in the text panel. */
export function retype(lab: Lab, graph: DrawnGraph): void {
  commit(lab, retyped(lab.drawing, graph), "", "fit");
  select(lab, {});
}

export function startRenaming(lab: Lab, vertex: number): void {
  select(lab, { vertices: [vertex], renaming: true });
}

/** Ends the renaming, if there is one. An empty label keeps the old. */
export function finishRenaming(lab: Lab, typed: string): void {
  const { vertices, renaming } = lab.activity.selection;
  const [vertex, label] = [vertices[0], typed.trim()];
  if (!renaming || vertex === undefined) return;
  select(lab, { vertices });
  if (label === "" || label === labelOf(lab.drawing, vertex)) return;
  if (lab.drawing.labels.includes(label)) throw new Error(`Another vertex is already called “${label}”.`);
  commit(lab, edits.rename(lab.drawing, vertex, label), `Renamed to ${label}.`);
}

export function tidy(lab: Lab): void {
  const { drawing } = lab;
  if (drawing.ids.length === 0) return;
  commit(
    lab,
    { ...drawing, points: tidyPoints(drawing.ids.length, drawing.edges, drawing.points) },
    "Tidied.",
    "glide",
  );
}

export function triangulate(lab: Lab): void {
  const { drawing } = lab;
  const added = guard(() => lab.facts.model.triangulate(Float64Array.from(drawing.points.flat())));
  if (!added) notify(lab, "info", "Only an outerplanar graph can be completed to a maximal outerplanar one.");
  else if (added.length === 0) notify(lab, "info", "The graph is maximal outerplanar already.");
  else {
    const edges = [...drawing.edges, ...pairs(added)];
    const stays = !runsOverAVertex(drawing, pairs(added));
    const points = stays ? drawing.points : tidyPoints(drawing.ids.length, edges, drawing.points);
    commit(lab, { ...drawing, edges, points }, `Added ${added.length / 2} edges.`, stays ? "stay" : "glide");
  }
}

export function clear(lab: Lab): void {
  commit(lab, emptied(lab.drawing), "Cleared. Undo brings it back.", "fit", {
    title: "",
    algorithm: null,
    carried: null,
  });
}
