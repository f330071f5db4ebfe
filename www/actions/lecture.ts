/** Building a lecture, and walking through one. */
import { chapters } from "../content/course.ts";
import { wasm } from "../engine/index.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { type Frozen, thawed } from "../frozen.ts";
import { chapterLecture, type Lecture } from "../model/lecture.ts";
import type { Range } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import { currentDocument } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { closeDialog } from "./dialogs.ts";
import { say } from "./messages.ts";
import { switchMode } from "./open.ts";
import { pause, seek, stepBack, stepForward } from "./player.ts";
import { showScene } from "./scenes.ts";
import { setDialog } from "./set-dialog.ts";

function amend(lab: Lab, change: Partial<Lecture>): void {
  const [most] = wasm.lectureLimits();
  if ((change.scenes?.length ?? 0) > most) throw new Error(`A lecture may have up to ${most} scenes.`);
  lab.lecture = { ...lab.lecture, ...change, touched: true };
}

/** The index of the scene of the user's own lecture that is on show. */
function ownScene({ desk: { slide } }: Lab): number | null {
  return slide?.chapter === null ? slide.index : null;
}

function chapterAt(index: number): Lecture {
  const chapter = chapters()[index];
  if (!chapter) throw new Error(`The course has no chapter ${index + 1}.`);
  return chapterLecture(chapter);
}

export async function showLecture(lab: Lab): Promise<void> {
  pause(lab);
  setDialog(lab, { kind: "lecture" });
  // Its link is made there.
  await loadLibrary();
}

/** Adds what is on show: from the present step to the end, or as a still if the player is at the end. */
export function addScene(lab: Lab): void {
  if (lab.drawing.ids.length === 0) throw new Error("Draw a graph first: a scene needs one.");
  const { step, stepCount, range, desk } = lab;
  const scene: Stored = {
    ...currentDocument(lab),
    mode: desk.activity,
    lesson: null,
    page: null,
    step: null,
    steps: step === stepCount ? null : [step, range[1]],
  };
  amend(lab, { scenes: [...lab.lecture.scenes, scene] });
  say(lab, `Added scene ${lab.lecture.scenes.length}.`);
}

export function nameLecture(lab: Lab, title: string): void {
  amend(lab, { title });
}

export function editScene(lab: Lab, index: number, change: Pick<Stored, "title" | "note">): void {
  amend(lab, {
    scenes: lab.lecture.scenes.map((scene, at) => (at === index ? { ...scene, ...change } : scene)),
  });
}

export function setSceneSteps(lab: Lab, index: number, [first, last]: Range): void {
  const ranged = (scene: Stored): Stored => ({ ...scene, step: null, steps: [first, last] });
  amend(lab, { scenes: lab.lecture.scenes.map((scene, at) => (at === index ? ranged(scene) : scene)) });
  if (ownScene(lab) === index) showScene(lab, null, index);
}

export function moveScene(lab: Lab, from: number, to: number): void {
  const { scenes } = lab.lecture;
  const [scene, shown] = [scenes[from], scenes[ownScene(lab) ?? -1]];
  if (!scene || !scenes[to]) return;
  amend(lab, { scenes: scenes.toSpliced(from, 1).toSpliced(to, 0, scene) });
  if (shown) lab.desk.slide = { chapter: null, index: lab.lecture.scenes.indexOf(shown) };
  say(lab, `Scene ${from + 1} is now scene ${to + 1}.`);
}

export function removeScene(lab: Lab, index: number): void {
  const shown = ownScene(lab);
  amend(lab, { scenes: lab.lecture.scenes.toSpliced(index, 1) });
  const { length } = lab.lecture.scenes;
  if (shown === null) return;
  if (length === 0) switchMode(lab, "explore");
  else showScene(lab, null, Math.min(shown > index ? shown - 1 : shown, length - 1));
}

/** Takes a removal back. */
export function insertScene(lab: Lab, index: number, scene: Frozen<Stored>): void {
  const shown = ownScene(lab);
  amend(lab, { scenes: lab.lecture.scenes.toSpliced(index, 0, thawed<Stored>(scene)) });
  if (shown !== null && shown >= index) lab.desk.slide = { chapter: null, index: shown + 1 };
}

export function openScene(lab: Lab, index: number): void {
  showScene(lab, null, index);
  closeDialog(lab);
}

export function openChapter(lab: Lab, index: number): void {
  showScene(lab, chapterAt(index), 0);
  closeDialog(lab);
}

/** Puts a chapter's scenes at the end of the user's lecture. */
export function copyChapter(lab: Lab, index: number): Promise<void> {
  const { title, scenes } = chapterAt(index);
  amend(lab, { title: lab.lecture.title || title, scenes: [...lab.lecture.scenes, ...scenes] });
  return showLecture(lab);
}

/** Goes to the start of a scene nearby, if there is one. */
export function turnScene(lab: Lab, by: number): void {
  const { slide } = lab.desk;
  if (slide) showScene(lab, slide.chapter, slide.index + by);
}

/** What a clicker's forward key does: the next step and, after the last, the next scene. */
export function advance(lab: Lab): void {
  if (lab.desk.slide && lab.step === lab.range[1]) turnScene(lab, 1);
  else stepForward(lab);
}

export function retreat(lab: Lab): void {
  const { slide } = lab.desk;
  if (!slide || lab.step > lab.range[0]) stepBack(lab);
  else if (slide.index > 0) {
    turnScene(lab, -1);
    if (lab.step < lab.range[1]) seek(lab, lab.range[1]);
  }
}
