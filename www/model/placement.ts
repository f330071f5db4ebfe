/** Where new vertices go when the user does not say: wherever there is most room. */
import { between, cheapest, distance, distanceToSegment, heading, minus, plus } from "../geometry.ts";
import { EDGE_LENGTH, type Edge, type Point, pointOf, type Work } from "./work.ts";

const DIRECTIONS = Array.from({ length: 24 }, (_, index) => (index * Math.PI) / 12);

/** How hemmed in these points would be; smaller is roomier. */
function crowding(work: Work, points: readonly Point[]): number {
  let sum = 0;
  for (const point of points) {
    for (const other of work.points) sum += 1 / (1 + distance(point, other) ** 2);
    for (const [u, v] of work.edges) {
      sum += 0.5 / (1 + distanceToSegment(point, pointOf(work, u), pointOf(work, v)) ** 2);
    }
  }
  return sum;
}

function roomiest(work: Work, candidates: Point[][]): Point[] {
  return candidates[cheapest(candidates, (points) => crowding(work, points))] ?? [];
}

/** The other corners of a regular polygon that has a corner at `anchor` and lies towards `angle`. */
export function ring(anchor: Point, angle: number, length: number): Point[] {
  const radius = EDGE_LENGTH / (2 * Math.sin(Math.PI / length));
  const centre = plus(anchor, heading(angle), radius);
  return Array.from({ length: length - 1 }, (_, index) =>
    plus(centre, heading(angle + Math.PI + (2 * Math.PI * (index + 1)) / length), radius),
  );
}

export function cycleAt(work: Work, vertex: number, length: number): Point[] {
  const rings = DIRECTIONS.map((angle) => ring(pointOf(work, vertex), angle, length));
  return roomiest(work, rings);
}

export function beside(work: Work, anchor: Point): Point {
  const candidates = DIRECTIONS.map((angle) => [plus(anchor, heading(angle), EDGE_LENGTH)]);
  return roomiest(work, candidates)[0] ?? anchor;
}

export function apexOver(work: Work, [u, v]: Edge): Point {
  const middle = between(pointOf(work, u), pointOf(work, v));
  const [dx, dy] = minus(pointOf(work, v), pointOf(work, u));
  const height = Math.min(0.866, EDGE_LENGTH / (Math.hypot(dx, dy) || 1));
  const sides = [height, -height].map((side) => [plus(middle, [-dy, dx], side)]);
  return roomiest(work, sides)[0] ?? middle;
}
