/** The student's progress as a whole: from storage, from a file, and forgotten. */
import { messageOf } from "../errors.ts";
import {
  LARGEST_PROGRESS_FILE,
  mergeProgress,
  NO_PROGRESS,
  type Progress,
  readProgress,
} from "../model/progress.ts";
import { progressKey } from "../model/task.ts";
import { Desk } from "../state/activity.ts";
import { sceneOf, startOf } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { adoptProgress, openTask } from "./attempts.ts";
import { notify } from "./messages.ts";
import { enter } from "./transitions.ts";

/** Takes up what the store has, in place of the present progress. */
export function restoreProgress(lab: Lab, progress: Progress): void {
  adoptProgress(lab, progress);
}

/** Forgets all ticks and all work on tasks, the one on show included. */
export function forgetProgress(lab: Lab): void {
  const { kind, desk } = lab.activity;
  const { task } = desk.scene;
  lab.progress = NO_PROGRESS;
  for (const [name, { scene }] of lab.desks) {
    if (scene.goal) lab.desks.set(name, new Desk(sceneOf(startOf(scene))));
  }
  if (kind !== "task" || !task) return;
  const key = progressKey(task);
  const own = task.source.kind === "exercise" && lab.desks.get(task.source.key);
  if (key) openTask(lab, sceneOf(startOf(desk.scene)), key, true);
  else if (own) enter(lab, { kind, visiting: null }, own);
}

/** Adds a file's progress to the present one, so that no tick is lost. */
export async function openProgress(lab: Lab, file: File): Promise<void> {
  try {
    if (file.size > LARGEST_PROGRESS_FILE)
      throw new Error(`it is larger than ${LARGEST_PROGRESS_FILE / 1e6} MB, which is the limit for progress`);
    const opened = readProgress(await file.text());
    adoptProgress(lab, mergeProgress(NO_PROGRESS, opened, lab.progress));
    const { length } = [...opened.ticks].filter((key) => !key.startsWith("task:"));
    notify(lab, "info", `Opened ${file.name}, with ${length} ${length === 1 ? "tick" : "ticks"}.`);
  } catch (cause) {
    throw new Error(`Could not open ${file.name}: ${messageOf(cause)}. Your progress is unchanged.`, {
      cause,
    });
  }
}
