/** Between the page's `Drawing` and the API's graph, which may lack coordinates or use any scale. */
import { type DrawnGraph, guard, wasm } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { distance } from "../geometry.ts";
import { runsOverAVertex, TOUCHING } from "./clearance.ts";
import {
  type Drawing,
  EDGE_LENGTH,
  type Edge,
  EMPTY_DRAWING,
  fitsThePage,
  type Path,
  type Point,
  pointOf,
} from "./drawing.ts";
import { freshId } from "./edits.ts";

/** Of a vertex and an edge; more would hold up the opening of a drawing. */
const MOST_PAIRS_CHECKED = 4_000_000;

/** Splits `[a, b, c, d]` into `[[a, b], [c, d]]`. */
export function pairs(flat: ArrayLike<number>): [number, number][] {
  return Array.from({ length: flat.length / 2 }, (_, index) => [
    flat[2 * index] ?? 0,
    flat[2 * index + 1] ?? 0,
  ]);
}

/** A crossing-free drawing where there is one, turned to lie close to `near` if that is given. */
export function tidyPoints(order: number, edges: readonly Edge[], near?: readonly Point[]): Point[] {
  const close = near && Float64Array.from(near.flat());
  const points = guard(() => wasm.tidy(order, Uint32Array.from(edges.flat()), close));
  return pairs(points.map((value) => Math.round(value) + 0));
}

/** Rust only reads the paths that it is given, though its generated types do not say so. */
export const forRust = (paths: readonly Path[]) => paths as readonly [number, number][][];

/** The edges of the graph that these paths represent; `null` if one of them is no grid path. */
export function intersectionEdges(paths: readonly Path[]): Edge[] | null {
  const ends = guard(() => wasm.intersectionEdges(forRust(paths)));
  return ends ? pairs(ends) : null;
}

/** The power of two that brings the typical edge to a comfortable length; `null` if they are points. */
function scaleOf(points: readonly Point[], edges: readonly Edge[]): number | null {
  const links = edges.length > 0 ? edges : points.slice(1).map((_, index): Edge => [index, index + 1]);
  const lengths = links.map(([u, v]) => distance(points[u] ?? [0, 0], points[v] ?? [0, 0]));
  const typical = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? EDGE_LENGTH;
  const ratio = typical / EDGE_LENGTH;
  if (!(ratio > 1e-100 && ratio < 1e100)) return null;
  if (ratio > 0.6 && ratio < 3) return 1;
  const scale = 2 ** Math.round(Math.log2(ratio));
  // A dense drawing may be large so that its vertices are clear of the edges, and must stay so.
  const isClear = (at: number) => !runsOverAVertex({ points, edges }, edges, TOUCHING * at);
  const checked = points.length * edges.length <= MOST_PAIRS_CHECKED;
  const milder = [1, 2, 4, 8, 16].map((share) => scale / share).filter((at) => checked && at >= 1);
  return milder.find(isClear) ?? scale;
}

export function drawingOf({ vertices, edges }: Frozen<DrawnGraph>): Drawing {
  const placed = vertices.flatMap(({ x, y }): Point[] => (x == null || y == null ? [] : [[x, y]]));
  const scale = placed.length === vertices.length ? scaleOf(placed, edges) : null;
  return {
    ...EMPTY_DRAWING,
    ids: vertices.map(freshId),
    labels: vertices.map(({ label }) => label),
    edges: edges.map(([u, v]) => [u, v]),
    scale: scale ?? 1,
    points: scale ? placed.map(([x, y]) => [x / scale, y / scale]) : tidyPoints(vertices.length, edges),
  };
}

export function graphOf(drawing: Drawing): DrawnGraph {
  return {
    vertices: drawing.labels.map((label, vertex) => {
      const [x, y] = pointOf(drawing, vertex);
      return { label, x: x * drawing.scale, y: y * drawing.scale };
    }),
    edges: drawing.edges.map(([u, v]) => [u, v]),
  };
}

/** A graph whose vertices are labelled 1, 2, 3 and so on. */
export const numberedGraph = (order: number, edges: [number, number][]): DrawnGraph => ({
  vertices: Array.from({ length: order }, (_, vertex) => ({ label: String(vertex + 1) })),
  edges,
});

export const isDrawable = ({ vertices, edges }: DrawnGraph): boolean =>
  fitsThePage(vertices.length, edges.length);

/** The drawing upside down, for formats whose y points up. */
export function mirrored({ vertices, edges }: Frozen<DrawnGraph>): DrawnGraph {
  return {
    vertices: vertices.map((vertex) => (vertex.y == null ? vertex : { ...vertex, y: 0 - vertex.y })),
    edges: edges.map(([u, v]) => [u, v]),
  };
}

/** Reads a graph in the typed notation, such as `a-b-c-a`. */
export function parseTyped(text: string): DrawnGraph {
  return guard(() => wasm.readTyped(text)).graphs[0] ?? { vertices: [], edges: [] };
}

/** The drawing with the typed graph. Vertices that keep their label keep their colour, and their place if none is new and no new edge runs over one. */
export function retyped(drawing: Drawing, graph: DrawnGraph): Drawing {
  const fresh = drawingOf(graph);
  if (graph.vertices.some(({ x }) => x != null)) return fresh;
  const place = new Map(drawing.labels.map((label, vertex) => [label, vertex]));
  const olds = fresh.labels.map((label) => {
    const old = place.get(label);
    place.delete(label);
    return old;
  });
  const ids = fresh.ids.map((id, vertex) => drawing.ids[olds[vertex] ?? -1] ?? id);
  const near = olds.map((old, vertex) =>
    old === undefined ? pointOf(fresh, vertex) : pointOf(drawing, old),
  );
  const known = new Set(drawing.edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
  const added = fresh.edges.filter(([u, v]) => !known.has(`${olds[u]} ${olds[v]}`));
  const stays = !olds.includes(undefined) && !runsOverAVertex({ points: near, edges: fresh.edges }, added);
  const points = stays ? near : tidyPoints(ids.length, fresh.edges, near);
  return { ...drawing, ids, labels: fresh.labels, edges: fresh.edges, points };
}
