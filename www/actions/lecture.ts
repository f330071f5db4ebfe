/** Building a lecture, and walking through one. */
import { chapters } from "../content/course.ts";
import { wasm } from "../engine/index.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { chapterLecture, type Lecture } from "../model/lecture.ts";
import type { Range } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import type { Lab } from "../state/lab.ts";
import { asLectureScene, changesOnShow, deckOf } from "../state/lectures.ts";
import { closeDialog, setDialog } from "./dialogs.ts";
import { say } from "./messages.ts";
import { goTo } from "./open.ts";
import { pause, seek, stepBack, stepForward } from "./player.ts";
import { amendScene } from "./scene.ts";
import { setVerdictHidden } from "./showing.ts";
import { showScene } from "./walking.ts";

/** The activity, if it shows a scene of the user's own lecture. */
const ownScene = ({ activity }: Lab) => (activity.kind === "lecture" && !activity.chapter ? activity : null);

/** Changes the lecture. The scene on show stays if it is still there, and otherwise the nearest takes its place. */
function amend(lab: Lab, change: Partial<Lecture>): void {
  const [most] = wasm.lectureLimits();
  if ((change.scenes?.length ?? 0) > most) throw new Error(`A lecture may have up to ${most} scenes.`);
  const shown = ownScene(lab);
  const stored = shown && lab.lecture.scenes[shown.index];
  [lab.lecture, lab.former] = [{ ...lab.lecture, ...change }, null];
  if (lab.ui.notice?.offer) lab.ui.notice = null;
  if (!shown) return;
  const { scenes } = lab.lecture;
  const index = scenes.findIndex(({ graph }) => graph === stored?.graph);
  const { dialog } = lab.ui;
  if (index >= 0) shown.index = index;
  else if (scenes.length > 0)
    showScene(lab, null, Math.min(shown.index, scenes.length - 1), { quietly: true });
  else goTo(lab, "explore", true);
  lab.ui.dialog = dialog;
}

function amendScenes(lab: Lab, index: number, change: Partial<Stored>): void {
  amend(lab, {
    scenes: lab.lecture.scenes.map((scene, at) => (at === index ? { ...scene, ...change } : scene)),
  });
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
  amend(lab, { scenes: [...lab.lecture.scenes, asLectureScene(lab, "from here")] });
  say(lab, `Added scene ${lab.lecture.scenes.length}.`);
}

/** Puts the changes to a scene in the lecture: those with which it was `left`, or those that are on show. */
export function keepChanges(lab: Lab, left?: number): void {
  const index = left ?? ownScene(lab)?.index ?? -1;
  const scene = lab.lecture.scenes[index];
  const change = scene && (left === undefined ? changesOnShow(lab) : lab.unkept.get(scene.graph));
  if (!scene || !change) return;
  amend(lab, { scenes: lab.lecture.scenes.with(index, change(scene)) });
  say(lab, "The lecture has your changes now.");
}

/** Puts back a scene that has been removed, or a lecture that has been replaced. */
export function bringBack(lab: Lab): void {
  if (lab.former) amend(lab, { unknown: undefined, ...lab.former.lecture });
}

export function nameLecture(lab: Lab, title: string): void {
  amend(lab, { title });
}

export function editScene(lab: Lab, index: number, words: { title: string } | { note: string }): void {
  amendScenes(lab, index, words);
  const shown = ownScene(lab);
  if (shown?.index !== index) return;
  shown.start = { ...shown.start, ...words };
  amendScene(lab, words);
}

export function setSceneSteps(lab: Lab, index: number, [first, last]: Range): void {
  amendScenes(lab, index, { step: null, steps: [first, last] });
  if (ownScene(lab)?.index === index) showScene(lab, null, index);
}

export function moveScene(lab: Lab, from: number, to: number): void {
  const { scenes } = lab.lecture;
  const scene = scenes[from];
  if (!scene || !scenes[to]) return;
  amend(lab, { scenes: scenes.toSpliced(from, 1).toSpliced(to, 0, scene) });
  say(lab, `Scene ${from + 1} is now scene ${to + 1}.`);
}

export function removeScene(lab: Lab, index: number): void {
  const { lecture } = lab;
  amend(lab, { scenes: lecture.scenes.toSpliced(index, 1) });
  lab.former = { label: `Put scene ${index + 1} back`, lecture };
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

/** The user's lecture as a Beamer document, once the search has found what its scenes need. */
export const makeDeck = (lab: Lab, link: string | null): Promise<string> =>
  deckOf(lab.lecture, link, lab.search);

/** Goes to the start of a scene nearby, if there is one. */
export function turnScene(lab: Lab, by: number): void {
  const { activity } = lab;
  if (activity.kind === "lecture") showScene(lab, activity.chapter, activity.index + by);
}

/** What a clicker's forward key does: it uncovers a proof or a still, takes the next step, or turns the scene. */
export function advance(lab: Lab): void {
  const { range, covered, waiting } = lab.facts;
  if (covered && range[0] === range[1]) setVerdictHidden(lab, false);
  else if (lab.activity.kind === "lecture" && lab.step === range[1]) turnScene(lab, 1);
  else if (!waiting) stepForward(lab);
}

export function retreat(lab: Lab): void {
  const { activity } = lab;
  if (activity.kind !== "lecture" || lab.step > lab.facts.range[0]) stepBack(lab);
  else if (activity.index > 0) {
    turnScene(lab, -1);
    if (lab.step < lab.facts.range[1]) seek(lab, lab.facts.range[1]);
  }
}
