/** Putting documents and places in front of the user. */
import { exampleDocument, FIRST_EXAMPLE } from "../content/examples.ts";
import { emptied } from "../model/drawing.ts";
import { isLecture, lectureOf } from "../model/lecture.ts";
import { EMPTY_SCENE, freshRun, type Scene } from "../model/scene.ts";
import { hasWork, type Stored } from "../model/stored.ts";
import { progressKey } from "../model/task.ts";
import { Desk } from "../state/activity.ts";
import { foundIn, sceneOf } from "../state/documents.ts";
import { isSent } from "../state/exercise-identity.ts";
import type { Lab } from "../state/lab.ts";
import { arrivalAt } from "../state/lectures.ts";
import { unknownNotice } from "../state/unknown.ts";
import { openTask, resumeSaved, takeIn } from "./attempts.ts";
import { closeDialog } from "./dialogs.ts";
import { warnFurther } from "./messages.ts";
import { enter, noteChanges } from "./transitions.ts";
import { setPanels, setPresenting } from "./ui.ts";
import { showScene } from "./walking.ts";

/** The desk for a scene that the progress does not keep. */
const deskNameOf = ({ mode }: Scene) => (mode === "sandbox" ? mode : "explore");

const BRING_BACK = "Bring back my lecture";

/** What a notice says about documents that could not be taken up whole. */
function warningsAbout(documents: readonly Stored[]): string[] {
  const all = documents.flatMap((one) => [one, ...(one.scenes ?? [])]);
  const rejected = all.map(foundIn).find((found) => found instanceof Error);
  return [...unknownNotice(all), ...(rejected ? [rejected.message] : [])];
}

/** Throws if the page cannot show the document, or one of its scenes. */
export function check(_: Lab, document: Stored): void {
  if (document.sceneNow || !isLecture(document)) sceneOf(document.sceneNow ?? document);
  for (const [index, scene] of (document.scenes ?? []).entries()) arrivalAt(scene, index);
}

function openLecture(lab: Lab, document: Stored, isChapter = false): void {
  const lecture = lectureOf(document);
  const now = document.sceneNow && sceneOf(document.sceneNow);
  if (!isChapter) lab.lecture = lecture;
  const index = Math.min(document.sceneIndex ?? 0, lecture.scenes.length - 1);
  showScene(lab, isChapter ? lecture : null, index, { now, quietly: true });
}

/** A drawing that replaces another is looked at in the same way, unless its document says more. */
function withManner(scene: Scene, before: Scene): Scene {
  const next = {
    ...scene,
    hideVerdict: scene.hideVerdict || before.hideVerdict,
    pseudocode: scene.pseudocode || before.pseudocode,
    coarse: scene.coarse || before.coarse,
    speed: scene.speed === 1 ? before.speed : scene.speed,
  };
  return next.hideVerdict && !scene.hideVerdict ? { ...next, run: freshRun(next) } : next;
}

/** What was on the scene's desk, or the lecture before, is one undo away. An exercise without work is resumed. */
export function openDocument(lab: Lab, document: Stored, resume = !hasWork(document)): void {
  if (isLecture(document)) {
    const before = lab.lecture;
    // A scene that cannot be shown is refused now, while the lecture before is still there.
    check(lab, document);
    if (before.scenes.length > 0) lab.beforeReplacing();
    noteChanges(lab);
    openLecture(lab, document);
    // A lecture that has replaced the user's and has not been changed is not yet theirs.
    if (lab.former?.label !== BRING_BACK)
      lab.former = before.scenes.length > 0 ? { label: BRING_BACK, lecture: before } : null;
    const lines = ["This lecture has taken the place of yours. Yours is also saved under File → Open."];
    if (lab.former && !lab.ui.confined) lab.ui.notice = { kind: "info", lines, offer: { label: BRING_BACK } };
  } else {
    const scene = sceneOf(document);
    const [key, kind] = [scene.task && progressKey(scene.task), deskNameOf(scene)] as const;
    const old = lab.desks.get(kind);
    if (key) openTask(lab, scene, key, resume);
    else {
      if (old?.own) lab.beforeReplacing();
      const desk = new Desk(old ? withManner(scene, old.scene) : scene);
      desk.past = old ? [...old.past, old.scene] : [];
      lab.desks.set(kind, desk);
      enter(lab, { kind }, desk);
    }
    // A guest must not cover its host's page unasked.
    if (document.present && lab.ui.ownsPage) {
      setPresenting(lab, true);
      setPanels(lab, document.present);
    }
  }
  warnFurther(lab, warningsAbout([document]));
}

/** Opens a document as the user's own work, which keeps its save when another drawing replaces it. */
export function openOwn(lab: Lab, document: Stored): void {
  openDocument(lab, document);
  if (lab.activity.kind !== "task") lab.activity.desk.own = true;
}

/** Opens a document in place of all desks, so that undo does not lead back. An author's is shown as it is. */
export function openAfresh(lab: Lab, document: Stored, from: "link" | "author"): void {
  const [desks, { beforeReplacing }] = [lab.desks, lab];
  // In a guest, the reader's pace and drawer outlast a change of the author's graph.
  const manner = from === "author" && !lab.ui.ownsPage ? lab.scene : EMPTY_SCENE;
  const { pseudocode, coarse, speed } = manner;
  lab.desks = new Map();
  lab.beforeReplacing = () => {};
  try {
    const set = { pseudocode: document.pseudocode || pseudocode, coarse: document.coarse || coarse };
    openDocument(
      lab,
      { ...document, ...set, speed: document.speed ?? speed },
      from === "link" && !hasWork(document),
    );
  } catch (error) {
    lab.desks = desks;
    throw error;
  } finally {
    lab.beforeReplacing = beforeReplacing;
  }
  lab.activity.desk.past = lab.activity.kind === "task" && from === "link" ? lab.activity.desk.past : [];
  if (from === "author" && lab.former) [lab.former, lab.ui.notice] = [null, null];
}

/** The documents of a save. */
export interface Saved {
  /** The one in front comes last. */
  readonly documents: readonly Stored[];
  readonly cleared: readonly Stored[];
  /** Whether the one in front is a chapter of the course, or is other work on a task than the progress has. */
  readonly front?: "chapter" | "visiting";
}

/**
 * Opens a save, each document in place of its desk. One of an unknown mode may need another's desk; those
 * that lose theirs are returned, to be saved as they are. The progress has the latest work on a task,
 * but a save that the user has chosen shows its own, as a file does.
 */
export function restore(
  lab: Lab,
  { documents, cleared, front }: Saved,
  whose: "own" | "latest" | "chosen",
): Stored[] {
  const [homes, last] = [new Map<string, Stored>(), documents.at(-1)];
  const deskless: Stored[] = [];
  let show = () => {};
  for (const document of documents) {
    const isChapter = document === last && front === "chapter";
    const scene = isLecture(document) ? null : sceneOf(document);
    const key = scene?.task && progressKey(scene.task);
    if (!scene) {
      if (!isChapter) [lab.lecture, lab.former] = [lectureOf(document), null];
      show = () => openLecture(lab, document, isChapter);
    } else if (key) {
      const isVisit = document === last && (front === "visiting" || whose === "chosen");
      // Replies that the progress lacks have been forgotten on purpose, unless this tab could not store them.
      const isLacking = whose === "own" || !document.replies?.length;
      if (!isVisit && isLacking && (hasWork(document) || isSent(key)))
        takeIn(lab, scene, key, document === last);
      show = () => (isVisit ? openTask(lab, scene, key, false) : resumeSaved(lab, scene, key));
    } else {
      const [name, desk] = [deskNameOf(scene), new Desk(scene)] as const;
      deskless.push(...[homes.get(name) ?? []].flat());
      homes.set(name, document);
      const taken = cleared.map(sceneOf).filter((one) => deskNameOf(one) === name);
      const past = taken.flatMap((one) => [
        one,
        { ...EMPTY_SCENE, mode: one.mode, drawing: emptied(one.drawing) },
      ]);
      desk.past = scene.drawing.ids.length === 0 ? past.slice(0, -1) : past;
      desk.own = true;
      lab.desks.set(name, desk);
      show = () => enter(lab, { kind: name }, desk, true);
    }
  }
  show();
  warnFurther(lab, warningsAbout(documents));
  return deskless;
}

/** Gives the way back to all that is open now, undo history and all. */
export function setAside(lab: Lab): () => void {
  const { activity, lecture } = lab;
  const desks = new Map(lab.desks);
  return () => {
    const { scene } = activity.desk;
    const key = activity.kind === "task" && scene.task && progressKey(scene.task);
    [lab.desks, lab.lecture, lab.former] = [desks, lecture, null];
    closeDialog(lab);
    if (key) openTask(lab, scene, key, !activity.visiting);
    else enter(lab, activity, activity.desk, true);
    lab.changed();
  };
}

/** Goes to the desk of this name as it was left. "choosing" shows what there is to practise. */
export function goTo(lab: Lab, name: "explore" | "sandbox" | "choosing", quietly = false): void {
  const home = name === "choosing" ? "explore" : name;
  const blank: Stored = { graph: { vertices: [], edges: [] }, mode: "sandbox" };
  const desk =
    lab.desks.get(home) ?? new Desk(sceneOf(home === "sandbox" ? blank : exampleDocument(FIRST_EXAMPLE)));
  lab.desks.set(home, desk);
  closeDialog(lab);
  enter(lab, { kind: name }, desk, quietly);
}

/** Has `listener` called before another drawing or lecture takes the place of the user's own. */
export function onReplacing(lab: Lab, listener: () => void): void {
  lab.beforeReplacing = listener;
}
