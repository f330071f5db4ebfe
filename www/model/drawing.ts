/** What the user has made. A `Drawing` is never changed: an edit gives a new one that shares the rest. */
import type { Point } from "../geometry.ts";

export type { Point };
export type Edge = readonly [number, number];
/** Start, bends and end on the grid. Empty when the path is not drawn yet. */
export type Path = readonly Point[];

export interface Drawing {
  /** Identities that survive the renumbering after a deletion, so that colours stay put. */
  readonly ids: readonly number[];
  readonly labels: readonly string[];
  /** Positions in picture units; y points down. */
  readonly points: readonly Point[];
  /** The user's coordinates are `points` times this power of two, so they come back exactly. */
  readonly scale: number;
  readonly edges: readonly Edge[];
  /** The user's own paths, one per vertex; `null` where an algorithm lays them. */
  readonly paths: readonly Path[] | null;
  /** The top right point of the path editor's board, whose bottom left is the origin. */
  readonly board: Point;
}

/** The length of an edge in a tidy drawing. */
export const EDGE_LENGTH = 80;

/** The largest graph that the page draws. */
export const DRAWING_LIMIT = { vertices: 5000, edges: 20_000 };

export const EMPTY_DRAWING: Drawing = {
  ids: [],
  labels: [],
  points: [],
  scale: 1,
  edges: [],
  paths: null,
  board: [7, 6],
};

/** What Clear leaves. */
export const emptied = ({ paths }: Drawing): Drawing =>
  paths ? { ...EMPTY_DRAWING, paths: [] } : EMPTY_DRAWING;

export function fitsThePage(order: number, size: number): boolean {
  return order <= DRAWING_LIMIT.vertices && size <= DRAWING_LIMIT.edges;
}

export function requireDrawable(order: number, size: number): void {
  if (fitsThePage(order, size)) return;
  throw new Error(
    `The page draws up to ${DRAWING_LIMIT.vertices} vertices and ${DRAWING_LIMIT.edges} edges.`,
  );
}

export function pointOf(drawing: Pick<Drawing, "points">, vertex: number): Point {
  return drawing.points[vertex] ?? [0, 0];
}

export function labelOf(drawing: Drawing, vertex: number): string {
  return drawing.labels[vertex] ?? "";
}

/** Paths that their receiver may change. */
export function copyPaths(paths: readonly Path[]): [number, number][][] {
  return paths.map((path) => path.map(([x, y]) => [x, y]));
}

export function sameEdge([a, b]: Edge, [u, v]: Edge): boolean {
  return (a === u && b === v) || (a === v && b === u);
}
