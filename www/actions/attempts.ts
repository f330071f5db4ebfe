/** Opening a task whose work the progress keeps. Other actions are made of this, so views do not get it. */
import { placeOf } from "../content/practice.ts";
import { type Progress, workOf } from "../model/progress.ts";
import type { Scene } from "../model/scene.ts";
import { hasWork } from "../model/stored.ts";
import { same } from "../model/versions.ts";
import { Desk } from "../state/activity.ts";
import { documentOf, sceneOf, startOf } from "../state/documents.ts";
import { sceneWith } from "../state/kept-work.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt } from "../state/practice.ts";
import { amendAttempt, keepEarlier, keyOnShow, workOn } from "./earning.ts";
import { enter } from "./transitions.ts";

/**
 * Opens a task. With `resume` it shows the work that the progress has, and otherwise the scene as it is given.
 * Undo leads back to the student's other work on it.
 */
export function openTask(lab: Lab, given: Scene, key: string, resume: boolean): void {
  const known = attemptAt(lab, key);
  const kept = sceneWith(given, known);
  const desk = new Desk((resume && kept) || given);
  const work = workOn(desk.scene);
  const isKept = resume ? kept !== null || workOf(known) === null : same(workOf(work), workOf(known));
  desk.past = [...(known.earlier ?? []), ...(isKept ? [] : [known])].flatMap(
    (one) => sceneWith(given, one) ?? [],
  );
  const source = given.task?.source;
  const set = placeOf(source?.kind === "exercise" ? source.id : null)?.set ?? lab.progress.set;
  const place = source?.kind === "page" ? source.page : lab.progress.place;
  if (set !== lab.progress.set || place !== lab.progress.place)
    lab.progress = { ...lab.progress, set, place };
  enter(lab, { kind: "task", visiting: isKept ? null : work }, desk);
}

/** Gives the progress a save's work on a task. Earlier releases kept some of that work only in their saves. */
export function takeIn(lab: Lab, scene: Scene, key: string, isInFront: boolean): void {
  const source = scene.task?.source;
  if (source?.kind === "page") lab.progress = { ...lab.progress, place: lab.progress.place ?? source.page };
  if (workOf(attemptAt(lab, key)) === null) {
    amendAttempt(lab, key, workOn(scene));
    if (source?.kind === "page") amendAttempt(lab, `page:${source.page}`, { part: source.part });
  } else if (!isInFront && workOn(scene).paths) keepEarlier(lab, key, workOn(scene));
}

/** Opens a save's task as the progress has it. If the save has other work, undo leads to that. */
export function resumeSaved(lab: Lab, saved: Scene, key: string): void {
  const isForgotten = workOf(attemptAt(lab, key)) === null && saved.task?.replies.length !== 0;
  openTask(lab, isForgotten ? sceneOf(startOf(saved)) : saved, key, true);
  const { desk } = lab.activity;
  if (hasWork(documentOf(saved)) && !same(workOf(workOn(saved)), workOf(workOn(desk.scene))))
    desk.past.push(saved);
}

/** Takes up progress that has changed elsewhere. The task on show follows its attempt, and undo leads back. */
export function adoptProgress(lab: Lab, progress: Progress): void {
  const { activity } = lab;
  const [key, before] = [keyOnShow(lab), lab.progress];
  lab.progress = progress;
  if (!key || activity.kind !== "task" || activity.visiting) return;
  const [old, next] = [before, progress].map(({ attempts }) => attempts.get(key));
  if (same(workOf(old), workOf(next))) return;
  const { scene, past } = activity.desk;
  const { reading } = activity;
  openTask(lab, sceneOf(startOf(scene)), key, true);
  lab.activity.reading = reading;
  if (next) lab.activity.desk.past.push(...past, scene);
}
