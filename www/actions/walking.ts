/** Putting a lecture's scene on show. Other actions are made of this, so views do not get it. */
import type { Lecture } from "../model/lecture.ts";
import type { Scene } from "../model/scene.ts";
import { Desk } from "../state/activity.ts";
import type { Lab } from "../state/lab.ts";
import { arrivalAt } from "../state/lectures.ts";
import { enter } from "./transitions.ts";

/** Shows a scene of a chapter or, without one, of the user's lecture: as it begins, or as it is `now`. */
export function showScene(
  lab: Lab,
  chapter: Lecture | null,
  index: number,
  { now, quietly }: { now?: Scene | null; quietly?: boolean } = {},
): void {
  const stored = (chapter ?? lab.lecture).scenes[index];
  if (!stored) return;
  const start = arrivalAt(stored, index);
  const scene = now ? { ...now, title: start.title, note: start.note } : start;
  enter(lab, { kind: "lecture", chapter, index, start }, new Desk(scene), quietly);
}
