/** Keeping the student's progress. An action that finds nothing to change leaves the same value, and so saves nothing. */
import { messageOf } from "../errors.ts";
import type { Path } from "../model/drawing.ts";
import {
  type Attempt,
  LARGEST_PROGRESS_FILE,
  merged,
  NO_PROGRESS,
  type Progress,
  readProgress,
  type TaskKind,
  taskKey,
} from "../model/progress.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt, isTicked } from "../state/progress.ts";
import { notify } from "./messages.ts";

export function tick(lab: Lab, kind: TaskKind, id: string): void {
  if (isTicked(lab, kind, id)) return;
  lab.progress = { ...lab.progress, ticks: new Set(lab.progress.ticks).add(taskKey(kind, id)) };
}

function amend(lab: Lab, kind: TaskKind, id: string, change: Partial<Attempt>): void {
  const attempt = { ...attemptAt(lab, kind, id), ...change };
  lab.progress = {
    ...lab.progress,
    attempts: new Map(lab.progress.attempts).set(taskKey(kind, id), attempt),
  };
}

/** Counts a wrong answer. */
export function noteMiss(lab: Lab, kind: TaskKind, id: string): void {
  amend(lab, kind, id, { misses: attemptAt(lab, kind, id).misses + 1 });
}

/** Keeps the paths that the student has drawn for a task. */
export function notePaths(lab: Lab, kind: TaskKind, id: string, drawn: readonly Path[] | null): void {
  const paths = drawn?.some((path) => path.length > 0) ? drawn : null;
  if (paths !== attemptAt(lab, kind, id).paths) amend(lab, kind, id, { paths });
}

/** Notes the page of the course that is open. */
export function notePlace(lab: Lab, place: string): void {
  if (place !== lab.progress.place) lab.progress = { ...lab.progress, place };
}

/** Notes the set of exercises that is open. */
export function noteSet(lab: Lab, set: string): void {
  if (set !== lab.progress.set) lab.progress = { ...lab.progress, set };
}

/** Takes up what the site has kept, in place of the present progress. */
export function restoreProgress(lab: Lab, progress: Progress): void {
  lab.progress = progress;
}

export function forgetProgress(lab: Lab): void {
  lab.progress = NO_PROGRESS;
}

/** Adds a file's progress to the present one, so that no tick is lost. */
export async function openProgress(lab: Lab, file: File): Promise<void> {
  try {
    if (file.size > LARGEST_PROGRESS_FILE)
      throw new Error(`it is larger than ${LARGEST_PROGRESS_FILE / 1e6} MB, which is the limit for progress`);
    const opened = readProgress(await file.text());
    lab.progress = merged(lab.progress, opened);
    const { size } = opened.ticks;
    notify(lab, "info", `Opened ${file.name}, with ${size} ${size === 1 ? "tick" : "ticks"}.`);
  } catch (cause) {
    throw new Error(`Could not open ${file.name}: ${messageOf(cause)}. Your progress is unchanged.`, {
      cause,
    });
  }
}
