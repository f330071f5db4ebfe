/** What Practise offers besides the graded exercises: sets of generated ones, and runs to predict. */
import type { Family } from "../engine/index.ts";
import { exerciseWithId } from "../engine/on-demand.ts";
import type { Stored } from "../model/stored.ts";
import { graphOfExample } from "./examples.ts";

/** The generator that new sets come from. Those of earlier ones still open. */
const GENERATOR = "g1";

export const TOPICS = {
  draw: { title: "Draw the paths", note: "Or see that it cannot be done" },
  bends: { title: "Give the bend numbers", note: "With any paths, and with monotonic ones" },
  obstruction: { title: "Mark the obstruction", note: "The vertices that force the bends" },
  dual: { title: "Build the almost-dual", note: "Join the faces that share an edge" },
  reduced: { title: "Mark the reduced graph", note: "Find the centres of the suns" },
} as const;
export type Topic = keyof typeof TOPICS;
export const TOPIC_IDS = Object.keys(TOPICS) as Topic[];

export const LEVELS = [
  [1, "Easy"],
  [2, "Medium"],
  [3, "Hard"],
] as const;

export const LARGEST_SEED = 999_999_999;

/** Where a generated exercise stands. */
export interface SetPlace {
  /** The ids of the set's exercises are this, a hyphen and their number. */
  readonly set: string;
  readonly topic: Topic;
  readonly level: number;
  readonly seed: number;
  readonly number: number;
}

export const setName = (topic: Topic, level: number, seed: number): string =>
  `${GENERATOR}-${topic}-${level}-${seed}`;

/** `null` for an id that is not a generated exercise's. */
export function placeOf(id: string | null | undefined): SetPlace | null {
  const [, set, name, level, seed, number] =
    /^(g\d{1,3}-([a-z]+)-([1-3])-(0|[1-9]\d{0,8}))-([1-9]\d{0,8})$/.exec(id ?? "") ?? [];
  const topic = TOPIC_IDS.find((other) => other === name);
  return set && topic
    ? { set, topic, level: Number(level), seed: Number(seed), number: Number(number) }
    : null;
}

/** Whether the exercise asks for something other than paths. */
export const asksQuestion = (id: string | null | undefined): boolean =>
  (placeOf(id)?.topic ?? "draw") !== "draw";

/** Await `loadLibrary` first. A release that knows no questions shows one as paths to draw with two bends. */
export function generatedDocument(id: string): Stored {
  const { labels, edges, goal, hint } = exerciseWithId(id);
  return {
    mode: "exercise",
    title: TOPICS[placeOf(id)?.topic ?? "draw"].title,
    graph: graphOfExample({ labels, edges }),
    exercise: { id, maxBends: goal?.maxBends ?? 2, monotonic: goal?.monotonic ?? false, hint },
  };
}

/** For each algorithm: the example to begin with, and the family and the order of further graphs. */
export const PREDICTED: readonly (readonly [method: string, example: string, Family, order: number])[] = [
  ["maximal-b0", "fig3", "maximal-s3-free", 9],
  ["maximal-b1", "three-phases", "maximal-m-free", 11],
  ["cactus-b0", "mc-free", "cactus-mc-free", 9],
  ["cactus-b1m", "cactus", "cactus", 9],
  ["outerplanar-b2m", "five-cases", "outerplanar", 9],
];

/** The id of the exercise in which an algorithm's whole run is predicted. */
export const predictionId = (method: string): string => `predict-${method}`;
