/** The one way in which the scene changes. Other actions are made of this, so views do not get it. */
import { type Scene, withFound } from "../model/scene.ts";
import { progressKey, type Reply, type Task, withReply } from "../model/task.ts";
import { sceneWith } from "../state/kept-work.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt } from "../state/practice.ts";
import { drawingAsReply } from "../state/tasks.ts";
import { credit, nextOnSameScene, record, workOn } from "./earning.ts";
import { followSearches, type SearchNews } from "./searching.ts";

/** Puts a scene on show. The search for its graph starts, its replies are credited, and the progress keeps it. */
export function setScene(lab: Lab, scene: Scene): void {
  lab.activity.desk.scene = scene;
  followSearches(lab, newsFor(lab));
  record(lab);
  credit(lab);
  const next = nextOnSameScene(lab);
  if (next?.task) goOnTo(lab, withDrawingReply(next, null), next.task);
}

/** Takes up the page's next task: on the drawing that is on show or, if it has been begun, as it was left. */
function goOnTo(lab: Lab, next: Scene, task: Task): void {
  const { activity } = lab;
  const isVisit = activity.kind === "task" && activity.visiting !== null;
  const kept = isVisit ? null : sceneWith(next, attemptAt(lab, progressKey(task) ?? ""));
  if (isVisit) activity.visiting = workOn(next);
  activity.earned = false;
  setScene(lab, kept?.task ? { ...kept, task: { ...task, replies: kept.task.replies } } : next);
}

/** Changes some fields of the scene on show. */
export function amendScene(lab: Lab, change: Partial<Scene>): void {
  setScene(lab, { ...lab.activity.desk.scene, ...change });
}

export const settledBy = (lab: Lab): number | null =>
  lab.scene.task ? (lab.facts.standing?.settledBy ?? null) : null;

export function withReplyTo(scene: Scene, reply: Reply | null, settled: number | null): Scene {
  return scene.task && reply ? { ...scene, task: withReply(scene.task, reply, settled) } : scene;
}

/** Where the task is to draw or to edit, each new drawing is a reply. */
export const withDrawingReply = (scene: Scene, settled: number | null): Scene =>
  withReplyTo(scene, drawingAsReply(scene), settled);

export function newsFor(lab: Lab): SearchNews {
  return {
    found(report) {
      const scene = withFound(lab.activity.desk.scene, report);
      // The paths that have been found for an edited graph are part of the reply.
      const isReplied = scene.task?.ask?.kind === "edit" && scene.task.replies.length > 0;
      return isReplied ? withDrawingReply(scene, settledBy(lab)) : scene;
    },
    show: (scene) => setScene(lab, scene),
  };
}
