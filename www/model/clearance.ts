/** Keeping vertices off the edges that they do not end, as the drawing grows. */
import {
  boxAround,
  cheapest,
  contains,
  distance,
  distanceToSegment,
  grown,
  heading,
  minus,
  type Point,
  plus,
  rounded,
} from "../geometry.ts";
import { type Drawing, type Edge, pointOf } from "./drawing.ts";

export type Layout = Pick<Drawing, "points" | "edges">;
export type Segment = readonly [Point, Point];

/** An edge that is nearer than this to a vertex's centre touches its disc, as large as that gets. */
export const TOUCHING = 21;
/** Nearer than this, it looks as if it might. */
export const CLEAR = 32;

/** How far a vertex may step aside, nearest first. */
const STEPS = [18, 36, 54, 80, 120, 180];
/** The turns from its first choice of direction, in twelfths. */
const TURNS = [0, 6, 1, -1, 5, -5, 2, -2, 4, -4, 3, -3];
/** An edge that runs over more vertices than this is in a drawing too dense to mend. */
const MOST_MOVED = 40;

export const segmentOf = (layout: Layout, [u, v]: Edge): Segment => [pointOf(layout, u), pointOf(layout, v)];

/** The vertices within `reach` of an edge, its ends aside. */
function verticesOn(layout: Layout, edge: Edge, reach = TOUCHING): number[] {
  const [from, to] = segmentOf(layout, edge);
  const bounds = grown(boxAround([from, to]), reach);
  const found: number[] = [];
  layout.points.forEach((point, vertex) => {
    if (contains(bounds, point) && !edge.includes(vertex) && distanceToSegment(point, from, to) < reach)
      found.push(vertex);
  });
  return found;
}

export function runsOverAVertex(layout: Layout, edges: readonly Edge[], reach = TOUCHING): boolean {
  return edges.some((edge) => verticesOn(layout, edge, reach).length > 0);
}

export function edgesNear(layout: Layout, at: Point, reach: number): Edge[] {
  return layout.edges.filter(
    ([u, v]) => distanceToSegment(at, pointOf(layout, u), pointOf(layout, v)) < reach,
  );
}

/** Gives, for a place within `reach` of a vertex, the least gap that the vertex and its edges would have there. */
function gapAround(layout: Layout, vertex: number, reach: number): (at: Point) => number {
  const home = pointOf(layout, vertex);
  const walls = edgesNear(layout, home, reach + CLEAR)
    .filter((edge) => !edge.includes(vertex))
    .map((edge) => segmentOf(layout, edge));
  const others = layout.points.filter(
    (point, other) => other !== vertex && distance(point, home) < reach + 2 * CLEAR,
  );
  const own = layout.edges
    .filter((edge) => edge.includes(vertex))
    .map((edge) => ({
      end: pointOf(layout, edge[0] + edge[1] - vertex),
      beside: verticesOn(layout, edge, reach + CLEAR).map((other) => pointOf(layout, other)),
    }));
  return (at) => {
    let gap = CLEAR;
    for (const [from, to] of walls) gap = Math.min(gap, distanceToSegment(at, from, to));
    for (const other of others) gap = Math.min(gap, 0.6 * distance(at, other));
    for (const { end, beside } of own)
      for (const other of beside) gap = Math.min(gap, distanceToSegment(other, at, end));
    return gap;
  };
}

/** The nearest place where a vertex and its edges are clear, or else the best. It tries `away` first. */
function placeAside(layout: Layout, vertex: number, away: number): Point {
  const home = pointOf(layout, vertex);
  const places = STEPS.flatMap((step) =>
    TURNS.map((turn) => plus(home, rounded(plus([0, 0], heading(away + (turn * Math.PI) / 6), step)))),
  );
  const gap = gapAround(layout, vertex, Math.max(...STEPS));
  // A long way is worth a little less than a short one.
  const cost = (at: Point) => (gap(at) < TOUCHING ? 100 : 0) + distance(at, home) / 10 - gap(at);
  return [home, ...places][cheapest([home, ...places], cost)] ?? home;
}

/**
 * The drawing after an addition, in which each vertex that a new edge runs over has stepped aside. So has each new
 * vertex that lies on an edge, unless the user has `placed` it.
 */
export function madeRoom(before: Drawing, after: Drawing, placed = false): Drawing {
  const crossed = new Map<number, Edge>();
  const added = after.edges.slice(before.edges.length);
  for (let vertex = before.ids.length; vertex < after.ids.length && !placed; vertex++) {
    const edge = edgesNear(after, pointOf(after, vertex), TOUCHING).find((edge) => !edge.includes(vertex));
    if (edge) crossed.set(vertex, edge);
  }
  for (const edge of added) for (const vertex of verticesOn(after, edge)) crossed.set(vertex, edge);
  if (crossed.size === 0 || crossed.size > MOST_MOVED) return after;
  const points = [...after.points];
  const drawing = { ...after, points };
  for (const [vertex, edge] of crossed) {
    const [from, to] = segmentOf(drawing, edge);
    const [dx, dy] = minus(to, from);
    if (verticesOn(drawing, edge).includes(vertex))
      points[vertex] = placeAside(drawing, vertex, Math.atan2(-dx, dy));
  }
  return drawing;
}
