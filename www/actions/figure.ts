/** The element as a figure in another page, and on paper. */
import { loadLibrary } from "../engine/on-demand.ts";
import { inMode, linkTo } from "../model/stored.ts";
import { currentDocument } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { pause } from "./player.ts";

export function setFigure({ ui }: Lab, figure: boolean): void {
  ui.figure = figure;
}

export function setPrinting({ ui }: Lab, printing: boolean): void {
  ui.printing = printing;
}

/** Opens the site in a new tab, at this step and with nothing held back. */
export async function openInApp(lab: Lab): Promise<void> {
  pause(lab);
  const stored = { ...inMode(currentDocument(lab), "explore"), steps: null };
  // A tab may be opened only within the user's gesture, and its link may need a download.
  const tab = open();
  if (!tab) throw new Error("This page does not let the figure open a new tab.");
  try {
    await loadLibrary();
    tab.location.href = linkTo("./", stored) ?? "";
  } catch (error) {
    tab.close();
    throw error;
  }
}
