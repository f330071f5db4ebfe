/** Where new vertices go when the user does not say: wherever there is most room. */
import { between, cheapest, distance, distanceToSegment, heading, minus, plus } from "../geometry.ts";
import { CLEAR, edgesNear, type Segment, segmentOf, TOUCHING } from "./clearance.ts";
import { type Drawing, EDGE_LENGTH, type Edge, type Point, pointOf } from "./drawing.ts";

const DIRECTIONS = Array.from({ length: 24 }, (_, index) => (index * Math.PI) / 12);

/** What lies farther than this from a new vertex does not crowd it. */
const NEARBY = 2 * EDGE_LENGTH;

/** A way to place an addition: its new vertices, and its new edges. */
interface Option {
  readonly points: readonly Point[];
  readonly segments: readonly Segment[];
}

/** The least hemmed in of some options round `anchor`. One that puts a vertex on an edge is the last resort. */
function best(drawing: Drawing, anchor: Point, options: readonly Option[]): readonly Point[] {
  const reach =
    NEARBY + Math.max(...options.flatMap(({ points }) => points.map((at) => distance(at, anchor))));
  const others = drawing.points.filter((point) => distance(point, anchor) < reach);
  const walls = edgesNear(drawing, anchor, reach).map((edge) => segmentOf(drawing, edge));
  const cost = ({ points, segments }: Option) => {
    let sum = 0;
    for (const point of points) {
      for (const other of others) sum += crowding(distance(point, other), 2 * TOUCHING);
      for (const [from, to] of walls) sum += crowding(distanceToSegment(point, from, to), TOUCHING) / 2;
    }
    for (const [from, to] of segments) {
      for (const other of others) {
        if (other !== from && other !== to && distanceToSegment(other, from, to) < TOUCHING) sum += 1;
      }
    }
    return sum;
  };
  return options[cheapest(options, cost)]?.points ?? [];
}

const crowding = (gap: number, least: number) => 1 / (1 + gap * gap) + (gap < least ? 1 : 0);

const joinedTo =
  (ends: readonly Point[]) =>
  (point: Point): Option => ({ points: [point], segments: ends.map((end) => [end, point]) });

export function around(anchor: Point, radius: number): Point[] {
  return DIRECTIONS.map((angle) => plus(anchor, heading(angle), radius));
}

/** The least hemmed in of some places round `anchor`. */
export function roomiest(drawing: Drawing, anchor: Point, places: readonly Point[]): Point {
  return best(drawing, anchor, places.map(joinedTo([])))[0] ?? anchor;
}

/** The other corners of a regular polygon that has a corner at `anchor` and lies towards `angle`. */
export function ring(anchor: Point, angle: number, length: number): Point[] {
  const radius = EDGE_LENGTH / (2 * Math.sin(Math.PI / length));
  const centre = plus(anchor, heading(angle), radius);
  return Array.from({ length: length - 1 }, (_, index) =>
    plus(centre, heading(angle + Math.PI + (2 * Math.PI * (index + 1)) / length), radius),
  );
}

export function cycleAt(drawing: Drawing, vertex: number, length: number): readonly Point[] {
  const anchor = pointOf(drawing, vertex);
  const options = DIRECTIONS.map((angle): Option => {
    const points = ring(anchor, angle, length);
    return { points, segments: [...points, anchor].map((to, index) => [points[index - 1] ?? anchor, to]) };
  });
  return best(drawing, anchor, options);
}

/** A place for a vertex near `anchor`, to which it may be `joined`. */
export function beside(drawing: Drawing, anchor: Point, joined = false): Point {
  const options = around(anchor, EDGE_LENGTH).map(joinedTo(joined ? [anchor] : []));
  return best(drawing, anchor, options)[0] ?? anchor;
}

export function apexOver(drawing: Drawing, edge: Edge): Point {
  const ends = segmentOf(drawing, edge);
  const middle = between(...ends);
  const [dx, dy] = minus(ends[1], ends[0]);
  const length = Math.hypot(dx, dy) || 1;
  const height = Math.max(Math.min(0.866 * length, EDGE_LENGTH), CLEAR) / length;
  const sides = [height, -height].map((side) => plus(middle, [-dy, dx], side));
  return best(drawing, middle, sides.map(joinedTo(ends)))[0] ?? middle;
}
