/** The place to choose what to practise, and the generated exercises. */
import { exampleDocument } from "../content/examples.ts";
import { LARGEST_SEED, PREDICTED, setName, type Topic } from "../content/practice.ts";
import { judgeExercise, type Reply } from "../engine/asking.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { randomGraph, wholeNumber } from "../model/random.ts";
import { fromDocument } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { layoutOf } from "../state/layout.ts";
import { firstOpen, setFormOf, setPlaceOf } from "../state/practice.ts";
import { showDesk } from "./desk.ts";
import { openExercise } from "./exercise.ts";
import { stopMarking } from "./marking.ts";
import { pause } from "./player.ts";
import { setPredicting } from "./predict.ts";
import { noteMiss, noteSet, tick } from "./progress.ts";
import { showRuling } from "./ruling.ts";
import { setDialog } from "./set-dialog.ts";

/** Shows what there is to practise. The desks stay as they are. */
export function openPractise(lab: Lab): void {
  pause(lab);
  setDialog(lab, null);
  lab.ui.notice = null;
  lab.ui.practising = true;
}

export function editSetForm({ ui }: Lab, change: Lab["ui"]["setForm"]): void {
  ui.setForm = { ...ui.setForm, ...change };
}

/** Opens a generated exercise as the student left it. */
export async function openGenerated(lab: Lab, id: string): Promise<void> {
  const { desk } = lab;
  await loadLibrary();
  // The student may have gone elsewhere meanwhile.
  if (lab.desk !== desk) return;
  openExercise(lab, id);
  lab.desk.touched = true;
}

/** Goes on with the set that the form names. */
export function openSet(lab: Lab, topic: Topic): Promise<void> {
  const { level, seed } = setFormOf(lab);
  const set = setName(topic, level, wholeNumber(seed, "number of the set", 0, LARGEST_SEED));
  noteSet(lab, set);
  return openGenerated(lab, `${set}-${firstOpen(lab, set)}`);
}

/** Offers the set from its first exercise, without any of the student's work. */
export async function shareSet(lab: Lab): Promise<void> {
  const place = setPlaceOf(lab);
  await loadLibrary();
  if (place) setDialog(lab, { kind: "share-set", first: `${place.set}-1` });
}

/** Has an algorithm's steps predicted on its example or, with `another`, on a random graph. */
export function practisePredicting(lab: Lab, method: string, another: boolean): void {
  const entry = PREDICTED.find(([id]) => id === method);
  if (!entry) return;
  const [, example, family, order] = entry;
  const seed = String(Math.floor(Math.random() * LARGEST_SEED));
  const { graph } = another ? randomGraph({ family, order: String(order), seed }) : exampleDocument(example);
  showDesk(lab, "exercise", fromDocument({ graph, mode: "watch", algorithm: method }));
  lab.desk.layers.niceLabelling = method === "outerplanar-b2m" && !layoutOf(lab).compact;
  setPredicting(lab, true);
}

export function chooseNumber(lab: Lab, which: number, value: number): void {
  const { posed } = lab.desk;
  if (!posed) return;
  posed.numbers = [0, 1].map((index) => (index === which ? value : posed.numbers[index]));
  showRuling(lab, null);
}

function rule(lab: Lab, reply: Reply): boolean {
  const ruling = judgeExercise(lab.desk.exerciseKey, reply);
  showRuling(lab, ruling);
  return ruling.right;
}

/** Leaves the marks on the graph, to be seen and no longer changed. */
function settle(lab: Lab, reply: Reply): void {
  stopMarking(lab);
  if (reply.kind === "marks") lab.desk.flags = { good: reply.value };
  else if (reply.kind === "numbers" && lab.desk.posed) lab.desk.posed.numbers = reply.value;
}

/** Judges what is marked, or the numbers that are chosen. */
export function checkAnswer(lab: Lab): void {
  const { desk } = lab;
  const { marking, posed, exerciseKey } = desk;
  const numbers = posed?.numbers.filter((value) => value !== undefined) ?? [];
  const reply: Reply = marking
    ? { kind: "marks", value: marking.marks }
    : { kind: "numbers", value: numbers };
  if (rule(lab, reply)) {
    desk.solved = true;
    tick(lab, "exercise", exerciseKey);
    settle(lab, reply);
  } else noteMiss(lab, "exercise", exerciseKey);
}

export function showAnswer(lab: Lab): void {
  const solution = lab.desk.posed?.generated?.question?.solution;
  if (!solution) return;
  rule(lab, solution);
  settle(lab, solution);
  lab.desk.answer = "shown";
}

export function answerAgain(lab: Lab): void {
  const { desk } = lab;
  [desk.solved, desk.answer] = [false, null];
  if (desk.posed) desk.posed.numbers = [];
  stopMarking(lab);
  showRuling(lab, null);
}
