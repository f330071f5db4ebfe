/** The selection, and which parts of the interface are on screen. */
import type { Point } from "../geometry.ts";
import type { Panel, PictureKind, Selection } from "../model/settings.ts";
import { NOTHING } from "../state/activity.ts";
import type { Lab } from "../state/lab.ts";

export function select({ activity }: Lab, selection: Partial<Selection>): void {
  activity.selection = { ...NOTHING, ...selection };
}

export function showPicture({ activity }: Lab, picture: PictureKind): void {
  activity.front = picture;
}

export function setPanels({ ui }: Lab, panels: Iterable<Panel>): void {
  ui.panels = new Set(panels);
}

export function togglePanel({ ui }: Lab, panel: Panel): void {
  if (!ui.panels.delete(panel)) ui.panels.add(panel);
}

/** The choice of panels lasts only for the lecture, since there are no buttons for it afterwards. */
export function setPresenting(lab: Lab, on: boolean): void {
  const { ui } = lab;
  if (on === ui.presenting) return;
  ui.presenting = on;
  ui.unlocked = false;
  if (on) ui.panelsBefore = new Set(ui.panels);
  else ui.panels = ui.panelsBefore;
  select(lab, {});
}

export function setLocked(lab: Lab, locked: boolean): void {
  lab.ui.unlocked = !locked;
  select(lab, {});
}

export function setSize({ ui }: Lab, size: Point): void {
  ui.size = size;
}

/** Says how the element stands in its page. */
export function setRole(
  { ui }: Lab,
  role: "ownsPage" | "confined" | "figure" | "printing",
  on: boolean,
): void {
  ui[role] = on;
}

/** Asks for a redraw, after a change to something that a view keeps for itself, such as a camera. */
export function redraw(lab: Lab): void {
  lab.changed();
}
