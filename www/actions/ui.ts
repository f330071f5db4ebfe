/** The selection, and which parts of the interface are on screen. */
import type { Point } from "../geometry.ts";
import type { Panel, PictureKind, Selection, Tab } from "../model/settings.ts";
import type { Lab } from "../state/lab.ts";
import { guideOf } from "../state/queries.ts";
import { NOTHING } from "../state/ui.ts";

export function select({ ui }: Lab, selection: Partial<Selection>): void {
  ui.selection = { ...NOTHING, ...selection };
}

export function showTab(lab: Lab, tab: Tab): void {
  const { ui } = lab;
  ui.tab = tab;
  ui.practising = false;
  ui.panels.add("steps");
  if (tab !== "steps") ui.front = "graph";
  else if (!guideOf(lab)) ui.pseudocode = true;
}

export function closeDrawer({ ui }: Lab): void {
  ui.tab = "steps";
  ui.pseudocode = false;
}

/** Opens or shuts the pseudocode as an author does, before there need be a graph. */
export function presetPseudocode({ ui }: Lab, open: boolean): void {
  ui.pseudocode = open;
}

export function showPicture({ ui }: Lab, picture: PictureKind): void {
  ui.front = picture;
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

export function setOwnsPage({ ui }: Lab, ownsPage: boolean): void {
  ui.ownsPage = ownsPage;
}

export function setConfined({ ui }: Lab, confined: boolean): void {
  ui.confined = confined;
}

/** Asks for a redraw, after a change to something that a view keeps for itself, such as a camera. */
export function redraw(lab: Lab): void {
  lab.changed();
}
