/** Moving through the steps of the run or the proof on show. */
import { clamp } from "../geometry.ts";
import { type Scene, withTop } from "../model/scene.ts";
import { type Range, STEP_MS } from "../model/settings.ts";
import { NO_DRAFT } from "../model/task.ts";
import { same } from "../model/versions.ts";
import { NOTHING } from "../state/activity.ts";
import type { Lab } from "../state/lab.ts";
import { isPredicting, stopsOf } from "../state/queries.ts";
import { attempt } from "./messages.ts";
import { amendScene, setScene, withReplyTo } from "./scene.ts";

function following(lab: Lab): number {
  const [{ step, stepCount }, stops] = [lab, stopsOf(lab)];
  return stops === "every step" ? step + 1 : (stops.find((stop) => stop > step) ?? stepCount);
}

/** Tells the task that the steps from `first` to `last` have been on show. A proof opened on the way is a detour. */
function withSeen(lab: Lab, scene: Scene, first: number, last: number): Scene {
  const { task, proofs } = scene;
  const { standing } = lab.facts;
  if (!task || standing?.done || proofs.some(({ fixed }) => !fixed)) return scene;
  const saw = { kind: "saw", value: [first, last] } as const;
  const replies = [...task.replies.filter((reply) => !same(reply, saw)), saw];
  return task.ask?.kind === "watch" ? { ...scene, task: { ...task, replies } } : scene;
}

/** With `pressed`, the player has gone one press on, so the steps that it passes over count as seen. */
function moveTo(lab: Lab, step: number, pressed = false): void {
  const { activity, facts, step: from } = lab;
  const { scene } = activity.desk;
  const [first, last] = facts.range;
  if (first === last && facts.covered) return;
  const reached = facts.waiting ? Math.min(step, 2 ** 31) : clamp(Math.min(step, facts.limit), first, last);
  const run = scene.proofs.length > 0 ? scene.run : { ...scene.run, method: facts.main.method };
  let next = withTop({ ...scene, run, explanation: null }, { step: reached });
  next = withSeen(lab, next, pressed ? Math.min(from + 1, reached) : reached, reached);
  // Taking a step dismisses the ruling on show, by an empty draft. A step back before the first reply adds that
  // draft too: a task without replies would jump forward to its first question when it is opened again.
  const isNoted = facts.standing?.ruling
    ? reached !== from
    : reached < from && scene.task?.replies.length === 0;
  if (isPredicting(lab) && scene.proofs.length === 0 && isNoted) next = withReplyTo(next, NO_DRAFT, null);
  // A selection fades the other paths, and would hide what the step draws.
  [activity.selection, activity.rewoundFrom] = [NOTHING, null];
  setScene(lab, next);
}

function wait(lab: Lab, ms: number): void {
  const { activity } = lab;
  activity.timer = setTimeout(() => {
    activity.timer = null;
    attempt(lab, () => {
      moveTo(lab, following(lab), true);
      if (lab.step < Math.min(lab.facts.range[1], lab.facts.limit)) wait(lab, STEP_MS);
    });
    lab.changed();
  }, ms / lab.scene.speed);
}

export function seek(lab: Lab, step: number): void {
  pause(lab);
  moveTo(lab, step);
}

/** Goes to the open prediction, which after a wrong reply is the same again, or else to the end. */
export function goToQuestion(lab: Lab): void {
  const { standing, range } = lab.facts;
  if (standing?.ruling) setScene(lab, withReplyTo(lab.activity.desk.scene, NO_DRAFT, null));
  seek(lab, standing?.step ?? range[1]);
  lab.activity.front = standing?.done || standing?.question?.path ? "grid" : "graph";
}

/** Sets the step or the steps as an author does, without rounding them to those that there are now. */
export function preset(lab: Lab, position: { step: number | null } | { range: Range | null }): void {
  setScene(lab, withTop(lab.activity.desk.scene, position));
}

export function stepForward(lab: Lab): void {
  pause(lab);
  moveTo(lab, following(lab), true);
}

export function stepBack(lab: Lab): void {
  const [{ step }, stops] = [lab, stopsOf(lab)];
  seek(lab, stops === "every step" ? step - 1 : (stops.findLast((stop) => stop < step) ?? 0));
}

export function play(lab: Lab): void {
  const [first, last] = lab.facts.range;
  if (lab.activity.timer !== null || first === last) return;
  if (lab.step === last) moveTo(lab, first);
  wait(lab, STEP_MS / 4);
}

export function pause({ activity }: Lab): void {
  if (activity.timer !== null) clearTimeout(activity.timer);
  activity.timer = null;
}

export function togglePlay(lab: Lab): void {
  if (lab.activity.timer === null) play(lab);
  else pause(lab);
}

/** Sets the pace, or as an author whether the pseudocode is open. */
export function setManner(lab: Lab, manner: Partial<Pick<Scene, "speed" | "coarse" | "pseudocode">>): void {
  amendScene(lab, manner);
}
