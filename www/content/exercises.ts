/** The graded exercises. `possible` is what each claims; a test holds the claim against the search. */
import type { Stored } from "../state/documents.ts";
import { parseTyped } from "../state/drawing.ts";
import exercises from "./exercises.json";

export const EXERCISES = exercises;

export function exerciseDocument(index: number): Stored {
  const exercise = EXERCISES[index];
  if (!exercise) throw new Error(`There is no exercise ${index + 1}.`);
  const { title, graph, maxBends, monotonic, hint } = exercise;
  return { mode: "exercise", title, graph: parseTyped(graph), exercise: { maxBends, monotonic, hint } };
}
