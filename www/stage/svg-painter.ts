import { Held } from "../engine/held.ts";
import { type Differ, guard, type Picture, type ScreenShape, wasm } from "../engine/index.ts";
import { nameOf } from "../model/subject.ts";
import type { Motion, Painter } from "./painter.ts";
import { createNode, svgNode, updateNode } from "./shapes.ts";

const LAYERS = 16;
/** The layer of the marks that lie under the paths. */
const GLOW_LAYER = 7;

const attribute = (shape: ScreenShape, name: string) =>
  shape.element.attributes.find(([key]) => key === name)?.[1];

function grow(node: SVGElement, shape: ScreenShape, previous: ScreenShape | undefined, ms: number): void {
  const { length } = shape.element;
  const had = previous?.element.length ?? 0;
  const timing = { duration: ms, easing: "ease-out" };
  if (length == null) {
    // What lies on a path waits until that has grown.
    const unseen = [0, shape.element.role === "bridge" ? 0.7 : 0].map((offset) => ({ opacity: 0, offset }));
    if (!previous) node.animate(unseen, timing);
  } else if (length > had) {
    const gap = 2 * length;
    const start = (of: ScreenShape) => attribute(of, "d")?.split("L")[0];
    const backwards = previous && start(previous) !== start(shape);
    const strokeDashoffset = [backwards ? had - length : 0, 0];
    node.animate({ strokeDasharray: [`${had} ${gap}`, `${length} ${gap}`], strokeDashoffset }, timing);
  }
}

/** Keeps SVG nodes in step with a picture. Sharp at any zoom and animated by the browser, but slow in bulk. */
export class SvgPainter implements Painter {
  readonly node = svgNode("g");
  private readonly layers = Array.from({ length: LAYERS }, () => svgNode("g"));
  private readonly shown = new Map<number, { shape: ScreenShape; node: SVGElement }>();
  private readonly held = new Held<Differ>();
  private picture: Picture | null = null;
  private lit: ReadonlySet<string> | null = null;

  /** `glow` is a group that the caller fills. */
  constructor(glow: SVGGElement) {
    this.node.setAttribute("class", "scene");
    this.node.append(...this.layers.toSpliced(GLOW_LAYER, 0, glow));
  }

  paint(picture: Picture, lit: ReadonlySet<string>, motion?: Motion): void {
    if (picture === this.picture && lit === this.lit) return;
    if (picture !== this.picture) {
      const differ = this.held.get([], () => {
        this.remove([...this.shown.keys()]);
        return new wasm.Differ();
      });
      const { removed, changed } = guard(() => differ.show(picture));
      this.remove(removed);
      for (const shape of changed) this.show(shape, motion);
    }
    [this.picture, this.lit] = [picture, lit];
    let any = false;
    for (const { shape, node } of this.shown.values()) {
      const on = shape.subject !== null && lit.has(nameOf(shape.subject));
      node.classList.toggle("lit", on);
      any ||= on;
    }
    this.node.classList.toggle("lighting", any);
  }

  clear(): void {
    this.remove([...this.shown.keys()]);
    this.held.release();
    this.picture = null;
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
    if (motion?.kind === "grow") grow(node, shape, old?.shape, motion.ms);
  }
}
