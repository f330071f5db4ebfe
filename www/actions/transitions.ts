/** Leaving one activity and entering the next. Other actions are made of this, so views do not get it. */
import { chapters, loadCourse } from "../content/course.ts";
import { generatedDocument, placeOf } from "../content/practice.ts";
import { hasLibrary, loadLibrary } from "../engine/on-demand.ts";
import { messageOf } from "../errors.ts";
import { workOf } from "../model/progress.ts";
import type { Scene } from "../model/scene.ts";
import type { Ask, Task } from "../model/task.ts";
import { same } from "../model/versions.ts";
import { begin, type Desk, type Place } from "../state/activity.ts";
import { documentOf, sceneOf } from "../state/documents.ts";
import { judge } from "../state/evaluate.ts";
import { demandOf } from "../state/exercise-identity.ts";
import { sceneWith } from "../state/kept-work.ts";
import type { Lab } from "../state/lab.ts";
import { changeOf, changesOnShow } from "../state/lectures.ts";
import { attemptAt } from "../state/practice.ts";
import { drawingAsReply, pageTaskOf } from "../state/tasks.ts";
import { keyOnShow, workOn } from "./earning.ts";
import { attempt, notify } from "./messages.ts";
import { goToQuestion, pause } from "./player.ts";
import { amendScene, setScene } from "./scene.ts";

const ownSceneAt = ({ lecture, ui }: Lab, place: Place) =>
  place.kind === "lecture" && !place.chapter && !ui.confined ? lecture.scenes[place.index] : undefined;

/**
 * Notes the changes to a lecture's scene that is about to be left, and says whether there are any.
 * A class that watches a lecture is not told of every switch that the lecturer has tried.
 */
export function noteChanges(lab: Lab): boolean {
  const [change, stored] = [changeOf(lab), ownSceneAt(lab, lab.activity)];
  const isChanged = change === "drawing" || (change === "settings" && !lab.ui.presenting);
  if (stored && isChanged) lab.unkept.set(stored.graph, changesOnShow(lab));
  return isChanged;
}

/** Changes are offered when their scene is left, and whenever it is reached again. */
function offerToKeepChanges(lab: Lab, next: Place, quietly: boolean): void {
  const reached = ownSceneAt(lab, next);
  const place =
    !quietly && noteChanges(lab) ? lab.activity : reached && lab.unkept.has(reached.graph) ? next : null;
  if (place?.kind !== "lecture") return;
  const lines = [`Your changes to scene ${place.index + 1} are not part of the lecture.`];
  const label = `Keep the changes to scene ${place.index + 1}`;
  lab.ui.notice = { kind: "info", lines, offer: ownSceneAt(lab, place) && { label, scene: place.index } };
}

/** With `quietly`, the changes to a lecture's scene that is left are not noted. */
export function enter(lab: Lab, place: Place, desk: Desk, quietly = false): void {
  const { activity: left, ui } = lab;
  pause(lab);
  left.searcher.stop("idle");
  left.trial.stop("idle");
  left.draft = null;
  if (!ui.notice?.lasting) ui.notice = null;
  attempt(lab, () => offerToKeepChanges(lab, place, quietly));
  lab.activity = begin(place, desk, lab.search);
  const { task, mode } = desk.scene;
  if (task?.source.kind === "page") {
    lab.activity.reading = task.source.part === 0;
    if (mode === "explore") lab.activity.front = "graph";
  }
  setScene(lab, { ...desk.scene, task: task && { ...task, ready: false } });
  loadTask(lab);
}

const needsLibrary = (ask: Ask | null, { source }: Task): boolean =>
  ask?.kind === "predict" || (source.kind === "exercise" && placeOf(source.id) !== null);

/** Loads what judges the task on show, at once if it is there already, and then sets the task. */
export function loadTask(lab: Lab): void {
  const { activity } = lab;
  const { task } = activity.desk.scene;
  if (!task || task.ready) return;
  const isPage = task.source.kind === "page";
  const ask = isPage ? (pageTaskOf(activity.desk.scene)?.ask ?? null) : task.ask;
  const load =
    isPage && chapters().length === 0 ? loadCourse : needsLibrary(ask, task) && !hasLibrary() && loadLibrary;
  const isStillWanted = () => lab.activity === activity && activity.desk.scene.task?.source === task.source;
  if (!load) setTask(lab, { ...task, ask, ready: true });
  else
    attempt(lab, async () => {
      await load().catch((error) => {
        if (isStillWanted() && task.source.kind === "player") amendScene(lab, { task: null });
        throw error;
      });
      if (isStillWanted()) loadTask(lab);
    });
}

/** A document only claims to be a generated exercise. One that is not opens as any other exercise. */
function isDisowned(lab: Lab, { source }: Task): boolean {
  if (source.kind !== "exercise" || !source.id || !placeOf(source.id)) return false;
  const stored = documentOf(lab.scene);
  try {
    if (demandOf(generatedDocument(source.id)) === demandOf(stored)) return false;
  } catch (error) {
    notify(lab, "warning", `${messageOf(error)}. Its graph is shown as paths to draw.`);
  }
  const scene = sceneOf({ ...stored, exercise: stored.exercise && { ...stored.exercise, id: undefined } });
  if (lab.activity.kind === "task") lab.activity.visiting = workOn(scene);
  setScene(lab, scene);
  loadTask(lab);
  return true;
}

/** A link to a page that brings no work leads to the student's own. Only the course can tell such a link. */
function resumesInstead(lab: Lab): boolean {
  const { activity, scene, ui } = lab;
  const [key, start] = [keyOnShow(lab), pageTaskOf(scene)?.document];
  if (!key || !start || !ui.ownsPage || activity.kind !== "task" || !activity.visiting?.document)
    return false;
  const isUnbegun = same(workOf(workOn(scene)), workOf(workOn(sceneOf(start))));
  const kept = isUnbegun && sceneWith(scene, attemptAt(lab, key));
  if (!kept) return false;
  activity.visiting = null;
  activity.desk.past.pop();
  setScene(lab, kept);
  loadTask(lab);
  return true;
}

/** The task with the drawing as its last reply. An answer that the student has not made here is `given`. */
export function withFoundDrawing(lab: Lab, scene: Scene, task: Task): Task {
  const reply = drawingAsReply({ ...scene, task });
  const last = task.replies.findLast(({ kind }) => kind === reply?.kind);
  if (!reply || same(reply, last)) return task;
  const { model } = lab.evaluator.evaluate({ ...scene, task: null });
  const after: Task = { ...task, replies: [...task.replies, reply] };
  const [was, is] = [task, after].map((one) => judge(model, scene.drawing, one)?.done);
  if (is && !was) return { ...task, replies: [...task.replies, { kind: "given" }, reply] };
  return last ? after : task;
}

function setTask(lab: Lab, given: Task): void {
  if (isDisowned(lab, given) || resumesInstead(lab)) return;
  const { activity } = lab;
  const { scene } = activity.desk;
  const task = withFoundDrawing(lab, scene, given);
  try {
    const standing = judge(lab.facts.model, scene.drawing, task);
    if (standing?.total === 0) throw new Error("From here on, this run has nothing to predict.");
    // What the task had earned when it was opened is no news.
    activity.earned = standing?.earned ?? false;
    if (standing?.question?.marking) activity.front = "graph";
  } catch (error) {
    amendScene(lab, { task: null });
    notify(lab, "info", messageOf(error));
    return;
  }
  if (activity.kind === "task" && activity.visiting?.document) activity.visiting = workOn({ ...scene, task });
  // The pictures of a page are the page's to choose, and a released document does not name them.
  amendScene(lab, { task, only: pageTaskOf(scene)?.document.only ?? scene.only });
  const { standing, limit } = lab.facts;
  if (task.ask?.kind !== "predict" || task.replies.length > 0 || scene.proofs.length > 0 || !standing) return;
  if (lab.step < limit) goToQuestion(lab);
  else activity.front = standing.question?.path ? "grid" : "graph";
}
