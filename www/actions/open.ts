/** Putting graphs, documents and modes in front of the user. */

import { exampleDocument, FIRST_EXAMPLE } from "../content/examples.ts";
import { exerciseDocument } from "../content/exercises.ts";
import { emptied, requireDrawable } from "../model/drawing.ts";
import { isLecture, lectureOf } from "../model/lecture.ts";
import { modeOf, type Stored } from "../model/stored.ts";
import { Desk } from "../state/desk.ts";
import { fromDocument } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { understood, unknownNotice } from "../state/unknown.ts";
import { showDesk } from "./desk.ts";
import { closeDialog } from "./dialogs.ts";
import { dismissNotice, warnFurther } from "./messages.ts";
import { forgetPrepared, takeUpPrepared } from "./prepared.ts";
import { showScene } from "./scenes.ts";

function openLecture(lab: Lab, document: Stored): void {
  const lecture = lectureOf(document);
  // A scene that cannot be shown is refused now, while the lecture before is still there.
  for (const scene of lecture.scenes) {
    requireDrawable(scene.graph.vertices.length, scene.graph.edges.length);
    if (scene.paths) fromDocument(understood(scene));
  }
  lab.lecture = { ...lecture, touched: false, identity: {} };
  showScene(lab, null, 0);
  warnFurther(lab, unknownNotice([document, ...lecture.scenes]));
}

/** Opens a document. What was on that mode's desk is one undo away, exercises and lessons aside. */
export function openDocument(lab: Lab, document: Stored): void {
  if (isLecture(document)) {
    openLecture(lab, document);
    return;
  }
  const stored = understood(document);
  requireDrawable(stored.graph.vertices.length, stored.graph.edges.length);
  const mode = modeOf(stored);
  const desk = fromDocument(stored);
  const old = lab.desks.get(mode);
  if (old && (mode === "explore" || mode === "sandbox")) desk.history.follow(old.trail);
  if (lab.ui.verdictHidden && !stored.hideVerdict) desk.step = 0;
  showDesk(lab, mode, desk);
  takeUpPrepared(lab, stored);
  // Paths that arrive complete were not drawn here, so they fire no `epg-solved`.
  desk.solved = desk.activity === "exercise" && (lab.facts.feedback?.solved ?? false);
  warnFurther(lab, unknownNotice([document]));
}

/** Opens a document as the user's own work, which is worth saving. */
export function openOwn(lab: Lab, stored: Stored): void {
  openDocument(lab, stored);
  lab.desk.touched = true;
  if (isLecture(stored)) lab.lecture = { ...lab.lecture, touched: true };
}

/** Opens a document in place of all desks: undo does not lead back. */
export function openAfresh(lab: Lab, stored: Stored): void {
  lab.desks.clear();
  if (lab.ui.ownsPage) forgetPrepared(lab);
  openDocument(lab, stored);
}

/**
 * Opens the documents of an autosave, each in place of its mode's desk. The last is in front. One of an unknown
 * mode may need another's desk; those that lose theirs are returned, to be saved as they are.
 */
export function restore(lab: Lab, documents: readonly Stored[]): Stored[] {
  const modes = documents.map((stored) => modeOf(understood(stored)));
  for (const mode of modes) lab.desks.delete(mode);
  for (const stored of documents) openOwn(lab, stored);
  dismissNotice(lab);
  warnFurther(lab, unknownNotice(documents));
  return documents.filter((_, index) => modes.slice(index + 1).some((mode) => mode === modes[index]));
}

/** Puts drawings that were cleared behind the restored ones of their modes, so that undo brings them back. */
export function restoreCleared(lab: Lab, documents: readonly Stored[]): void {
  for (const [mode, { history }] of lab.desks) {
    const own = documents
      .map(understood)
      .filter((stored) => modeOf(stored) === mode)
      .map(fromDocument);
    const past = own.flatMap(({ history: { current }, place }) => [
      { state: current, note: place },
      { state: emptied(current), note: new Desk(current).place },
    ]);
    if (past.length > 0) history.follow(history.current.ids.length === 0 ? past.slice(0, -1) : past);
  }
}

/** Sets all desks aside under a name, as they are, for `bringBack`. */
export function setAside(lab: Lab, name: string): void {
  const { desks, exercises, mode, ui } = lab;
  lab.aside.set(name, {
    desks: new Map(desks),
    exercises: new Map(exercises),
    mode,
    verdictHidden: ui.verdictHidden,
    lecture: lab.lecture,
  });
}

/** Puts the desks that were set aside under this name in place of the present ones. */
export function bringBack(lab: Lab, name: string): void {
  const aside = lab.aside.get(name);
  const front = aside?.desks.get(aside.mode);
  if (!aside || !front) return;
  lab.desks.clear();
  for (const [mode, desk] of aside.desks) lab.desks.set(mode, desk);
  for (const [key, desk] of aside.exercises) lab.exercises.set(key, desk);
  lab.ui.verdictHidden = aside.verdictHidden;
  lab.lecture = aside.lecture;
  closeDialog(lab);
  showDesk(lab, aside.mode, front);
}

const FIRST_DOCUMENTS = {
  explore: () => exampleDocument(FIRST_EXAMPLE),
  sandbox: (): Stored => ({ graph: { vertices: [], edges: [] }, mode: "sandbox" }),
  exercise: () => exerciseDocument(),
};

export function switchMode(lab: Lab, mode: keyof typeof FIRST_DOCUMENTS): void {
  const desk = lab.desks.get(mode);
  if (desk) showDesk(lab, mode, desk);
  else openDocument(lab, FIRST_DOCUMENTS[mode]());
}
