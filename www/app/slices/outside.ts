/** What the element, the site's pages and the stores may know of the state. */
import { lectureDocument } from "../../model/lecture.ts";
import type { Scene } from "../../model/scene.ts";
import { documentText, type Stored } from "../../model/stored.ts";
import { workIn } from "../../model/versions.ts";
import { documentOf } from "../../state/documents.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { lectureOnShow } from "../../state/lectures.ts";
import { documentOnShow } from "../../state/queries.ts";
import type { Saving } from "../../store/autosave.ts";

/** How many cleared drawings a save keeps for each desk. */
const MOST_CLEARED = 5;

const texts = new WeakMap<object, { text: string; work: string }>();

/** A document is written again only when the value that it is `of` has been replaced. */
function written(of: object, document: () => Stored) {
  const stored = texts.has(of) ? null : document();
  if (stored) texts.set(of, { text: documentText(stored), work: JSON.stringify(workIn({ ...stored })) });
  return texts.get(of) ?? { text: "", work: "" };
}

function savingOf(lab: ReadonlyLab): Saving {
  const { activity, lecture } = lab;
  const desks = [...lab.desks.values()];
  const kept = (scene: Scene) => written(scene, () => documentOf(scene));
  const inLecture = activity.kind === "lecture" ? activity : null;
  const hasLecture = lecture.scenes.length > 0 && inLecture?.chapter !== null;
  const all = [
    ...(hasLecture ? [written(lecture, () => lectureDocument(lecture))] : []),
    ...desks.filter((desk) => desk !== activity.desk).map(({ scene }) => kept(scene)),
    inLecture ? written({}, () => lectureOnShow(lab) ?? documentOnShow(lab)) : kept(activity.desk.scene),
  ];
  const cleared = desks.flatMap(({ past, scene }) => {
    const isCleared = (one: Scene, at: number) =>
      one.drawing.ids.length > 0 && (past[at + 1] ?? scene).drawing.ids.length === 0;
    return past.filter(isCleared).slice(-MOST_CLEARED);
  });
  const isVisit = activity.kind === "task" && activity.visiting !== null;
  return {
    documents: all.map(({ text }) => text),
    cleared: cleared.map((scene) => kept(scene).text),
    front: inLecture?.chapter ? "chapter" : isVisit ? "visiting" : undefined,
    work: String(all.map(({ work }) => work).sort()),
  };
}

export const readerOf = (lab: ReadonlyLab) =>
  ({
    drawing: () => lab.drawing,
    position: () => ({ step: lab.step, stepCount: lab.stepCount }) as const,
    progress: () => lab.progress,
    playing: () => lab.activity.timer !== null,
    /** Whether the proof on show waits for the search. */
    waiting: () => lab.facts.waiting,
    /** Whether a gesture is under way. */
    drafting: () => lab.activity.draft !== null,
    /** The scene in which an exercise was last solved. */
    solved: () => lab.solved,
    /** A copy of the whole document: the user's lecture if that is on show, and otherwise the scene. */
    state: (): Stored =>
      (lab.activity.kind === "lecture" && !lab.activity.chapter && lectureOnShow(lab)) || documentOnShow(lab),
    /** A copy of the scene on show if it is the user's own work, and otherwise `null`. */
    ownDocument: () => (lab.activity.desk.own ? documentOnShow(lab) : null),
    saving: () => savingOf(lab),
  }) as const;

export type Reader = ReturnType<typeof readerOf>;
