import { guard, type Scene } from "../engine/index.ts";
import type { Camera } from "./camera.ts";
import { Tween } from "./motion.ts";
import type { Motion, Painter } from "./painter.ts";
import { paletteOf } from "./palette.ts";

/** The layout of a mark; `marks` in crates/epg-figure/src/show/marks.rs defines it. */
const [KIND, COUNT, FILL, STROKE, WIDTH, DASH, GAP, OPACITY, SIZE, SUBJECT, INDEX, SECOND, HEAD] =
  Array(13).keys();
const [DISCS, RECTS, LINES, ROUTE, POLYGON, TEXT] = Array(6).keys();
const [, ITALIC, SUB] = Array(3).keys();

const FONT = 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", sans-serif';
const DIMMED = 0.25;
/** The text colour's place in the palette. */
const INK = 1;

type Pen = CanvasRenderingContext2D;

function nameOf(mark: Float32Array): string {
  if (mark[SUBJECT] === 2) return `edge-${mark[INDEX]}-${mark[SECOND]}`;
  return `${mark[SUBJECT] === 1 ? "vertex" : "face"}-${mark[INDEX]}`;
}

/** Adds the outline of a mark to the current path. Returns the length of a grid path. */
function outline(pen: Pen, mark: Float32Array): number {
  const [kind, size] = [mark[KIND], mark[SIZE]];
  let length = 0;
  for (let at = HEAD; at < mark.length; at += kind === RECTS ? 4 : 2) {
    const [x, y] = [mark[at], mark[at + 1]];
    if (kind === DISCS) {
      pen.moveTo(x + size, y);
      pen.arc(x, y, size, 0, 2 * Math.PI);
    } else if (kind === RECTS) pen.roundRect(x, y, mark[at + 2] - x, mark[at + 3] - y, size);
    else if (at === HEAD || (kind === LINES && (at - HEAD) % 4 === 0)) pen.moveTo(x, y);
    else {
      const run = (to: number) => Math.abs(mark[to] - mark[to - 2]) + Math.abs(mark[to + 1] - mark[to - 1]);
      length += run(at);
      if (kind !== ROUTE || size < 1.5 || at + 2 === mark.length) pen.lineTo(x, y);
      else pen.arcTo(x, y, mark[at + 2], mark[at + 3], Math.min(size, run(at) / 2, run(at + 2) / 2));
    }
  }
  if (kind === POLYGON) pen.closePath();
  return length;
}

/** Paints large scenes on a canvas, which costs little for each shape, and only those in sight. */
export class CanvasPainter implements Painter {
  readonly node = document.createElement("canvas");
  private painted: readonly unknown[] = [];
  private readonly tween = new Tween();
  /** How much of this step's growth is shown. */
  private share = 1;
  /** The length of each path in scene units, now and before this step. */
  private lengths = new Map<number, number>();
  private lengthsBefore = new Map<number, number>();
  private font = "";

  /** With `dims`, lighting fades everything else. `changed` asks for another call of `paint`. */
  constructor(
    private readonly camera: Camera,
    private readonly dims: boolean,
    private readonly changed: () => void,
  ) {
    this.clear();
  }

  paint(scene: Scene, lit: ReadonlySet<string>, motion?: Motion): void {
    const { camera, node } = this;
    if (scene !== this.painted[0]) {
      [this.lengthsBefore, this.lengths] = [this.lengths, new Map()];
      this.tween.start(motion?.kind === "grow" ? motion.ms : 0, (share) => {
        if (share !== this.share) this.changed();
        this.share = share;
      });
    }
    const palette = paletteOf(node);
    const { x, y, width, height } = camera.visible;
    const inputs = [scene, lit, palette, this.share, x, y, width, height, devicePixelRatio];
    if (inputs.every((input, index) => input === this.painted[index])) return;
    this.painted = inputs;

    const [across, down] = camera.size.map((pixels) => Math.round(pixels * devicePixelRatio));
    if (node.width !== across || node.height !== down) {
      Object.assign(node, { width: across, height: down });
      this.font = "";
    }
    const pen = node.getContext("2d");
    if (!pen) return;
    // Not `reset`, which forgets the font: setting that again makes the browser recalculate styles.
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, across, down);
    pen.lineJoin = "round";
    pen.textAlign = "center";
    const marks = guard(() => scene.marks(x, y, width, height, camera.zoom));
    for (let at = 0; at < marks.length; at += HEAD + marks[at + COUNT]) {
      this.draw(pen, marks.subarray(at, at + HEAD + marks[at + COUNT]), palette, lit);
    }
  }

  clear(): void {
    this.tween.stop();
    this.painted = [];
    if (this.node.width > 0) Object.assign(this.node, { width: 0, height: 0 });
  }

  private draw(pen: Pen, mark: Float32Array, palette: readonly string[], lit: ReadonlySet<string>): void {
    const [kind, fill, stroke] = [mark[KIND], palette[mark[FILL]], palette[mark[STROKE]]];
    const judged = lit.size > 0 && mark[SUBJECT] > 0;
    const isLit = judged && lit.has(nameOf(mark));
    pen.globalAlpha = mark[OPACITY] * (judged && !isLit && this.dims ? DIMMED : 1);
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
    pen.beginPath();
    const length = outline(pen, mark);
    const dash = kind === ROUTE ? this.growth(mark, length) : mark[GAP] > 0 ? [mark[DASH], mark[GAP]] : null;
    if (fill) pen.fill();
    if (dash) pen.setLineDash(dash);
    if (stroke) pen.stroke();
    if (dash) pen.setLineDash([]);
    if (isLit && kind === DISCS && !this.dims) {
      Object.assign(pen, { strokeStyle: palette[INK], lineWidth: 2 });
      pen.stroke();
    }
  }

  /** The dashes that show only the part of a path that has grown so far. */
  private growth(mark: Float32Array, length: number): number[] | null {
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
      const font = `${style === ITALIC ? "italic " : ""}500 ${pixels}px ${FONT}`;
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
