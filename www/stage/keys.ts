/** Keys that the graph and the grid have in common. */
import type { Point } from "../model/drawing.ts";

/** Screen directions; y points down. */
export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const ZOOM_STEP = 1.3;

/** The index after `current` for the key "]", and otherwise the one before, going round. */
export function cycled(current: number | null | undefined, count: number, key: string): number {
  if (current == null) return key === "]" ? 0 : count - 1;
  return (current + (key === "]" ? 1 : count - 1)) % count;
}
