/** Opening a task whose work the progress keeps. Other actions are made of this, so views do not get it. */
import { placeOf } from "../content/practice.ts";
import { copyPaths } from "../model/drawing.ts";
import { type Progress, type Work, workOf } from "../model/progress.ts";
import type { Scene } from "../model/scene.ts";
import { documentText, readStored, withoutWork } from "../model/stored.ts";
import { progressKey } from "../model/task.ts";
import { same } from "../model/versions.ts";
import { Desk } from "../state/activity.ts";
import { documentOf, sceneOf, startOf } from "../state/documents.ts";
import { demandOf } from "../state/exercise-identity.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt } from "../state/practice.ts";
import { keyOnShow, workOn } from "./earning.ts";
import { enter } from "./transitions.ts";

/** The task's scene with some kept work. Progress can come from a file, whose work need not suit the task. */
function sceneWith(start: Scene, { document, paths }: Work): Scene | null {
  if (!document && !paths) return null;
  try {
    const blank = withoutWork(documentOf(start));
    const stored = readStored(
      document ? JSON.stringify(document) : documentText({ ...blank, paths: copyPaths(paths ?? []) }),
    );
    const scene = sceneOf(stored);
    const isFixed = start.task?.source.kind === "exercise" && start.task.ask?.kind !== "predict";
    const isSameTask = scene.task && start.task && progressKey(scene.task) === progressKey(start.task);
    return isSameTask && (!isFixed || demandOf(stored) === demandOf(blank)) ? scene : null;
  } catch {
    return null;
  }
}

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
