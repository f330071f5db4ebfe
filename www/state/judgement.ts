/** Judging an exercise. */
import type { ReadonlyLab } from "./lab.ts";

/** Whether the exercise's goal can be met; `null` while the search has not settled it. */
export function isPossible(lab: ReadonlyLab): boolean | null {
  const { goal } = lab.work;
  if (!goal) return null;
  const { bends, monotonicBends } = lab.facts.summary;
  const { lower, upper } = goal.monotonic ? monotonicBends : bends;
  if (lower > goal.maxBends) return false;
  return upper != null && upper <= goal.maxBends ? true : null;
}

/** How the student has solved the exercise by themselves, if they have. */
export function solvedBy(lab: ReadonlyLab): "paths" | "impossible" | null {
  const { answer } = lab.desk;
  if (!lab.work.goal || lab.drafting || answer === "shown") return null;
  if (lab.facts.feedback?.solved) return "paths";
  return answer === "impossible" && isPossible(lab) === false ? "impossible" : null;
}
