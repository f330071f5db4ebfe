/** Keys that the graph and the grid have in common. */
import type { Point } from "../model/drawing.ts";
import type { Camera } from "./camera.ts";

/** Screen directions; y points down. */
export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const ZOOM_STEP = 1.3;

/** Handles the keys for zoom and fit; returns whether this was one. */
export function cameraKey(key: string, camera: Camera, fit: () => void): boolean {
  if (key === "+" || key === "=") camera.zoomBy(ZOOM_STEP);
  else if (key === "-") camera.zoomBy(1 / ZOOM_STEP);
  else if (key === "0") fit();
  else return false;
  return true;
}

/** The vertex after or before `current` in index order, going round. */
export function cycled(current: number | null | undefined, count: number, key: "[" | "]"): number {
  if (current == null) return key === "]" ? 0 : count - 1;
  return (current + (key === "]" ? 1 : count - 1)) % count;
}
