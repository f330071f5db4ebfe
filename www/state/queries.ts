/** What follows from the state, where actions or several slices need to know. */
import { type Claim, guard, type Outcome } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Goal } from "../model/drawing.ts";
import type { Guide, Tab } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import type { ReadonlyLab } from "./lab.ts";
import { reasonsOf } from "./study.ts";

export const isEmpty = ({ drawing }: ReadonlyLab): boolean => drawing.ids.length === 0;

/** In a lecture or a figure, a stray click must change nothing. */
export const isLocked = ({ ui }: ReadonlyLab): boolean => ui.figure || (ui.presenting && !ui.unlocked);

export const isProving = ({ facts }: ReadonlyLab): boolean => facts.main.outline.proof !== null;

export const isEditable = (lab: ReadonlyLab): boolean =>
  lab.desk.activity === "explore" &&
  lab.desk.layers.graph &&
  !isLocked(lab) &&
  !lab.desk.marking &&
  !lab.desk.prediction &&
  !isProving(lab);

export const isSandbox = ({ desk }: ReadonlyLab): boolean => desk.activity === "sandbox";

/** The vertex whose path the next stroke draws, or whose path has handles. */
export function activeVertex({ desk, ui }: ReadonlyLab): number | null {
  const undrawn = desk.history.current.paths?.findIndex((path) => path.length === 0) ?? -1;
  return ui.selection.vertices[0] ?? (undrawn < 0 ? null : undrawn);
}

/** Whether the page must keep the bend numbers to itself. */
export function isSecret({ desk, ui }: ReadonlyLab): boolean {
  return ui.verdictHidden || (desk.activity === "exercise" && !desk.solved && desk.answer !== "shown");
}

/** While the class is guessing, the algorithm's name would give the answer away. */
export const isVeiled = (lab: ReadonlyLab): boolean => lab.ui.verdictHidden && lab.step === 0;

/** Whether the finished paths are on show and nobody has stepped yet, so that there is no step to speak of. */
export function isInviting({ facts, desk }: ReadonlyLab): boolean {
  const { measures, tight } = facts.main.outline;
  return desk.step === null && !desk.stepped && measures !== null && tight === null;
}

export function sceneOnShow({ desk: { slide }, lecture }: ReadonlyLab): Frozen<Stored> | undefined {
  return slide ? (slide.chapter ?? lecture).scenes[slide.index] : undefined;
}

export function guideOf(lab: ReadonlyLab): Guide | null {
  if (lab.mode === "tour") return "lesson";
  const scene = sceneOnShow(lab);
  // Before a class, a scene without words leaves all the room to its pictures.
  if (scene) return scene.title || scene.note || !lab.ui.presenting ? "scene" : null;
  // The proof of an answer gets all the room.
  if (lab.desk.activity === "exercise") return isProving(lab) ? null : "exercise";
  return isSandbox(lab) ? "paths" : null;
}

export const hasPictures = ({ ui }: ReadonlyLab): boolean => ui.panels.has("graph") || ui.panels.has("grid");

export function isSideOpen(lab: ReadonlyLab): boolean {
  const { panels, tab, pseudocode } = lab.ui;
  return (
    !lab.ui.figure &&
    panels.has("steps") &&
    (tab !== "steps" || (pseudocode && !isProving(lab)) || guideOf(lab) !== null || !hasPictures(lab))
  );
}

export function offeredTabs(lab: ReadonlyLab): Tab[] {
  const tabs: Tab[] = ["steps"];
  if (lab.desk.lesson) return tabs;
  if (!isSecret(lab)) tabs.push("why");
  if (lab.mode === "explore" && lab.desk.activity === "explore" && !isLocked(lab)) tabs.push("text");
  return tabs;
}

/** The claim that decides whether a goal can be met. */
export const claimOf = ({ monotonic }: Goal): Claim => (monotonic ? "monotonicBends" : "bends");

/** The claim whose evidence the graph shows now. */
export function litClaim(lab: ReadonlyLab): Claim | null {
  const { ui, drawing, desk } = lab;
  if (isSecret(lab) || isEmpty(lab)) return null;
  if (ui.tab === "why" && ui.panels.has("steps")) {
    const reasons = reasonsOf(lab.facts.model);
    const first = lab.facts.summary.outerplanar ? "bends" : "outerplanar";
    return reasons.find(({ claim }) => claim === ui.claim)?.claim ?? first;
  }
  return drawing.goal && drawing.paths && desk.answer !== null && !lab.facts.feedback?.solved
    ? claimOf(drawing.goal)
    : null;
}

/** Where the exercise on the desk stands, if there is one. */
export function outcomeOf({ drawing, facts, desk, drafting }: ReadonlyLab): Outcome | null {
  return drawing.goal ? guard(() => facts.main.run.outcome(desk.answer, drafting)) : null;
}

/** The steps at which a press leaves the player. It passes over those that change nothing on screen. */
export function stopsOf(lab: ReadonlyLab): readonly number[] {
  const { rounds, stops, stepCount } = lab.facts.main.outline;
  if (lab.player.coarse) return rounds;
  const showsCode = isSideOpen(lab) && lab.ui.tab === "steps" && guideOf(lab) === null;
  return showsCode ? Array.from({ length: stepCount }, (_, index) => index + 1) : stops;
}
