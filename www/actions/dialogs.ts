/** Opening and closing dialogs. One is open at a time. */
import { loadLibrary } from "../engine/on-demand.ts";
import type { PlainDialog } from "../state/dialog.ts";
import type { Lab } from "../state/lab.ts";
import { pause } from "./player.ts";
import { setDialog } from "./set-dialog.ts";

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

/** Asks for the goal of an exercise on the graph on show, or on the one that is being explored. */
export function showExerciseMaker(lab: Lab, source: "shown" | "explored"): void {
  const drawing = (source === "explored" ? lab.desks.get("explore")?.history.current : null) ?? lab.drawing;
  if (drawing.ids.length === 0) throw new Error("Draw a graph first: an exercise needs one.");
  setDialog(lab, { kind: "make-exercise", drawing });
}
