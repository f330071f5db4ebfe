/** Edits of the drawing: each takes a `Work` and gives the next. */
import { plus, rounded } from "../geometry.ts";
import { type Edge, type Point, sameEdge, type Work } from "./work.ts";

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
export function addVertex(work: Work, at: Point, neighbours: readonly number[] = []): Work {
  const vertex = work.ids.length;
  const lettered = vertex === 0 ? work.paths !== null : /^[a-z]$/.test(work.labels[0] ?? "");
  return {
    ...work,
    ids: [...work.ids, freshId()],
    labels: [...work.labels, nextLabel(work.labels, lettered)],
    points: [...work.points, rounded(at)],
    edges: [...work.edges, ...neighbours.map((other): Edge => [other, vertex])],
    paths: work.paths && [...work.paths, []],
  };
}

export function addEdge(work: Work, edge: Edge): Work {
  if (edge[0] === edge[1] || work.edges.some((other) => sameEdge(edge, other))) return work;
  return { ...work, edges: [...work.edges, edge] };
}

/** Attaches a cycle that leaves `vertex`, passes through new vertices at `points`, and returns. */
export function addCycle(work: Work, vertex: number, points: readonly Point[]): Work {
  let [next, last] = [work, vertex];
  for (const point of points) {
    next = addVertex(next, point, [last]);
    last = next.ids.length - 1;
  }
  return addEdge(next, [last, vertex]);
}

export function removeEdge(work: Work, edge: Edge): Work {
  return { ...work, edges: work.edges.filter((other) => !sameEdge(edge, other)) };
}

export function removeVertices(work: Work, vertices: readonly number[]): Work {
  const gone = new Set(vertices);
  const keep = <T>(items: readonly T[]): T[] => items.filter((_, vertex) => !gone.has(vertex));
  const place = new Map(keep([...work.ids.keys()]).map((old, index) => [old, index]));
  return {
    ...work,
    ids: keep(work.ids),
    labels: keep(work.labels),
    points: keep(work.points),
    paths: work.paths && keep(work.paths),
    edges: work.edges.flatMap(([u, v]): Edge[] => {
      const [a, b] = [place.get(u), place.get(v)];
      return a === undefined || b === undefined ? [] : [[a, b]];
    }),
  };
}

export function moveVertices(work: Work, vertices: readonly number[], offset: Point): Work {
  const moving = new Set(vertices);
  const by = rounded(offset);
  return { ...work, points: work.points.map((at, vertex) => (moving.has(vertex) ? plus(at, by) : at)) };
}

export function rename(work: Work, vertex: number, label: string): Work {
  return { ...work, labels: work.labels.map((old, index) => (index === vertex ? label : old)) };
}
