/** Opening the things that there are to practise, and making an exercise. */
import { exampleDocument } from "../content/examples.ts";
import { exerciseDocument } from "../content/exercises.ts";
import {
  generatedDocument,
  LARGEST_SEED,
  PREDICTED,
  predictionId,
  setName,
  type Topic,
} from "../content/practice.ts";
import type { Goal } from "../engine/index.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { graphOf } from "../model/graphs.ts";
import { randomGraph, wholeNumber } from "../model/random.ts";
import { randomName, readNested, type Stored, withoutWork } from "../model/stored.ts";
import { sceneOf } from "../state/documents.ts";
import { isSent } from "../state/exercise-identity.ts";
import type { Lab } from "../state/lab.ts";
import { layoutOf } from "../state/layout.ts";
import { attemptAt, setFormOf, setPlaceOf } from "../state/practice.ts";
import { openTask } from "./attempts.ts";
import { closeDialog, setDialog } from "./dialogs.ts";
import { notify } from "./messages.ts";
import { openDocument } from "./open.ts";

/** More steps than any run of these graphs has. */
const ALL_STEPS = 9999;

export function editSetForm({ ui }: Lab, change: Lab["ui"]["setForm"]): void {
  ui.setForm = { ...ui.setForm, ...change };
}

/** Opens a listed exercise, or one that the user has made or been sent, as the student left it. */
export function openExercise(lab: Lab, key: string): void {
  const sent = isSent(`exercise:${key}`) && attemptAt(lab, `exercise:${key}`).document;
  openDocument(lab, sent ? withoutWork(readNested(sent)) : exerciseDocument(key));
}

/** Opens a generated exercise as the student left it. */
export async function openGenerated(lab: Lab, id: string): Promise<void> {
  const { activity } = lab;
  await loadLibrary();
  // The student may have gone elsewhere meanwhile.
  if (lab.activity === activity) openDocument(lab, generatedDocument(id));
}

/** Goes on with the set that the form names, at its first exercise without a tick. */
export function openSet(lab: Lab, topic: Topic): Promise<void> {
  const { level, seed } = setFormOf(lab);
  const set = setName(topic, level, wholeNumber(seed, "number of the set", 0, LARGEST_SEED));
  let number = 1;
  while (lab.progress.ticks.has(`exercise:${set}-${number}`)) number++;
  return openGenerated(lab, `${set}-${number}`);
}

/** Offers the set from its first exercise, without any of the student's work. */
export async function shareSet(lab: Lab): Promise<void> {
  const place = setPlaceOf(lab);
  await loadLibrary();
  if (place) setDialog(lab, { kind: "share-set", first: `${place.set}-1` });
}

/** Has an algorithm's whole run predicted: as it was left or, with `another`, on a random graph. */
export function practisePredicting(lab: Lab, method: string, another: boolean): void {
  const entry = PREDICTED.find(([id]) => id === method);
  if (!entry) return;
  const [, example, family, order] = entry;
  const seed = String(Math.floor(Math.random() * LARGEST_SEED));
  const { graph } = another ? randomGraph({ family, order: String(order), seed }) : exampleDocument(example);
  const layers = method === "outerplanar-b2m" && !layoutOf(lab).compact ? ["nice-labelling"] : [];
  const exercise = { id: predictionId(method), maxBends: 2 };
  const document: Stored = {
    graph,
    layers,
    mode: "exercise",
    exercise,
    algorithm: method,
    predict: [0, ALL_STEPS],
  };
  openTask(lab, sceneOf(document), `exercise:${exercise.id}`, !another);
}

/** Turns the graph on show into an exercise with an id of its own, which Share then passes on. */
export function createExercise(lab: Lab, title: string, goal: Goal & { hint: string }): void {
  const exercise = { ...goal, id: `own-${randomName()}` };
  openDocument(lab, { mode: "exercise", title, graph: graphOf(lab.drawing), exercise });
  closeDialog(lab);
  notify(lab, "info", "This is what students will see. Share gives its link and the ways to embed it.");
}
