import { render, type SVGTemplateResult } from "lit";
import {
  type Canvas,
  type Patch,
  type ScreenShape,
  type Sight,
  type Subject,
  wasm,
} from "../engine/index.ts";
import { contains, grown } from "../geometry.ts";
import { Held } from "../state/held.ts";
import type { Point } from "../state/work.ts";
import { Camera } from "./camera.ts";
import { mayMove } from "./motion.ts";
import { createNode, nameOf, svgNode, updateNode } from "./shapes.ts";

/** How changed shapes arrive: paths grow along their length, or slide to their new places. */
export interface Motion {
  kind: "grow" | "slide";
  ms: number;
}

const LAYERS = 16;
/** More changes than this at once are shown without animation. */
const MOST_ANIMATED = 400;

const attribute = (shape: ScreenShape, name: string) =>
  shape.element.attributes.find(([key]) => key === name)?.[1];

function grow(node: SVGElement, shape: ScreenShape, previous: ScreenShape | undefined, ms: number): void {
  const { length } = shape.element;
  const had = previous?.element.length ?? 0;
  const timing = { duration: ms, easing: "ease-out" };
  if (length == null) {
    if (!previous) node.animate([{ opacity: 0, offset: 0 }], timing);
  } else if (length > had) {
    const gap = 2 * length;
    const start = (of: ScreenShape) => attribute(of, "d")?.split("L")[0];
    const backwards = previous && start(previous) !== start(shape);
    const strokeDashoffset = [backwards ? had - length : 0, 0];
    node.animate({ strokeDasharray: [`${had} ${gap}`, `${length} ${gap}`], strokeDashoffset }, timing);
  }
}

function slide(node: SVGElement, shape: ScreenShape, previous: ScreenShape | undefined, ms: number): void {
  const timing = { duration: ms, easing: "ease-in-out" };
  const [from, to] = [previous && attribute(previous, "d"), attribute(shape, "d")];
  const commands = (data: string) => data.replace(/[^a-z]/gi, "");
  if (from && to && commands(from) === commands(to)) {
    node.animate({ d: [`path("${from}")`, `path("${to}")`] }, timing);
  } else
    node.animate(
      [
        { opacity: 0, offset: 0 },
        { opacity: 0, offset: 0.5 },
      ],
      timing,
    );
}

/** A panel's picture: SVG nodes kept in step with a Rust scene, seen through a camera. */
export class Stage {
  readonly root = document.createElement("div");
  readonly camera = new Camera(() => this.cameraMoved());
  private readonly world = svgNode("g");
  private readonly layers = Array.from({ length: LAYERS }, () => svgNode("g"));
  private readonly glow = svgNode("g");
  private readonly overlay = svgNode("g");
  private readonly shown = new Map<number, { shape: ScreenShape; node: SVGElement }>();
  private readonly subjects = new WeakMap<EventTarget, Subject>();
  private readonly held = new Held<Canvas>();
  private canvas: Canvas | null = null;
  private drawnFrom: readonly unknown[] = [];
  private litFrom = "";
  private lit: SVGElement[] = [];
  private sight: Sight = { window: { x: 0, y: 0, width: 0, height: 0 }, zoom: 1 };
  private readonly observer = new ResizeObserver(() => this.measure());

  /** `changed` is called when the size or the camera has changed. */
  constructor(private readonly changed: () => void) {
    const svg = svgNode("svg");
    svg.setAttribute("aria-hidden", "true");
    const scene = svgNode("g");
    scene.setAttribute("class", "scene");
    scene.append(...this.layers);
    this.glow.setAttribute("class", "glow");
    this.overlay.setAttribute("class", "overlay");
    this.world.append(scene, this.glow, this.overlay);
    svg.append(this.world);
    this.root.className = "stage";
    this.root.tabIndex = 0;
    this.root.setAttribute("role", "application");
    this.root.append(svg);
  }

  get hasRoom(): boolean {
    return this.camera.size.every((pixels) => pixels > 0);
  }

  connect(): void {
    this.observer.observe(this.root);
  }

  disconnect(): void {
    this.observer.disconnect();
    this.camera.stop();
    this.held.release();
  }

  /** Where a pointer is, in pixels from the stage's corner. */
  pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const box = this.root.getBoundingClientRect();
    // A host page may scale the element, as slide shows do.
    const scale = box.width > 0 ? this.root.offsetWidth / box.width : 1;
    return [(clientX - box.left) * scale, (clientY - box.top) * scale];
  }

  subjectOf(target: EventTarget | null): Subject | null {
    return (target && this.subjects.get(target)) ?? null;
  }

  /** Draws the scene anew if an input has changed, and returns what came of it. */
  draw(inputs: unknown[], paint: (canvas: Canvas, sight: Sight) => Patch, motion?: Motion): Patch | null {
    const canvas = this.held.get([], () => new wasm.Canvas());
    if (canvas !== this.canvas) this.remove([...this.shown.keys()]);
    this.canvas = canvas;
    const from = [canvas, this.currentSight(), ...inputs];
    if (from.every((input, index) => input === this.drawnFrom[index])) return null;
    const patch = paint(canvas, this.sight);
    this.drawnFrom = from;
    this.remove(patch.removed);
    const animated = motion && mayMove() && patch.changed.length <= MOST_ANIMATED ? motion : undefined;
    for (const shape of patch.changed) this.show(shape, animated);
    if (patch.changed.length > 0) this.litFrom = "stale";
    return patch;
  }

  /** Lights the shapes of these subjects, and lays `extra` shapes over the scene. */
  light(subjects: readonly Subject[], extra: () => ScreenShape[] = () => []): void {
    const names = new Set(subjects.map(nameOf));
    const from = [...names].join();
    if (from === this.litFrom) return;
    this.litFrom = from;
    for (const node of this.lit) node.classList.remove("lit");
    this.lit = [];
    if (names.size > 0) {
      for (const { shape, node } of this.shown.values()) {
        if (shape.subject && names.has(nameOf(shape.subject))) this.lit.push(node);
      }
    }
    for (const node of this.lit) node.classList.add("lit");
    this.root.classList.toggle("lighting", this.lit.length > 0);
    this.glow.replaceChildren(...(names.size > 0 ? extra().map(createNode) : []));
  }

  /** Shows the editor's own marks, such as handles, in scene coordinates. */
  mark(marks: SVGTemplateResult): void {
    render(marks, this.overlay);
  }

  /** What is on screen, generously and in steps, so that small moves need no new scene. */
  private currentSight(): Sight {
    const { visible, zoom } = this.camera;
    const { window, zoom: old } = this.sight;
    const covered =
      contains(window, [visible.x, visible.y]) &&
      contains(window, [visible.x + visible.width, visible.y + visible.height]);
    if (!covered || Math.abs(Math.log(zoom / old)) > 0.2) {
      this.sight = { window: grown(visible, Math.max(visible.width, visible.height) / 2), zoom };
    }
    return this.sight;
  }

  private remove(keys: readonly number[]): void {
    for (const key of keys) {
      this.shown.get(key)?.node.remove();
      this.shown.delete(key);
    }
  }

  private show(shape: ScreenShape, motion?: Motion): void {
    const old = this.shown.get(shape.key);
    const { tag, role } = shape.element;
    const fits =
      old?.shape.layer === shape.layer && old.shape.element.tag === tag && old.shape.element.role === role;
    const node = fits ? old.node : createNode(shape);
    if (fits) updateNode(node, shape, old.shape);
    else {
      old?.node.remove();
      this.layers[shape.layer]?.append(node);
    }
    this.shown.set(shape.key, { shape, node });
    if (shape.subject) this.subjects.set(node, shape.subject);
    if (motion) (motion.kind === "grow" ? grow : slide)(node, shape, old?.shape, motion.ms);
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
