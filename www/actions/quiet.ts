/** Actions that run too often for a redraw each, or as part of one. They ask for it themselves. */
import { nameOf, type Pointed } from "../model/subject.ts";
import type { Lab } from "../state/lab.ts";
import { attempt, notify } from "./messages.ts";
import { pause } from "./player.ts";
import { amendScene } from "./scene.ts";

/** Like `attempt`, for frequent events: it redraws only after a failure. */
export function attemptQuietly(lab: Lab, action: () => void): void {
  const { notice } = lab.ui;
  attempt(lab, action);
  if (lab.ui.notice !== notice) lab.changed();
}

/** Warns, unless this warning is on show: what goes wrong in each redraw must not ask for another. */
export function warnOnce(lab: Lab, text: string): void {
  if (lab.ui.notice?.lines[0] === text) return;
  notify(lab, "warning", text);
  lab.changed();
}

export function pointAt(lab: Lab, subject: Pointed | null): void {
  const { pointed } = lab.activity;
  if ((pointed && nameOf(pointed)) === (subject && nameOf(subject))) return;
  lab.activity.pointed = subject;
  lab.changed();
}

/** An element that is in no page neither plays nor searches, and holds no memory of the engine. */
export function setConnected(lab: Lab, connected: boolean): void {
  const isNew = connected !== lab.ui.connected;
  lab.ui.connected = connected;
  if (isNew && lab.drawing.ids.length > 0) attempt(lab, () => amendScene(lab, {}));
  if (connected) return;
  pause(lab);
  lab.evaluator.release();
}
