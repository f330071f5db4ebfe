/** Opening and closing dialogs. One is open at a time. */
import { loadLibrary } from "../engine/on-demand.ts";
import type { OpenDialog, PlainDialog } from "../state/dialog.ts";
import { onShow } from "../state/gallery.ts";
import type { Lab } from "../state/lab.ts";
import { pause } from "./player.ts";

/** Opens a dialog in place of any other. Reading, and the gallery's search, end with their dialogs. */
export function setDialog(lab: Lab, dialog: OpenDialog | null): void {
  if (lab.ui.dialog?.kind === "reading") lab.ui.dialog.cancel();
  lab.ui.dialog = dialog;
  followGallery(lab);
}

/** Has the bend numbers found for the graphs that the gallery shows now. */
export function followGallery(lab: Lab): void {
  lab.gallery.workOn(lab.ui.dialog?.kind === "examples" && !lab.facts.secret ? onShow(lab.gallery) : []);
}

export function closeDialog(lab: Lab): void {
  setDialog(lab, null);
}

export function showDialog(lab: Lab, dialog: PlainDialog): void {
  setDialog(lab, dialog);
}

export function showExport(lab: Lab): void {
  pause(lab);
  setDialog(lab, { kind: "export" });
}

export async function showShare(lab: Lab): Promise<void> {
  pause(lab);
  await loadLibrary();
  setDialog(lab, { kind: "share" });
}

/** Asks for the goal of an exercise on the graph on show. In Practise, that is the graph of Explore. */
export function showExerciseMaker(lab: Lab): void {
  if (lab.drawing.ids.length === 0) throw new Error("Draw a graph first: an exercise needs one.");
  setDialog(lab, { kind: "make-exercise" });
}
