import { render, type SVGTemplateResult } from "lit";
import { Held } from "../engine/held.ts";
import {
  engineGeneration,
  guard,
  type Picture,
  type Rect,
  type ScreenShape,
  type Subject,
} from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Point } from "../model/drawing.ts";
import { nameOf } from "../model/subject.ts";
import { Camera } from "./camera.ts";
import { CanvasPainter } from "./canvas-painter.ts";
import { mayMove, Tween } from "./motion.ts";
import { Overview } from "./overview.ts";
import type { Motion } from "./painter.ts";
import { darkSystem } from "./palette.ts";
import { createNode, svgNode } from "./shapes.ts";
import { SvgPainter } from "./svg-painter.ts";

/** Up to this many vertices a picture is SVG. Beyond it, SVG would take longer than a frame to update. */
const MOST_FOR_SVG = 40;

export interface Painting {
  /** The number of vertices. */
  order: number;
  lit: readonly Frozen<Subject>[];
  /** Shapes to lay over the picture while something is lit. */
  glow?: () => ScreenShape[];
  motion?: Motion;
}

/** A panel's picture: a Rust picture seen through a camera, with the editor's marks over it. */
export class Stage {
  readonly root = document.createElement("div");
  readonly camera = new Camera(() => this.cameraMoved());
  /** The picture's bounds, and where this step's action is. */
  extent: [Rect, Rect | null] = [{ x: 0, y: 0, width: 0, height: 0 }, null];
  private readonly world = svgNode("g");
  private readonly glow = svgNode("g");
  private readonly overlay = svgNode("g");
  private readonly svg = new SvgPainter(this.glow);
  private readonly canvas: CanvasPainter;
  private readonly held = new Held<Picture>();
  private readonly overview: Overview | null;
  /** While paths slide: the picture that they have left, the one on show, and how far they have come. */
  private readonly left = new Held<Picture>();
  private readonly between = new Held<Picture>();
  private readonly slide = new Tween();
  private sliding: { from: Picture; share: number; generation: number } | null = null;
  private picture: (() => Picture) | null = null;
  private lit: ReadonlySet<string> = new Set();
  private glowFor: readonly unknown[] = [];
  private readonly observer = new ResizeObserver(() => this.measure());

  /** `changed` asks for an update. On a grid's stage, lighting something fades the rest, and there is an overview. */
  constructor(
    private readonly changed: () => void,
    isGrid: boolean,
  ) {
    this.canvas = new CanvasPainter(this.camera, isGrid, changed);
    this.overview = isGrid ? new Overview(this.camera) : null;
    const svg = svgNode("svg");
    for (const node of [svg, this.canvas.node]) node.setAttribute("aria-hidden", "true");
    this.glow.setAttribute("class", "glow");
    this.overlay.setAttribute("class", "overlay");
    this.world.append(this.svg.node, this.overlay);
    svg.append(this.world);
    this.root.className = "stage";
    this.root.tabIndex = 0;
    this.root.translate = false;
    this.root.addEventListener("transitionend", ({ target }) => target === this.root && changed());
    this.root.setAttribute("role", "application");
    this.root.append(this.canvas.node, svg, ...(this.overview ? [this.overview.node] : []));
  }

  get hasRoom(): boolean {
    return this.camera.size.every((pixels) => pixels > 0);
  }

  connect(): void {
    this.observer.observe(this.root);
    darkSystem.addEventListener("change", this.changed);
  }

  disconnect(): void {
    this.observer.disconnect();
    darkSystem.removeEventListener("change", this.changed);
    this.camera.stop();
    this.svg.clear();
    this.canvas.clear();
    this.overview?.clear();
    this.stopSliding();
    this.held.release();
    this.picture = null;
  }

  /** Where a pointer is, in pixels from the stage's corner. */
  pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const box = this.root.getBoundingClientRect();
    // A host page may scale the element, as slide shows do.
    const scale = box.width > 0 ? this.root.offsetWidth / box.width : 1;
    return [(clientX - box.left) * scale, (clientY - box.top) * scale];
  }

  subjectAt({ at, reach }: { at: Point; reach: number }): Subject | null {
    return guard(() => this.picture?.().subjectAt(...at, reach)) ?? null;
  }

  /** Has the paths slide from where they are now to their places in the next picture. */
  startSliding(ms: number): void {
    const shown = this.shown();
    if (!shown || !mayMove()) return;
    const sliding = {
      from: this.left.get([{}], () => shown.copy()),
      share: 0,
      generation: engineGeneration(),
    };
    this.sliding = sliding;
    this.slide.start(ms, (share) => {
      sliding.share = share;
      if (share === 1) this.stopSliding();
      if (share > 0) this.changed();
    });
  }

  stopSliding(): void {
    this.slide.stop();
    this.sliding = null;
    this.left.release();
    this.between.release();
  }

  /** Makes the picture anew if an input has changed, and returns whether it did. */
  setPicture(inputs: unknown[], make: () => Picture): boolean {
    let made = false;
    this.picture = () =>
      this.held.get(inputs, () => {
        const picture = make();
        [made, this.extent] = [true, picture.extent()];
        return picture;
      });
    this.picture();
    return made;
  }

  paint({ order, lit, glow, motion }: Painting): void {
    const picture = this.shown();
    if (!picture) return;
    if (!this.sliding) this.overview?.update(picture, this.extent);
    const names = lit.map(nameOf);
    if (new Set(names).size !== this.lit.size || names.some((name) => !this.lit.has(name)))
      this.lit = new Set(names);
    const [used, idle] = order <= MOST_FOR_SVG ? [this.svg, this.canvas] : [this.canvas, this.svg];
    idle.clear();
    this.root.classList.toggle("large", used === this.canvas);
    used.paint(picture, this.lit, mayMove() ? motion : undefined);
    if (this.glowFor[0] === picture && this.glowFor[1] === this.lit) return;
    this.glowFor = [picture, this.lit];
    this.glow.replaceChildren(...(glow && lit.length > 2 && !this.sliding ? glow().map(createNode) : []));
  }

  /** Shows the editor's own marks, such as handles, in picture coordinates. */
  mark(marks: SVGTemplateResult): void {
    render(marks, this.overlay);
  }

  private shown(): Picture | undefined {
    const [picture, { sliding }] = [this.picture?.(), this];
    if (!picture || sliding?.generation !== engineGeneration()) return picture;
    return this.between.get([sliding, sliding.share, picture], () =>
      sliding.from.towards(picture, sliding.share),
    );
  }

  private measure(): void {
    this.camera.size = [this.root.clientWidth, this.root.clientHeight];
    this.cameraMoved();
  }

  private cameraMoved(): void {
    const [x, y] = this.camera.toPixel([0, 0]);
    this.world.setAttribute("transform", `translate(${x} ${y}) scale(${this.camera.zoom})`);
    this.changed();
  }
}
