/** Plane geometry for pointing and placing. */

export type Point = readonly [number, number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const plus = (a: Point, b: Point, times = 1): Point => [a[0] + times * b[0], a[1] + times * b[1]];
export const minus = (a: Point, b: Point): Point => plus(a, b, -1);
export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);
export const rounded = ([x, y]: Point): Point => [Math.round(x) + 0, Math.round(y) + 0];
export const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
export const heading = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];
export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  // This runs for every edge at each move of the pointer, so it makes no arrays.
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const px = point[0] - from[0];
  const py = point[1] - from[1];
  const share = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((px - share * dx) ** 2 + (py - share * dy) ** 2);
}

export function boxAround(points: readonly Point[]): Box {
  let [left, top] = points[0] ?? [0, 0];
  let [right, bottom] = [left, top];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const centreOf = (box: Box): Point => [box.x + box.width / 2, box.y + box.height / 2];

export function contains(box: Box, [x, y]: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function grown(box: Box, by: number): Box {
  return { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by };
}

/** The index of the item with the least cost under `limit`, or -1. */
export function cheapest<T>(
  items: readonly T[],
  cost: (item: T, index: number) => number,
  limit = Number.POSITIVE_INFINITY,
): number {
  let [best, least] = [-1, limit];
  items.forEach((item, index) => {
    const value = cost(item, index);
    if (value < least) [best, least] = [index, value];
  });
  return best;
}

export const meanOf = (points: readonly Point[]): Point =>
  points.reduce((sum, point) => plus(sum, point, 1 / points.length), [0, 0]);

/** By the even-odd rule. */
export function encloses(corners: readonly Point[], [x, y]: Point): boolean {
  const crossed = corners.filter(([ax, ay], index) => {
    const [bx, by] = corners[(index + 1) % corners.length] ?? [ax, ay];
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  });
  return crossed.length % 2 === 1;
}
