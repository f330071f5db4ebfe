/** What follows from the state for Practise. */
import { asksQuestion, placeOf, type SetPlace } from "../content/practice.ts";
import type { Generated } from "../engine/asking.ts";
import type { Frozen } from "../frozen.ts";
import type { Desk } from "./desk.ts";
import type { ReadonlyLab } from "./lab.ts";
import { isTicked } from "./progress.ts";
import { isProving } from "./queries.ts";

/** A generated exercise on a desk. */
export class Posed {
  /** `null` while the engine is being fetched. */
  generated: Generated | null = null;
  /** The numbers that the student has chosen so far. */
  numbers: readonly (number | undefined)[] = [];
}

/** The id under which progress on this desk is kept: that of a graded or a generated exercise. */
export function trackedId({ activity, exerciseKey, history }: Frozen<Desk>): string | null {
  return activity === "exercise" && history.current.goal?.id === exerciseKey ? exerciseKey : null;
}

export const setPlaceOf = ({ desk }: ReadonlyLab): SetPlace | null => placeOf(trackedId(desk));

/** Whether the exercise on the desk asks for something other than paths. */
export const isQuestion = ({ desk }: ReadonlyLab): boolean => asksQuestion(trackedId(desk));

/** A question needs no player but for a proof, and its grid would give the answer away. */
export const hidesRun = (lab: ReadonlyLab): boolean => isQuestion(lab) && !isProving(lab);

/** Whether the desk holds a run that Practise has put there to be predicted. */
export const isPractisedRun = (mode: string, { activity }: Frozen<Desk>): boolean =>
  mode === "exercise" && activity === "watch";

/** Whether the choice of things to practise takes the place of the pictures. */
export const isChoosing = ({ ui }: ReadonlyLab): boolean => ui.practising && !ui.presenting;

/** The level and the number of the set, as typed or else as last used. */
export function setFormOf({ ui, progress }: ReadonlyLab): { level: number; seed: string } {
  const last = placeOf(`${progress.set}-1`);
  return { level: last?.level ?? 1, seed: String(last?.seed ?? 1), ...ui.setForm };
}

/** The number of the first exercise of a set that has no tick. */
export function firstOpen(lab: ReadonlyLab, set: string): number {
  let number = 1;
  while (isTicked(lab, "exercise", `${set}-${number}`)) number++;
  return number;
}
