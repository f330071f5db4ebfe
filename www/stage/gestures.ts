/** Mouse, pen and touch on a stage: taps, drags, pan, pinch and the wheel. */

import type { Can } from "../actions/index.ts";
import { between, distance, minus } from "../geometry.ts";
import type { Drawing, Point } from "../model/drawing.ts";
import type { Stage } from "./stage.ts";

/** A pointer over the picture. */
export interface Pointer {
  at: Point;
  /** How near counts as on, in picture units: 44 pixels across for a finger. */
  reach: number;
  /** Whether it is a finger or a pen, which cannot aim as a mouse can. */
  coarse: boolean;
  shift: boolean;
}

export interface Drag {
  move(pointer: Pointer): void;
  end(pointer: Pointer): void;
  cancel(): void;
}

export interface Tool {
  hover(pointer: Pointer | null): void;
  tap(pointer: Pointer, twice: boolean): void;
  /** What a drag from here would do; `null` leaves it to pan or scroll. It must change nothing yet. */
  drag(from: Pointer): Drag | null;
}

export interface GestureSlice {
  /** The drawing without the gesture in progress. */
  readonly committed: Drawing;
  /** Inside another page, the wheel and one finger are for scrolling. */
  readonly ownsScrolling: boolean;
}

export type GestureActions = Can<"attempt" | "attemptQuietly">;

interface Press {
  id: number;
  pixel: Point;
  pointer: Pointer;
  drag: Drag | null;
  moved: boolean;
  /** The drawing that the press began on. An undo or the host page can replace it meanwhile. */
  drawing: Drawing;
}

const DOUBLE_TAP_MS = 400;

export class Gestures {
  private press: Press | null = null;
  private readonly down = new Map<number, Point>();
  private lastTap = { time: Number.NEGATIVE_INFINITY, pixel: [0, 0] as Point };

  constructor(
    private readonly stage: Stage,
    private readonly tool: () => Tool,
    private readonly read: () => GestureSlice,
    act: GestureActions,
  ) {
    const { root } = stage;
    root.addEventListener("pointerdown", (event) => act.attempt(() => this.start(event)));
    root.addEventListener("pointermove", (event) => act.attemptQuietly(() => this.move(event)));
    root.addEventListener("pointerup", (event) => act.attempt(() => this.end(event)));
    root.addEventListener("pointercancel", (event) => act.attempt(() => this.lose(event)));
    // A pen hovers before it touches, and always draws; some systems send no touch events for it.
    root.addEventListener("pointerenter", ({ pointerType }) =>
      root.classList.toggle("pen", pointerType === "pen"),
    );
    root.addEventListener("pointerleave", () => {
      root.classList.remove("pen");
      this.tool().hover(null);
    });
    root.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    // `touch-action` cannot depend on what is under the finger, so scrolling is refused here instead.
    const keep = (event: TouchEvent) => {
      if (event.cancelable && this.holdsFinger) event.preventDefault();
    };
    root.addEventListener("touchstart", keep, { passive: false });
    root.addEventListener("touchmove", keep, { passive: false });
  }

  /** Whether the fingers that are down draw, pan or zoom, and so are not the page's. */
  get holdsFinger(): boolean {
    return Boolean(this.press?.drag) || this.down.size > 1 || this.read().ownsScrolling;
  }

  get isDragging(): boolean {
    return this.press?.moved ?? false;
  }

  /** Abandons the drag in progress. */
  cancel(): void {
    if (this.isDragging) this.press?.drag?.cancel();
    this.press = null;
  }

  private currentPress(): Press | null {
    if (this.press?.drawing !== this.read().committed) this.cancel();
    return this.press;
  }

  private pointerOf(event: PointerEvent): Pointer {
    const { camera } = this.stage;
    const coarse = event.pointerType !== "mouse";
    return {
      at: camera.toPicture(this.stage.pixelOf(event)),
      reach: (coarse ? 22 : 9) / camera.zoom,
      coarse,
      shift: event.shiftKey,
    };
  }

  private start(event: PointerEvent): void {
    if (event.button > 1) return;
    if (event.isPrimary) this.down.clear();
    const pixel = this.stage.pixelOf(event);
    this.down.set(event.pointerId, pixel);
    this.stage.root.setPointerCapture(event.pointerId);
    this.stage.root.focus({ preventScroll: true, focusVisible: false });
    this.cancel();
    if (this.down.size > 1) return;
    const pointer = this.pointerOf(event);
    const drag = event.button === 0 ? this.tool().drag(pointer) : null;
    this.press = {
      id: event.pointerId,
      pixel,
      pointer,
      drag,
      moved: event.button !== 0,
      drawing: this.read().committed,
    };
  }

  private move(event: PointerEvent): void {
    const last = this.down.get(event.pointerId);
    if (!last) {
      this.tool().hover(this.pointerOf(event));
      return;
    }
    const pixel = this.stage.pixelOf(event);
    const { camera } = this.stage;
    const press = this.currentPress();
    const touch = event.pointerType === "touch";
    const other = [...this.down].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      camera.pan(minus(between(pixel, other), between(last, other)));
      camera.zoomBy(
        Math.max(distance(pixel, other), 1) / Math.max(distance(last, other), 1),
        between(pixel, other),
      );
    } else if (press) {
      press.moved ||= distance(pixel, press.pixel) > (touch ? 10 : 5);
      if (!press.moved) return;
      if (press.drag) press.drag.move(this.pointerOf(event));
      else if (!touch || this.read().ownsScrolling) camera.pan(minus(pixel, last));
    }
    this.down.set(event.pointerId, pixel);
  }

  private end(event: PointerEvent): void {
    this.down.delete(event.pointerId);
    const [press, lastTap] = [this.currentPress(), this.lastTap];
    if (press?.id !== event.pointerId) return;
    this.press = null;
    if (press.moved) {
      press.drag?.end(this.pointerOf(event));
      return;
    }
    const twice = event.timeStamp - lastTap.time < DOUBLE_TAP_MS && distance(press.pixel, lastTap.pixel) < 10;
    this.lastTap = { time: twice ? Number.NEGATIVE_INFINITY : event.timeStamp, pixel: press.pixel };
    this.tool().tap(press.pointer, twice);
  }

  private lose(event: PointerEvent): void {
    this.down.delete(event.pointerId);
    this.cancel();
  }

  private wheel(event: WheelEvent): void {
    // A pinch on a trackpad arrives as a wheel event with the control key.
    if (!this.read().ownsScrolling && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const amount = Math.sign(pixels) * Math.min(Math.abs(pixels) * 0.01, 0.2);
    this.stage.camera.zoomBy(Math.exp(-amount), this.stage.pixelOf(event));
  }
}
