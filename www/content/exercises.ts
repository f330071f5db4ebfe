/** The graded exercises as documents. */
import type { Stored } from "../model/stored.ts";
import { catalogue } from "./catalogue.ts";
import { graphOfExample } from "./examples.ts";

/** The exercise with this id, or else the first. */
export function exerciseDocument(id?: string): Stored {
  const exercise = catalogue().exercises.find((other) => id === undefined || other.id === id);
  if (!exercise) throw new Error(`There is no exercise “${id}”.`);
  const { title, labels, edges, goal, hint } = exercise;
  return {
    mode: "exercise",
    title,
    graph: graphOfExample({ labels, edges }),
    exercise: { id: exercise.id, ...goal, hint },
  };
}
