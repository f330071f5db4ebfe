/** Taking edits back. */
import type { Lab } from "../state/lab.ts";
import { travel } from "./desk.ts";

export function undo(lab: Lab): void {
  const { history } = lab.desk;
  if (history.canUndo) travel(lab, (place) => history.undo(place), "Undone.");
}

export function redo(lab: Lab): void {
  const { history } = lab.desk;
  if (history.canRedo) travel(lab, (place) => history.redo(place), "Redone.");
}

/** Abandons what a gesture in progress has changed. */
export function dropDraft(lab: Lab): void {
  lab.draft = null;
}
