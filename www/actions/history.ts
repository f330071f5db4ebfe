/** Taking edits back. */
import type { Lab } from "../state/lab.ts";
import { travel } from "./editing.ts";
import { bringBack } from "./lecture.ts";

/** With no edit left to take back in a lecture, this takes back the opening of the lecture. */
export function undo(lab: Lab): void {
  const { desk, kind } = lab.activity;
  if (desk.past.length > 0) travel(lab, desk.past, desk.future, "Undone.");
  else if (kind === "lecture") bringBack(lab);
}

export function redo(lab: Lab): void {
  const { desk } = lab.activity;
  travel(lab, desk.future, desk.past, "Redone.");
}

/** Abandons what a gesture in progress has changed. */
export function dropDraft(lab: Lab): void {
  lab.activity.draft = null;
}
