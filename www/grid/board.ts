import { clamp } from "../geometry.ts";
import type { Point } from "../model/drawing.ts";

/** The path editor's evenly spaced grid: converts between grid and picture coordinates. */
export class Board {
  /** The picture position of the grid's origin. */
  private readonly origin: Point;
  /** The picture distance between neighbouring lines; negative for rows, since grid y points up. */
  readonly pitch: Point;
  /** The top right grid point. */
  readonly corner: Point;

  constructor([columns, rows]: [number[], number[]]) {
    this.origin = [columns[0] ?? 0, rows[0] ?? 0];
    this.pitch = [(columns[1] ?? 1) - this.origin[0], (rows[1] ?? 1) - this.origin[1]];
    this.corner = [columns.length - 1, rows.length - 1];
  }

  toPicture([x, y]: Point): Point {
    return [this.origin[0] + x * this.pitch[0], this.origin[1] + y * this.pitch[1]];
  }

  /** Grid coordinates, not rounded, and possibly off the board. */
  toGrid([x, y]: Point): Point {
    return [(x - this.origin[0]) / this.pitch[0], (y - this.origin[1]) / this.pitch[1]];
  }

  clamped([x, y]: Point): Point {
    return [clamp(x, 0, this.corner[0]), clamp(y, 0, this.corner[1])];
  }
}
