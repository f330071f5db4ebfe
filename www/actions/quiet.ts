/** Actions that run too often for a redraw each, or as part of one. They ask for it themselves. */
import { graphOf } from "../model/graphs.ts";
import { nameOf, type Pointed } from "../model/subject.ts";
import { onShow } from "../state/gallery.ts";
import type { Lab } from "../state/lab.ts";
import { isSecret, offeredTabs } from "../state/queries.ts";
import { followExercise } from "./follow-exercise.ts";
import { followPrediction } from "./follow-prediction.ts";
import { judgePage } from "./judge-page.ts";
import { attempt, notify } from "./messages.ts";
import { pause } from "./player.ts";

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
  const { pointed } = lab.ui;
  if ((pointed && nameOf(pointed)) === (subject && nameOf(subject))) return;
  lab.ui.pointed = subject;
  lab.changed();
}

/** Draws the consequences of a batch of actions. It runs before each redraw, which then only reads. */
export function followUp(lab: Lab): void {
  followExercise(lab);
  followPrediction(lab);
  const { ui, desk, drawing, facts } = lab;
  const { searcher } = lab.study;
  if (searcher.status.kind === "idle" && facts.summary.searchable) searcher.start(graphOf(drawing));
  lab.gallery.workOn(ui.dialog?.kind === "examples" && !isSecret(lab) ? onShow(lab.gallery) : []);
  if (!offeredTabs(lab).includes(ui.tab)) ui.tab = "steps";
  if (drawing.ids.length === 0 && desk.activity === "explore") ui.front = "graph";
  if (ui.renaming !== ui.selection.vertices[0]) ui.renaming = null;
  judgePage(lab);
}

/** Stops the player and the search and frees the memory, as for an element that has left its page. */
export function release(lab: Lab): void {
  pause(lab);
  lab.study.release();
  lab.gallery.workOn([]);
}
