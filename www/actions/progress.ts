/** The student's progress as a whole: from storage, from a file, and forgotten. */
import { messageOf } from "../errors.ts";
import { LARGEST_PROGRESS_FILE, mergeProgress, NO_PROGRESS, readProgress } from "../model/progress.ts";
import { readNested, withoutWork } from "../model/stored.ts";
import { sceneOf, startOf } from "../state/documents.ts";
import { isSent } from "../state/exercise-identity.ts";
import type { Lab } from "../state/lab.ts";
import { adoptProgress, openTask } from "./attempts.ts";
import { amendAttempt, keyOnShow, workOn } from "./earning.ts";
import { attempt, notify } from "./messages.ts";

export { adoptProgress };

/** Forgets all ticks and all work on tasks, the one on show included. Exercises that were sent stay, unbegun. */
export function forgetProgress(lab: Lab): void {
  const [key, { attempts }] = [keyOnShow(lab), lab.progress];
  lab.progress = NO_PROGRESS;
  for (const [name, { document }] of attempts) {
    const blank = () => workOn(sceneOf(withoutWork(readNested(document))));
    if (isSent(name)) attempt(lab, () => amendAttempt(lab, name, blank()));
  }
  if (key) openTask(lab, sceneOf(startOf(lab.scene)), key, true);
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
