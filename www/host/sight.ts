/** Whether an element is near the screen, and whether a reader can see it. */
import { isConcealed } from "../stage/concealed.ts";

/** How far beyond the window counts as near, as a share of its height. */
const NEAR = 0.75;
/** No event tells that a slide has faded, so that is looked for this often. */
const POLL_MS = 200;

export class Sight {
  private readonly nearby: IntersectionObserver;
  private readonly onScreen: IntersectionObserver;
  private wasNear = false;
  private intersects = false;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly changed: () => void,
  ) {
    const observer = (margin: number, note: (intersects: boolean) => void) =>
      new IntersectionObserver(
        (entries) => {
          note(entries.at(-1)?.isIntersecting ?? false);
          changed();
        },
        { rootMargin: `${100 * margin}% 0%` },
      );
    this.nearby = observer(NEAR, (near) => {
      this.wasNear ||= near;
    });
    this.onScreen = observer(-0.1, (intersects) => {
      this.intersects = intersects;
    });
  }

  /** Once near, always near. */
  get near(): boolean {
    return this.wasNear;
  }

  get seen(): boolean {
    return this.intersects && !document.hidden && !isConcealed(this.element);
  }

  /** Looks at once, where waiting a frame for the observers would be too late. */
  look(): void {
    const { top, bottom, width } = this.element.getBoundingClientRect();
    this.wasNear ||= width > 0 && bottom > 0 && top < innerHeight;
  }

  /** While this is on, `changed` is also called for what only hides the element in its place. */
  follow(on: boolean): void {
    if (on && this.intersects) this.timer ??= setInterval(this.changed, POLL_MS);
    else {
      clearInterval(this.timer);
      this.timer = undefined;
    }
  }

  connect(): void {
    this.nearby.observe(this.element);
    this.onScreen.observe(this.element);
  }

  disconnect(): void {
    this.nearby.disconnect();
    this.onScreen.disconnect();
    this.intersects = false;
    this.follow(false);
  }
}
