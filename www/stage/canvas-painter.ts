import { guard, type Picture } from "../engine/index.ts";
import type { Camera } from "./camera.ts";
import { Damage, overlap } from "./damage.ts";
import {
  type Box,
  boxOf,
  DASH,
  DISCS,
  FILL,
  GAP,
  HEAD,
  INDEX,
  ITALIC,
  KIND,
  LINES,
  lookOf,
  OPACITY,
  POLYGON,
  RECTS,
  ROUTE,
  routeLength,
  runTo,
  SECOND,
  SIZE,
  STROKE,
  SUB,
  SUBJECT,
  splitMarks,
  subjectName,
  TEXT,
  WIDTH,
} from "./marks.ts";
import { Tween } from "./motion.ts";
import type { Motion, Painter } from "./painter.ts";
import { paletteOf } from "./palette.ts";

const FONT = 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", sans-serif';
/** A bend of a smaller radius, in pixels, is drawn as a corner. */
const SHARP = 1.5;
const DIMMED = 0.25;
/** The text colour's place in the palette. */
const INK = 1;

type Pen = CanvasRenderingContext2D;

/** A mark as it is to be painted this time. */
interface Placed {
  mark: Float32Array;
  isLit: boolean;
  isDimmed: boolean;
  dash: number[] | null;
  look: number;
  box: Box;
}

/** Adds the outline of a mark to the current path. */
function outline(pen: Pen, mark: Float32Array): void {
  const [kind, size] = [mark[KIND], mark[SIZE]];
  for (let at = HEAD; at < mark.length; at += kind === RECTS ? 4 : 2) {
    const [x, y] = [mark[at], mark[at + 1]];
    if (kind === DISCS) {
      pen.moveTo(x + size, y);
      pen.arc(x, y, size, 0, 2 * Math.PI);
    } else if (kind === RECTS) pen.roundRect(x, y, mark[at + 2] - x, mark[at + 3] - y, size);
    else if (at === HEAD || (kind === LINES && (at - HEAD) % 4 === 0)) pen.moveTo(x, y);
    else if (kind !== ROUTE || size < SHARP || at + 2 === mark.length) pen.lineTo(x, y);
    else
      pen.arcTo(
        x,
        y,
        mark[at + 2],
        mark[at + 3],
        Math.min(size, runTo(mark, at) / 2, runTo(mark, at + 2) / 2),
      );
  }
  if (kind === POLYGON) pen.closePath();
}

/** A grid path with sharp corners, as rectangles, which are far quicker to paint than a stroke. */
function fillLegs(pen: Pen, mark: Float32Array, width: number): void {
  const half = width / 2;
  for (let at = HEAD; at + 2 < mark.length; at += 2) {
    const [across, down] = [mark[at + 2] - mark[at], mark[at + 3] - mark[at + 1]];
    // A leg leaves the corner at its start to the one before, or a faded path would be darker there.
    const way = Math.sign(across + down);
    const own = at === HEAD ? way * width : 0;
    if (down === 0) pen.fillRect(mark[at] + way * half - own, mark[at + 1] - half, across + own, width);
    else pen.fillRect(mark[at] - half, mark[at + 1] + way * half - own, width, down + own);
  }
}

/** Confines the pen to the boxes, on whole pixels of the device so that no seam shows. */
function clipTo(pen: Pen, boxes: readonly Box[]): void {
  pen.resetTransform();
  pen.beginPath();
  for (const box of boxes) {
    const [left, top, right, bottom] = box.map((edge) => Math.round(edge * devicePixelRatio));
    pen.rect(left, top, right - left, bottom - top);
  }
  pen.clip();
}

/** Paints large pictures on a canvas: only what is in sight, and only where it has changed. */
export class CanvasPainter implements Painter {
  readonly node = document.createElement("canvas");
  private painted: readonly unknown[] = [];
  private readonly tween = new Tween();
  /** How much of this step's growth is shown. */
  private share = 1;
  /** The length of each path in picture units, now and before this step. */
  private lengths = new Map<number, number>();
  private lengthsBefore = new Map<number, number>();
  private font = "";
  private readonly damage = new Damage();

  /** With `dims`, lighting fades everything else. `changed` asks for another call of `paint`. */
  constructor(
    private readonly camera: Camera,
    private readonly dims: boolean,
    private readonly changed: () => void,
  ) {
    this.clear();
  }

  paint(picture: Picture, lit: ReadonlySet<string>, motion?: Motion): void {
    const { camera, node } = this;
    if (picture !== this.painted[0]) {
      [this.lengthsBefore, this.lengths] = [this.lengths, new Map()];
      this.tween.start(motion?.kind === "grow" ? motion.ms : 0, (share) => {
        if (share !== this.share) this.changed();
        this.share = share;
      });
    }
    const palette = paletteOf(node);
    const { x, y, width, height } = camera.visible;
    const inputs = [picture, lit, this.share, palette, x, y, width, height, devicePixelRatio];
    const same = inputs.map((input, index) => input === this.painted[index]);
    if (same.every(Boolean)) return;
    this.painted = inputs;

    const [across, down] = camera.size.map((pixels) => Math.round(pixels * devicePixelRatio));
    const resized = node.width !== across || node.height !== down;
    if (resized) [node.width, node.height] = [across, down];
    const pen = node.getContext("2d");
    if (!pen) return;
    const marks = splitMarks(guard(() => picture.marks(x, y, width, height, camera.zoom)));
    const placed = marks.map((mark) => this.place(mark, lit));
    const changed = this.damage.to(placed);
    const boxes = !resized && same.slice(3).every(Boolean) ? changed : null;
    if (boxes?.length === 0) return;

    pen.save();
    this.font = "";
    if (boxes) clipTo(pen, boxes);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, across / devicePixelRatio, down / devicePixelRatio);
    pen.lineJoin = "round";
    pen.textAlign = "center";
    for (const one of placed) {
      if (!boxes || boxes.some((box) => overlap(box, one.box))) this.draw(pen, one, palette);
    }
    pen.restore();
  }

  clear(): void {
    this.tween.stop();
    this.painted = [];
    if (this.node.width > 0) [this.node.width, this.node.height] = [0, 0];
  }

  private place(mark: Float32Array, lit: ReadonlySet<string>): Placed {
    const judged = lit.size > 0 && mark[SUBJECT] > 0;
    const isLit = judged && lit.has(subjectName(mark));
    const isDimmed = judged && !isLit && this.dims;
    const grown = mark[KIND] === ROUTE ? this.growth(mark) : null;
    const dash = mark[KIND] !== ROUTE && mark[GAP] > 0 ? [mark[DASH], mark[GAP]] : grown;
    const state = (isLit ? -1 : isDimmed ? -2 : 0) + (grown ? 4 * Math.ceil(4 * grown[0] + 1) : 0);
    return { mark, isLit, isDimmed, dash, look: lookOf(mark, state), box: boxOf(mark) };
  }

  private draw(pen: Pen, { mark, isLit, isDimmed, dash }: Placed, palette: readonly string[]): void {
    const [kind, fill, stroke] = [mark[KIND], palette[mark[FILL]], palette[mark[STROKE]]];
    pen.globalAlpha = mark[OPACITY] * (isDimmed ? DIMMED : 1);
    if (fill) pen.fillStyle = fill;
    if (stroke) {
      pen.strokeStyle = stroke;
      pen.lineWidth = mark[WIDTH] + (isLit && kind !== TEXT ? 1.5 : 0);
      pen.lineCap = mark[WIDTH] > 2 ? "round" : "butt";
    }
    if (kind === TEXT) {
      this.write(pen, mark, Boolean(stroke));
      return;
    }
    if (kind === RECTS && mark[SIZE] === 0 && !stroke) {
      // Many rectangles in one path are far slower to fill than each by itself.
      for (let at = HEAD; at < mark.length; at += 4) {
        pen.fillRect(mark[at], mark[at + 1], mark[at + 2] - mark[at], mark[at + 3] - mark[at + 1]);
      }
      return;
    }
    if (kind === ROUTE && mark[SIZE] < SHARP && !dash) {
      pen.fillStyle = stroke;
      fillLegs(pen, mark, pen.lineWidth);
      return;
    }
    pen.beginPath();
    outline(pen, mark);
    if (fill) pen.fill();
    if (dash) pen.setLineDash(dash);
    if (stroke) pen.stroke();
    if (dash) pen.setLineDash([]);
    if (isLit && kind === DISCS && !this.dims) {
      pen.strokeStyle = palette[INK];
      pen.lineWidth = 2;
      pen.stroke();
    }
  }

  /** The dashes that show only the part of a path that has grown so far. */
  private growth(mark: Float32Array): number[] | null {
    const length = routeLength(mark);
    const { zoom } = this.camera;
    this.lengths.set(mark[INDEX], length / zoom);
    if (this.share === 1 || mark[SECOND] === 0) return null;
    const had = (this.lengthsBefore.get(mark[INDEX]) ?? 0) * zoom;
    return [had + (length - had) * this.share, 2 * length];
  }

  private write(pen: Pen, mark: Float32Array, halo: boolean): void {
    const size = mark[SIZE];
    const spans = [];
    for (let at = HEAD + 2; at < mark.length; at += 2 + mark[at + 1]) {
      const style = mark[at];
      const text = String.fromCodePoint(...mark.subarray(at + 2, at + 2 + mark[at + 1]));
      // Whole sizes let the browser reuse its glyphs while the zoom changes.
      const pixels = Math.round(style >= SUB ? 0.8 * size : size);
      const font = `${style === ITALIC ? "italic " : ""}600 ${pixels}px ${FONT}`;
      const alone = at === HEAD + 2 && at + 2 + mark[at + 1] === mark.length;
      this.setFont(pen, font);
      spans.push({
        text,
        font,
        width: alone ? 0 : pen.measureText(text).width,
        drop: style === SUB ? 0.24 * size : 0,
      });
    }
    let x = mark[HEAD] - spans.reduce((sum, span) => sum + span.width, 0) / 2;
    for (const { text, font, width, drop } of spans) {
      this.setFont(pen, font);
      if (halo) pen.strokeText(text, x + width / 2, mark[HEAD + 1] + drop);
      pen.fillText(text, x + width / 2, mark[HEAD + 1] + drop);
      x += width;
    }
  }

  private setFont(pen: Pen, font: string): void {
    if (font !== this.font) pen.font = font;
    this.font = font;
  }
}
