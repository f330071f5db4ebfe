/** Judging an exercise. */
import { guard } from "../engine/index.ts";
import type { Lab } from "../state/lab.ts";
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

export function startAgain(lab: Lab): void {
  const { work, desk } = lab;
  lab.commit({ ...work, paths: work.ids.map(() => []) }, "The grid is empty again.");
  desk.answer = null;
  desk.solved = false;
  lab.select({});
}
