/** What follows from the state for Practise and for the progress. */
import { placeOf, type SetPlace } from "../content/practice.ts";
import { type Attempt, NO_ATTEMPT } from "../model/progress.ts";
import type { ReadonlyLab } from "./lab.ts";

export const attemptAt = ({ progress }: ReadonlyLab, key: string): Attempt =>
  progress.attempts.get(key) ?? NO_ATTEMPT;

/** The exercise on show, if there is one. */
export function exerciseOf({ scene }: ReadonlyLab) {
  return scene.task?.source.kind === "exercise" ? scene.task.source : null;
}

export const setPlaceOf = (lab: ReadonlyLab): SetPlace | null => placeOf(exerciseOf(lab)?.key);

/** The level and the number of the set, as typed or else as last used. */
export function setFormOf({ ui, progress }: ReadonlyLab): { level: number; seed: string } {
  const last = placeOf(`${progress.set}-1`);
  return { level: last?.level ?? 1, seed: String(last?.seed ?? 1), ...ui.setForm };
}
