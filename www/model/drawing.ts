/** What the user has made. A `Drawing` is never changed: an edit gives a new one that shares the rest. */
import type { Exercise } from "../engine/index.ts";
import type { Point } from "../geometry.ts";

export type { Point };
export type Edge = readonly [number, number];
/** Start, bends and end on the grid. Empty when the path is not drawn yet. */
export type Path = readonly Point[];

/** What an exercise asks for. */
export interface Goal {
  /** The exercise's stable name; documents need not give one. */
  readonly id: string | null;
  readonly maxBends: number;
  readonly monotonic: boolean;
  readonly hint: string;
}

/** A key of a stored document, and its value as JSON text. */
export type Field = readonly [key: string, json: string];

/** What the opened document held that this release does not know. It is written back as it came. */
export interface Carried {
  readonly document: readonly Field[];
  readonly graph: readonly Field[];
  /** By the vertex's id. */
  readonly vertices: ReadonlyMap<number, readonly Field[]>;
  readonly exercise: readonly Field[];
  readonly layers: readonly string[];
  /** The exercise that has those fields, for a mode that makes no use of it. */
  readonly task: Readonly<Exercise> | null;
}

export interface Drawing {
  readonly title: string;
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
  readonly goal: Goal | null;
  readonly carried: Carried | null;
}

/** The length of an edge in a tidy drawing. */
export const EDGE_LENGTH = 80;

/** The largest graph that the page draws. */
export const DRAWING_LIMIT = { vertices: 5000, edges: 20_000 };

export const EMPTY_DRAWING: Drawing = {
  title: "",
  ids: [],
  labels: [],
  points: [],
  scale: 1,
  edges: [],
  paths: null,
  board: [7, 6],
  goal: null,
  carried: null,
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
