/** Reshaping one grid path, and making room on the board. */
import {
  boxAround,
  cheapest,
  clamp,
  distance,
  distanceToSegment,
  minus,
  rounded,
  samePoint,
} from "../geometry.ts";
import { type Drawing, EMPTY_DRAWING, type Path, type Point } from "./drawing.ts";

export type Axis = 0 | 1;

/** Gives the path's new shape for a pointer position, which may lie between grid lines. */
export type Reshape = (to: Point) => Path;

/** How far off its line the pointer must stray before the pen turns, in grid steps. */
const TURN = 0.65;

const LARGEST_BOARD = 50_000;

const axisOf = (from: Point, to: Point): Axis => (from[1] === to[1] ? 0 : 1);
const across = (axis: Axis): Axis => (axis === 0 ? 1 : 0);

function withCoordinate(point: Point, axis: Axis, value: number): Point {
  return axis === 0 ? [value, point[1]] : [point[0], value];
}

/** Drops repeated points and points that are no bend. */
function simplified(points: readonly Point[]): Path {
  const path: Point[] = [];
  for (const point of points) {
    const [before, last] = [path.at(-2), path.at(-1)];
    const inLine = (axis: Axis) => before?.[axis] === point[axis] && last?.[axis] === point[axis];
    if (inLine(0) || inLine(1)) path.pop();
    const end = path.at(-1);
    if (!end || !samePoint(end, point)) path.push(point);
  }
  return path;
}

/** A pen at the end of `start`: its last segment is elastic, and going back unbends it. */
export function pen(start: Path): Reshape {
  let path = start;
  return (to) => {
    const target = rounded(to);
    // The second pass lets the pen, having taken back a bend, move along the segment before it.
    for (let pass = 0; pass < 2; pass++) {
      const [before, end = target] = [path.at(-2), path.at(-1)];
      const [dx, dy] = minus(to, end);
      const axis = before ? axisOf(before, end) : Math.abs(dx) >= Math.abs(dy) ? 0 : 1;
      const corner = withCoordinate(end, axis, target[axis]);
      const strayed = Math.abs(to[across(axis)] - end[across(axis)]) >= TURN;
      path = simplified(strayed ? [...path, corner, target] : [...path, corner]);
    }
    return path;
  };
}

/** Slides each given segment sideways to the pointer; its neighbours stretch. */
function slide(path: Path, segments: number[]): Reshape {
  return (to) => {
    const points = [...path];
    for (const index of segments) {
      const [from, end] = [path[index], path[index + 1]];
      if (!from || !end) continue;
      const axis = across(axisOf(from, end));
      for (const at of [index, index + 1]) {
        points[at] = withCoordinate(points[at] ?? from, axis, rounded(to)[axis]);
      }
    }
    return simplified(points);
  };
}

/** Takes hold of the end, bend or segment of `path` within `reach` of `at`, in grid steps. */
export function grab(path: Path, at: Point, reach: number): Reshape | null {
  const corner = path.findIndex((point) => distance(point, at) <= Math.min(reach, 0.35));
  if (corner === 0) return pen([...path].reverse());
  if (corner > 0) return corner === path.length - 1 ? pen(path) : slide(path, [corner - 1, corner]);
  const segment = path.findIndex((from, index) => {
    const to = path[index + 1];
    return to !== undefined && distanceToSegment(at, from, to) <= reach;
  });
  return segment < 0 ? null : slide(path, [segment]);
}

/** The point of a path that is nearest to `at`, and the axis along which the path runs there. */
export function nearestOn(path: Path, at: Point): { point: Point; axis: Axis } {
  const segments = path.slice(1).map((to, index) => [path[index] ?? to, to] as const);
  const [from, to] = segments[cheapest(segments, (ends) => distanceToSegment(at, ...ends))] ?? [at, at];
  const axis = axisOf(from, to);
  const along = clamp(at[axis], Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis]));
  return { point: withCoordinate(from, axis, along), axis };
}

export function setPath(drawing: Drawing, vertex: number, path: Path): Drawing {
  return { ...drawing, paths: drawing.ids.map((_, v) => (v === vertex ? path : (drawing.paths?.[v] ?? []))) };
}

/** Inserts a column (axis 0) or a row (axis 1) after the given line; paths across it stretch. */
export function insertLine(drawing: Drawing, axis: Axis, after: number): Drawing {
  const shift = (point: Point) => withCoordinate(point, axis, point[axis] + (point[axis] > after ? 1 : 0));
  return {
    ...drawing,
    paths: drawing.paths?.map((path) => path.map(shift)) ?? null,
    board: withCoordinate(drawing.board, axis, drawing.board[axis] + 1),
  };
}

/** Puts paths on a board that holds them, moving them only if they lie outside its quadrant. */
export function withPaths(drawing: Drawing, paths: readonly Path[]): Drawing {
  const box = boxAround(paths.flat());
  const [columns, rows] = EMPTY_DRAWING.board;
  const offset = (low: number, limit: number) => (low < 0 || low > limit ? low : 0);
  const origin: Point = [offset(box.x, columns), offset(box.y, rows)];
  const [right, top] = minus([box.x + box.width, box.y + box.height], origin);
  if (Math.max(right, top) > LARGEST_BOARD) {
    throw new Error(`The paths span more than ${LARGEST_BOARD} rows or columns, which is the limit.`);
  }
  return {
    ...drawing,
    paths: paths.map((path) => simplified(path.map((point) => minus(point, origin)))),
    board: [Math.max(right, columns), Math.max(top, rows)],
  };
}

/** The same paths in the middle of the default board, or at its origin if they are larger. */
export function centred(paths: readonly Path[]): Path[] {
  const box = boxAround(paths.flat());
  const margin = (size: number, room: number) => Math.max(0, Math.floor((room - size) / 2));
  const [columns, rows] = EMPTY_DRAWING.board;
  const origin: Point = [box.x - margin(box.width, columns), box.y - margin(box.height, rows)];
  return paths.map((path) => path.map((point) => minus(point, origin)));
}
