/** Keeping the exercise on the desk and the progress in step. Only `followUp` uses this. */
import { generatedDocument } from "../content/practice.ts";
import { generateExercise } from "../engine/asking.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { messageOf } from "../errors.ts";
import type { Desk } from "../state/desk.ts";
import { toDocument } from "../state/documents.ts";
import { taskOf } from "../state/exercise-identity.ts";
import type { Lab } from "../state/lab.ts";
import { hidesRun, Posed, setPlaceOf, trackedId } from "../state/practice.ts";
import { startMarking } from "./marking.ts";
import { attempt, notify } from "./messages.ts";
import { openDocument } from "./open.ts";
import { pause } from "./player.ts";
import { notePaths, noteSet } from "./progress.ts";

/** A document only claims to be a generated exercise. One that is not opens as any other exercise. */
async function pose(lab: Lab, desk: Desk, posed: Posed, id: string): Promise<void> {
  await loadLibrary();
  const stored = toDocument(desk, "exercise");
  let doubt: string | null = null;
  try {
    if (taskOf(generatedDocument(id)) === taskOf(stored)) posed.generated = generateExercise(id);
  } catch (error) {
    doubt = `${messageOf(error)}. Its graph is shown as paths to draw.`;
  }
  if (posed.generated || lab.desk !== desk) return;
  lab.exercises.delete(id);
  openDocument(lab, { ...stored, exercise: stored.exercise && { ...stored.exercise, id: undefined } });
  if (doubt) notify(lab, "warning", doubt);
}

export function followExercise(lab: Lab): void {
  const { desk } = lab;
  const [id, place] = [trackedId(desk), setPlaceOf(lab)];
  if (id === null || lab.drafting) return;
  if (place && !desk.posed) {
    const posed = new Posed();
    desk.posed = posed;
    noteSet(lab, place.set);
    attempt(lab, () => pose(lab, desk, posed, id));
  }
  const { paths } = desk.history.current;
  // Only a change is noted, or two tabs with one exercise would overwrite each other for ever.
  if (desk.noted && paths !== desk.noted && desk.answer !== "shown") notePaths(lab, "exercise", id, paths);
  desk.noted = paths;

  if (!hidesRun(lab)) return;
  pause(lab);
  desk.step = null;
  const kind = desk.posed?.generated?.question?.marking;
  if (kind && !desk.marking && !desk.solved && desk.answer === null) startMarking(lab, kind);
}
