/** The graded exercises. `possible` is what each claims; a test holds the claim against the search. */
import { parseTyped } from "../model/drawing.ts";
import type { Stored } from "../model/stored.ts";
import exercises from "./exercises.json";

export const EXERCISES: readonly Readonly<(typeof exercises)[number]>[] = exercises;

export function exerciseDocument(id: string): Stored {
  const exercise = EXERCISES.find((other) => other.id === id);
  if (!exercise) throw new Error(`There is no exercise “${id}”.`);
  const { title, graph, maxBends, monotonic, hint } = exercise;
  return { mode: "exercise", title, graph: parseTyped(graph), exercise: { id, maxBends, monotonic, hint } };
}
