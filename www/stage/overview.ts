import type { Picture, Rect } from "../engine/index.ts";
import { clamp } from "../geometry.ts";
import { Camera } from "./camera.ts";
import { CanvasPainter } from "./canvas-painter.ts";
import { svgNode } from "./shapes.ts";

/** The share of the stage's width and height that it may take, and the most pixels. */
const SHARE = [0.32, 0.17] as const;
const LARGEST = [220, 72] as const;
const LEAST = 28;
/** How far down it stands in a corner at the top, as in the style sheet. */
const UNDER_BUTTONS = 36;
const CORNERS = ["bottom right", "top right", "bottom left", "top left"] as const;
const NOTHING_LIT: ReadonlySet<string> = new Set();

/** The whole picture in small, with a frame round what the stage shows. Pressing or dragging in it goes there. */
export class Overview {
  readonly node = document.createElement("div");
  private readonly camera = new Camera(() => {});
  private readonly painter = new CanvasPainter(this.camera, false, () => {});
  private readonly svg = svgNode("svg");
  private corner: (typeof CORNERS)[number] = CORNERS[0];
  private readonly frame = svgNode("rect");

  constructor(private readonly main: Camera) {
    const { node } = this;
    node.className = "overview";
    node.hidden = true;
    node.setAttribute("aria-hidden", "true");
    this.svg.append(this.frame);
    node.append(this.painter.node, this.svg);
    node.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      node.setPointerCapture(event.pointerId);
      this.goTo(event);
    });
    node.addEventListener("pointermove", (event) => {
      event.stopPropagation();
      if (node.hasPointerCapture(event.pointerId)) this.goTo(event);
    });
  }

  /** It shows only while a part of the picture is out of sight. */
  update(picture: Picture, [bounds, action]: [Rect, Rect | null]): void {
    const { visible, size, zoom } = this.main;
    const slack = 12 / zoom;
    const whole =
      bounds.x >= visible.x - slack &&
      bounds.y >= visible.y - slack &&
      bounds.x + bounds.width <= visible.x + visible.width + slack &&
      bounds.y + bounds.height <= visible.y + visible.height + slack;
    if (whole || bounds.width === 0) {
      this.clear();
      return;
    }
    const room = (axis: 0 | 1) => Math.min(LARGEST[axis], SHARE[axis] * size[axis]);
    const scale = Math.min(room(0) / bounds.width, room(1) / bounds.height);
    const [width, height] = [bounds.width, bounds.height].map((length) =>
      Math.max(LEAST, Math.round(length * scale)),
    );
    this.node.hidden = false;
    this.camera.size = [width, height];
    if (action && !this.main.manual) this.keepOff(action);
    this.camera.look(bounds, scale, 0);
    this.painter.paint(picture, NOTHING_LIT);
    const [left, top] = this.camera.toPixel([visible.x, visible.y]);
    const [x, y] = [clamp(left, 1, width - 4), clamp(top, 1, height - 4)];
    const right = clamp(left + visible.width * scale, x + 3, width - 1);
    const bottom = clamp(top + visible.height * scale, y + 3, height - 1);
    const set = (node: Element, values: Record<string, number>) => {
      for (const [name, value] of Object.entries(values)) node.setAttribute(name, String(value));
    };
    set(this.svg, { width, height });
    set(this.frame, { x, y, width: right - x, height: bottom - y, rx: 3 });
  }

  clear(): void {
    this.node.hidden = true;
    this.painter.clear();
  }

  /** Moves to another corner if it would hide the action. */
  private keepOff(action: Rect): void {
    const [left, top] = this.main.toPixel([action.x, action.y]);
    const [right, bottom] = this.main.toPixel([action.x + action.width, action.y + action.height]);
    const [[width, height], [across, down]] = [this.camera.size, this.main.size];
    const isClear = (corner: string) =>
      (corner.endsWith("left") ? left > width : right < across - width) ||
      (corner.startsWith("top") ? top > height + UNDER_BUTTONS : bottom < down - height);
    if (!this.main.moving) this.corner = [this.corner, ...CORNERS].find(isClear) ?? this.corner;
    this.node.dataset.corner = this.corner;
  }

  private goTo({ clientX, clientY }: PointerEvent): void {
    const box = this.svg.getBoundingClientRect();
    // A drag goes on after it has brought the whole picture into sight, which hides the overview.
    if (box.width === 0) return;
    const [width, height] = this.camera.size;
    const pixel = [
      ((clientX - box.left) * width) / box.width,
      ((clientY - box.top) * height) / box.height,
    ] as const;
    this.main.centreOn(this.camera.toPicture([...pixel]));
  }
}
