/** Moving through the steps of the representation on show. */
import { clamp } from "../geometry.ts";
import type { Range } from "../model/settings.ts";
import type { Lab } from "../state/lab.ts";
import { STEP_MS } from "../state/player.ts";
import { stopsOf } from "../state/queries.ts";
import { attempt } from "./messages.ts";
import { select } from "./ui.ts";

function following(lab: Lab): number {
  const { step, stepCount } = lab;
  return stopsOf(lab).find((stop) => stop > step) ?? stepCount;
}

function moveTo(lab: Lab, step: number): void {
  const { desk, ui, stepCount } = lab;
  const reached = clamp(step, ...lab.range);
  desk.step = reached === stepCount ? null : reached;
  desk.stepped = true;
  ui.claim = null;
  if (ui.tab === "why") ui.tab = "steps";
  // A selection fades the other paths, and would hide what the step draws.
  select(lab, {});
}

function wait(lab: Lab, ms: number): void {
  const { player } = lab;
  player.timer = setTimeout(() => {
    player.timer = null;
    attempt(lab, () => {
      moveTo(lab, following(lab));
      if (lab.step < lab.range[1]) wait(lab, STEP_MS);
    });
    lab.changed();
  }, ms / player.speed);
}

export function seek(lab: Lab, step: number): void {
  pause(lab);
  moveTo(lab, step);
}

/** Sets the step as an author does, before the graph's steps need be known; `null` is the end. */
export function presetStep(lab: Lab, step: number | null): void {
  lab.desk.step = step;
}

/** Keeps the player to an author's steps, whose sentences are then shown from the start. */
export function presetRange({ desk }: Lab, range: Range | null): void {
  desk.range = range;
  desk.stepped ||= range !== null;
}

export function stepForward(lab: Lab): void {
  seek(lab, following(lab));
}

export function stepBack(lab: Lab): void {
  const { step } = lab;
  seek(lab, stopsOf(lab).findLast((stop) => stop < step) ?? 0);
}

export function play(lab: Lab): void {
  const [first, last] = lab.range;
  if (lab.player.playing || first === last) return;
  if (lab.step === last) moveTo(lab, first);
  wait(lab, STEP_MS / 4);
}

export function pause({ player }: Lab): void {
  if (player.timer !== null) clearTimeout(player.timer);
  player.timer = null;
}

export function togglePlay(lab: Lab): void {
  if (lab.player.playing) pause(lab);
  else play(lab);
}

export function setSpeed({ player }: Lab, speed: number): void {
  player.speed = speed;
}

export function toggleCoarse({ player }: Lab): void {
  player.coarse = !player.coarse;
}
