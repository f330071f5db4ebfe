import type { Lab } from "../state/lab.ts";
import type { Panel } from "../state/ui.ts";

/** Full screen for a lecture. Where the browser refuses it, as a sandboxed frame does, the app fills the window. */
export class Presenting {
  private panelsBefore = new Set<Panel>();

  constructor(
    private readonly lab: Lab,
    private readonly node: HTMLElement,
  ) {
    node.addEventListener("fullscreenchange", () => this.note(node.matches(":fullscreen")));
  }

  readonly set = (on: boolean): void => {
    const { node } = this;
    this.note(on);
    const change = on ? node.requestFullscreen?.() : node.matches(":fullscreen") && document.exitFullscreen();
    if (change) change.catch(() => {});
    node.focus({ preventScroll: true });
  };

  /** The choice of panels lasts only for the lecture, since there are no buttons for it afterwards. */
  private note(on: boolean): void {
    const { ui } = this.lab;
    if (on === ui.presenting) return;
    ui.presenting = on;
    if (on) this.panelsBefore = new Set(ui.panels);
    else ui.panels = this.panelsBefore;
    this.lab.select({});
  }
}
