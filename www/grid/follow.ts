/** Where the camera goes when a grid is too large to be read at once. */
import { type Box, clamp } from "../geometry.ts";
import type { Point } from "../model/drawing.ts";

/** The action is kept this far, as a share of the view, from its edges. */
const CLEARANCE = 0.08;

/** Along one axis: the view stays where the action is in it, and never leaves the picture. */
function along(centre: number, view: number, [low, high]: Point, action: Point | null): number {
  if (high - low <= view) return (low + high) / 2;
  const half = view / 2;
  if (action) {
    const reach = half - CLEARANCE * view;
    const inSight = action[0] >= centre - reach && action[1] <= centre + reach;
    // Of an action that is too long, the start is shown.
    if (!inSight) centre = Math.min((action[0] + action[1]) / 2, action[0] + reach);
  }
  return clamp(centre, low + half, high - half);
}

/** The next centre of a view of this size, in picture units. */
export function followed(centre: Point, view: Point, bounds: Box, action: Box | null): Point {
  const across = ({ x, width }: Box): Point => [x, x + width];
  const down = ({ y, height }: Box): Point => [y, y + height];
  return [
    along(centre[0], view[0], across(bounds), action && across(action)),
    along(centre[1], view[1], down(bounds), action && down(action)),
  ];
}
