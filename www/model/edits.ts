/** Edits of the drawing: each takes a `Drawing` and gives the next. */
import { plus, rounded } from "../geometry.ts";
import { type Drawing, type Edge, type Point, sameEdge } from "./drawing.ts";

let lastId = 0;

export function freshId(): number {
  return ++lastId;
}

/** The first unused label of the kind in use: letters while they last, numbers otherwise. */
function nextLabel(labels: readonly string[], lettered: boolean): string {
  const used = new Set(labels);
  const letter = [..."abcdefghijklmnopqrstuvwxyz"].find((label) => !used.has(label));
  if (letter && lettered) return letter;
  let number = 1;
  while (used.has(String(number))) number++;
  return String(number);
}

/** Adds a vertex, which gets the last index, and joins it to `neighbours`. */
export function addVertex(drawing: Drawing, at: Point, neighbours: readonly number[] = []): Drawing {
  const vertex = drawing.ids.length;
  const lettered = vertex === 0 ? drawing.paths !== null : /^[a-z]$/.test(drawing.labels[0] ?? "");
  return {
    ...drawing,
    ids: [...drawing.ids, freshId()],
    labels: [...drawing.labels, nextLabel(drawing.labels, lettered)],
    points: [...drawing.points, rounded(at)],
    edges: [...drawing.edges, ...neighbours.map((other): Edge => [other, vertex])],
    paths: drawing.paths && [...drawing.paths, []],
  };
}

export function addEdge(drawing: Drawing, edge: Edge): Drawing {
  if (edge[0] === edge[1] || drawing.edges.some((other) => sameEdge(edge, other))) return drawing;
  return { ...drawing, edges: [...drawing.edges, edge] };
}

/** Attaches a cycle that leaves `vertex`, passes through new vertices at `points`, and returns. */
export function addCycle(drawing: Drawing, vertex: number, points: readonly Point[]): Drawing {
  let [next, last] = [drawing, vertex];
  for (const point of points) {
    next = addVertex(next, point, [last]);
    last = next.ids.length - 1;
  }
  return addEdge(next, [last, vertex]);
}

export function removeEdge(drawing: Drawing, edge: Edge): Drawing {
  return { ...drawing, edges: drawing.edges.filter((other) => !sameEdge(edge, other)) };
}

export function removeVertices(drawing: Drawing, vertices: readonly number[]): Drawing {
  const gone = new Set(vertices);
  const keep = <T>(items: readonly T[]): T[] => items.filter((_, vertex) => !gone.has(vertex));
  const place = new Map(keep([...drawing.ids.keys()]).map((old, index) => [old, index]));
  return {
    ...drawing,
    ids: keep(drawing.ids),
    labels: keep(drawing.labels),
    points: keep(drawing.points),
    paths: drawing.paths && keep(drawing.paths),
    edges: drawing.edges.flatMap(([u, v]): Edge[] => {
      const [a, b] = [place.get(u), place.get(v)];
      return a === undefined || b === undefined ? [] : [[a, b]];
    }),
  };
}

export function moveVertices(drawing: Drawing, vertices: readonly number[], offset: Point): Drawing {
  const moving = new Set(vertices);
  const by = rounded(offset);
  return { ...drawing, points: drawing.points.map((at, vertex) => (moving.has(vertex) ? plus(at, by) : at)) };
}

export function rename(drawing: Drawing, vertex: number, label: string): Drawing {
  return { ...drawing, labels: drawing.labels.map((old, index) => (index === vertex ? label : old)) };
}
