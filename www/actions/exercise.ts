/** Judging an exercise. */

import { EXERCISES, exerciseDocument } from "../content/exercises.ts";
import { guard } from "../engine/index.ts";
import { Desk } from "../state/desk.ts";
import type { Lab } from "../state/lab.ts";
import { openDocument } from "./open.ts";
import { replacePaths } from "./paths.ts";

/** Whether the exercise's goal can be met; `null` while the search has not settled it. */
export function isPossible(lab: Lab): boolean | null {
  const { goal } = lab.work;
  if (!goal) return null;
  const { bends, monotonicBends } = lab.facts.summary;
  const { lower, upper } = goal.monotonic ? monotonicBends : bends;
  if (lower > goal.maxBends) return false;
  return upper != null && upper <= goal.maxBends ? true : null;
}

/** How the student has solved the exercise by themselves, if they have. */
export function solvedBy(lab: Lab): "paths" | "impossible" | null {
  const { answer } = lab.desk;
  if (!lab.work.goal || lab.drafting || answer === "shown") return null;
  if (lab.facts.feedback?.solved) return "paths";
  return answer === "impossible" && isPossible(lab) === false ? "impossible" : null;
}

/** Whether the page must keep the bend numbers to itself. */
export function isSecret(lab: Lab): boolean {
  const { activity, solved, answer } = lab.desk;
  return lab.ui.verdictHidden || (activity === "exercise" && !solved && answer !== "shown");
}

export function showSolution(lab: Lab): void {
  const { goal } = lab.work;
  if (!goal) return;
  if (isPossible(lab)) {
    const paths = guard(() => lab.facts.model.bestPaths(goal.monotonic));
    replacePaths(lab, paths, "A solution is on the grid.");
  }
  lab.desk.answer = "shown";
  lab.select({});
}

/** After a look at the solution the history starts afresh too, or an undo would solve the exercise. */
export function startAgain(lab: Lab): void {
  const empty = { ...lab.work, paths: lab.work.ids.map(() => []) };
  if (lab.desk.answer === "shown") {
    const desk = new Desk(empty);
    desk.activity = "exercise";
    lab.showDesk(lab.mode, desk);
  }
  lab.commit(empty, "The grid is empty again.");
  Object.assign(lab.desk, { answer: null, solved: false });
  lab.select({});
}

/** Opens a graded exercise as the student left it. */
export function openExercise(lab: Lab, index: number): void {
  const desk = lab.exercises.get(EXERCISES[index]?.title ?? "");
  if (desk) lab.showDesk("exercise", desk);
  else openDocument(lab, exerciseDocument(index));
}
