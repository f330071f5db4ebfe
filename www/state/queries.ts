/** What follows from the state, where actions or several slices need to know. */

import { isStill, type Position, positionOf } from "../model/scene.ts";
import type { Guide, PictureKind, Tab } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import { documentOf } from "./documents.ts";
import type { ReadonlyLab } from "./lab.ts";

export const isEmpty = ({ drawing }: ReadonlyLab): boolean => drawing.ids.length === 0;

/** In a lecture or a figure, a stray click must change nothing. */
export const isLocked = ({ ui }: ReadonlyLab): boolean => ui.figure || (ui.presenting && !ui.unlocked);

export const isProving = ({ facts }: ReadonlyLab): boolean =>
  facts.main.outline.proof !== null || facts.waiting;

export const isPredicting = ({ scene }: ReadonlyLab): boolean => scene.task?.ask?.kind === "predict";

/** Whether an author or Practise has chosen what is on show, so that the method is not the user's to choose. */
export const isSetTask = ({ scene: { task } }: ReadonlyLab): boolean =>
  task !== null && task.source.kind !== "player";

export const isEditable = (lab: ReadonlyLab): boolean =>
  lab.scene.mode === "explore" &&
  lab.facts.look.layers.graph &&
  !isLocked(lab) &&
  !isPredicting(lab) &&
  !isProving(lab);

/** Whether the finished paths are on show and nobody has stepped yet, so that there is no step to speak of. */
export function isInviting({ facts, scene, step, stepCount }: ReadonlyLab): boolean {
  const { measures, tight } = facts.main.outline;
  const position = positionOf(scene);
  const isUntouched =
    position.step === null && (position.range === null || isStill(position)) && step === stepCount;
  return isUntouched && measures !== null && tight === null;
}

export function guideOf(lab: ReadonlyLab): Guide | null {
  const { scene, activity, ui } = lab;
  if (scene.task?.source.kind === "page") return "page";
  // Before a class, a scene without words leaves all the room to its pictures.
  if (activity.kind === "lecture") return scene.title || scene.note || !ui.presenting ? "scene" : null;
  // The proof of an answer gets all the room.
  if (scene.goal && !isPredicting(lab)) return isProving(lab) ? null : "exercise";
  return scene.mode === "sandbox" ? "paths" : null;
}

/** Whether the proof on show can be closed. One that an author has set stays beside the author's words. */
export function isClosable(lab: ReadonlyLab): boolean {
  const top = lab.scene.proofs.at(-1);
  return top !== undefined && isProving(lab) && !(top.fixed && (lab.ui.confined || guideOf(lab)));
}

export const hasPictures = ({ ui }: ReadonlyLab): boolean => ui.panels.has("graph") || ui.panels.has("grid");

export function offeredTabs(lab: ReadonlyLab): Tab[] {
  const tabs: Tab[] = ["steps"];
  if (guideOf(lab) === "page") return tabs;
  if (!lab.facts.secret) tabs.push("why");
  if (lab.activity.kind === "explore" && lab.scene.mode === "explore" && !isLocked(lab)) tabs.push("text");
  return tabs;
}

export function tabOf(lab: ReadonlyLab): Tab {
  if (lab.facts.explanation) return "why";
  return lab.activity.typing && offeredTabs(lab).includes("text") ? "text" : "steps";
}

/** Whether the pseudocode can be opened: by itself, or under the note of a lecture's scene. */
export const hasCode = (lab: ReadonlyLab): boolean =>
  !isProving(lab) && !lab.drawing.paths && !lab.facts.isAsked && (guideOf(lab) ?? "scene") === "scene";

export function isSideOpen(lab: ReadonlyLab): boolean {
  if (lab.ui.figure || !lab.ui.panels.has("steps")) return false;
  const isCodeOpen = lab.scene.pseudocode && hasCode(lab);
  return isCodeOpen || tabOf(lab) !== "steps" || guideOf(lab) !== null || !hasPictures(lab);
}

export function showsCode(lab: ReadonlyLab): boolean {
  const isWanted = lab.scene.pseudocode || guideOf(lab) === null;
  return isWanted && hasCode(lab) && isSideOpen(lab) && tabOf(lab) === "steps";
}

/** The picture on screen where only one fits. An empty graph has nothing on its grid. */
export const frontOf = (lab: ReadonlyLab): PictureKind =>
  isEmpty(lab) && lab.scene.mode === "explore" ? "graph" : lab.activity.front;

/** The steps at which a press leaves the player. It passes over those that change nothing on screen. */
export function stopsOf(lab: ReadonlyLab): readonly number[] | "every step" {
  const { rounds, stops } = lab.facts.main.outline;
  return lab.scene.coarse ? rounds : showsCode(lab) ? "every step" : stops;
}

/**
 * The scene on show as a document. It names the method that its steps count along, even if nobody chose that,
 * and it opens in Present if it is being presented.
 */
export function documentOnShow({ activity, facts, ui }: ReadonlyLab): Stored {
  const { scene } = activity.desk;
  // Outside its lecture, a still has all its steps.
  const free = <T extends Position>(one: T): T => (isStill(one) ? { ...one, range: null } : one);
  const stored = documentOf({ ...scene, run: free(scene.run), proofs: scene.proofs.map(free) });
  const counts = scene.run.step !== null || scene.run.range !== null || scene.proofs.length > 0;
  const algorithm = (counts && facts.main.method) || stored.algorithm;
  return { ...stored, algorithm, present: ui.presenting ? [...ui.panels] : null };
}

/** Whether the choice of things to practise takes the place of the pictures. */
export const isChoosing = ({ activity, ui }: ReadonlyLab): boolean =>
  activity.kind === "choosing" && !ui.presenting;
