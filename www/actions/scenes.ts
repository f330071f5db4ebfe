/** Putting a lecture's scenes in front of the user. Only other actions use this. */

import { requireDrawable } from "../model/drawing.ts";
import { isStill, type Lecture } from "../model/lecture.ts";
import { fromDocument } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { understood } from "../state/unknown.ts";
import { showDesk } from "./desk.ts";
import { forgetPrepared, takeUpPrepared } from "./prepared.ts";

/** Shows a scene of a chapter or, without one, of the user's lecture. What is done to it there is not kept. */
export function showScene(lab: Lab, chapter: Lecture | null, index: number): void {
  const scene = (chapter ?? lab.lecture).scenes[index];
  if (!scene) return;
  requireDrawable(scene.graph.vertices.length, scene.graph.edges.length);
  const stored = understood(scene);
  const desk = fromDocument(stored.mode === "tour" ? { ...stored, mode: "explore" } : stored);
  desk.slide = { chapter, index };
  if (scene.steps) desk.step = scene.steps[0];
  showDesk(lab, "lecture", desk);
  forgetPrepared(lab);
  takeUpPrepared(lab, { ...stored, present: null });
  if (isStill(scene)) desk.range = [lab.stepCount, lab.stepCount];
}
