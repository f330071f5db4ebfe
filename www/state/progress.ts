/** Reading the student's progress. */
import { type Attempt, NO_ATTEMPT, type TaskKind, taskKey } from "../model/progress.ts";
import type { ReadonlyLab } from "./lab.ts";

export const isTicked = ({ progress }: ReadonlyLab, kind: TaskKind, id: string): boolean =>
  progress.ticks.has(taskKey(kind, id));

export const attemptAt = ({ progress }: ReadonlyLab, kind: TaskKind, id: string): Attempt =>
  progress.attempts.get(taskKey(kind, id)) ?? NO_ATTEMPT;
