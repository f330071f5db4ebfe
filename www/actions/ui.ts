/** The selection, and which parts of the interface are on screen. */
import type { Panel, Selection, Tab } from "../model/settings.ts";
import type { Lab } from "../state/lab.ts";
import { NOTHING } from "../state/ui.ts";

export function select({ ui }: Lab, selection: Partial<Selection>): void {
  ui.selection = { ...NOTHING, ...selection };
}

export function showTab({ ui }: Lab, tab: Tab): void {
  ui.tab = tab;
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
  if (on) ui.panelsBefore = new Set(ui.panels);
  else ui.panels = ui.panelsBefore;
  select(lab, {});
}

export function setNarrow({ ui }: Lab, narrow: boolean): void {
  ui.narrow = narrow;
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
