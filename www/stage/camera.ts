import { type Box, between, centreOf, clamp, contains, minus, plus } from "../geometry.ts";
import type { Point } from "../model/drawing.ts";
import { Tween } from "./motion.ts";

/** Which part of a picture a stage shows. */
export class Camera {
  centre: Point = [0, 0];
  zoom = 1;
  /** The stage's size in pixels; zero while it is hidden. */
  size: Point = [0, 0];
  /** Whether the user has taken over from the automatic view. */
  manual = false;
  private goal = "";
  private readonly tween = new Tween();

  constructor(private readonly moved: () => void) {}

  get visible(): Box {
    const [x, y] = this.toPicture([0, 0]);
    return { x, y, width: this.size[0] / this.zoom, height: this.size[1] / this.zoom };
  }

  get moving(): boolean {
    return this.tween.running;
  }

  toPicture(pixel: Point): Point {
    return plus(this.centre, plus(pixel, this.size, -0.5), 1 / this.zoom);
  }

  toPixel(point: Point): Point {
    return plus(between([0, 0], this.size), minus(point, this.centre), this.zoom);
  }

  /** The zoom at which a box fills the stage up to a margin all round, and a further one at the top, in pixels. */
  zoomToFit(box: Box, margin: number, top = 0): number {
    const room = (pixels: number) => Math.max(pixels - 2 * margin, 40);
    return Math.min(room(this.size[0]) / (box.width || 1), room(this.size[1] - top) / (box.height || 1));
  }

  look(at: Box, zoom: number, ms: number): void {
    const centre = centreOf(at);
    const goal = String([centre, zoom]);
    if (goal === this.goal && !this.manual) return;
    [this.goal, this.manual] = [goal, false];
    const from = { centre: this.centre, zoom: this.zoom };
    this.tween.start(ms, (share) => {
      this.centre = between(from.centre, centre, share);
      this.zoom = from.zoom * (zoom / from.zoom) ** share;
      this.moved();
    });
  }

  pan(pixels: Point): void {
    this.takeOver();
    this.centre = plus(this.centre, pixels, -1 / this.zoom);
    this.moved();
  }

  centreOn(point: Point): void {
    this.pan(plus([0, 0], minus(this.centre, point), this.zoom));
  }

  /** Pans if the point is out of sight. */
  reveal(point: Point): void {
    if (!contains(this.visible, point)) this.centreOn(point);
  }

  /** Zooms so that the picture point under `pixel` stays there. */
  zoomBy(factor: number, pixel: Point = between([0, 0], this.size)): void {
    this.takeOver();
    const fixed = this.toPicture(pixel);
    this.zoom = clamp(this.zoom * factor, Math.min(this.zoom, 0.02), 8);
    this.centre = plus(this.centre, minus(fixed, this.toPicture(pixel)));
    this.moved();
  }

  stop(): void {
    this.tween.stop();
    this.goal = "";
  }

  private takeOver(): void {
    this.stop();
    this.manual = true;
  }
}
