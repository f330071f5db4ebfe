/** Bringing the progress in step with the task on show. Only `setScene` and the opening of a task use this. */
import { pageOf } from "../content/course.ts";
import { type Attempt, mergeAttempts, type Work, withEarlier, workOf } from "../model/progress.ts";
import { type Scene, wasShown } from "../model/scene.ts";
import { documentText } from "../model/stored.ts";
import { pageTaskKey, progressKey } from "../model/task.ts";
import { same } from "../model/versions.ts";
import { documentOf, sceneOf, startOf } from "../state/documents.ts";
import { isSent } from "../state/exercise-identity.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt } from "../state/practice.ts";

export function amendAttempt(lab: Lab, key: string, change: Partial<Attempt>): void {
  const attempt = { ...attemptAt(lab, key), ...change };
  if (same(attempt, attemptAt(lab, key))) return;
  lab.progress = { ...lab.progress, attempts: new Map(lab.progress.attempts).set(key, attempt) };
}

/** Keeps some work on a task where undo leads back to it, also after a reload. */
export function keepEarlier(lab: Lab, key: string, work: Work): void {
  const known = attemptAt(lab, key);
  amendAttempt(lab, key, { earlier: withEarlier(known.earlier ?? [], work) });
}

/** The key in the progress of the task on show. A task in a lecture is only being shown, and has none. */
export function keyOnShow({ activity, scene }: Lab): string | null {
  return activity.kind === "task" && scene.task ? progressKey(scene.task) : null;
}

/** The only place where a tick is given. Work that has come with a link or a file earns none. */
export function credit(lab: Lab): void {
  const { activity } = lab;
  const { task } = activity.desk.scene;
  const [key, wasEarned] = [keyOnShow(lab), activity.earned];
  activity.earned = Boolean(task && lab.facts.standing?.earned);
  if (!activity.earned || !task || !key || activity.kind !== "task" || activity.visiting) return;
  const { source, ask } = task;
  if (!wasEarned && source.kind === "exercise" && ask?.kind === "draw") lab.solved = activity.desk.scene;
  const ticks = new Set(lab.progress.ticks).add(key);
  if (source.kind === "page") {
    const isTicked = (_: unknown, part: number) => ticks.has(pageTaskKey(source.page, part));
    if (pageOf(source.page)?.tasks.every(isTicked)) ticks.add(`page:${source.page}`);
  }
  if (ticks.size > lab.progress.ticks.size) lab.progress = { ...lab.progress, ticks };
}

/** The scene as an attempt holds it. */
export function workOn(scene: Scene): Pick<Attempt, "document" | "paths"> {
  const { paths } = scene.drawing;
  const isBegun =
    scene.task?.source.kind === "exercise" && !wasShown(scene) && paths?.some((path) => path.length > 0);
  return { document: JSON.parse(documentText(documentOf(scene))), paths: isBegun ? paths : null };
}

/**
 * Keeps the task's scene in the progress. Work from a link or a file is only being looked at, so it takes the
 * place of the student's own when they change it, and not before. A task that arrived solved is kept only if the
 * student already has its tick.
 */
export function record(lab: Lab): void {
  const { activity } = lab;
  const { scene } = activity.desk;
  const key = keyOnShow(lab);
  if (activity.kind !== "task" || !key || !scene.task?.ready) return;
  // The attempt at an exercise that was sent is all that Practise knows of that exercise.
  if (isSent(key) && !attemptAt(lab, key).document) amendAttempt(lab, key, workOn(sceneOf(startOf(scene))));
  const known = attemptAt(lab, key);
  if (!known.document && scene.task.replies.length === 0 && !activity.desk.own) return;
  const mine = { ...known, ...workOn(scene) };
  const isBorrowed = activity.earned && lab.facts.standing?.earned && !lab.progress.ticks.has(key);
  if (activity.visiting && (isBorrowed || same(workOf(mine), workOf(activity.visiting)))) return;
  amendAttempt(lab, key, activity.visiting ? mergeAttempts(undefined, mine, known) : mine);
  activity.visiting = null;
  const { source } = scene.task;
  if (source.kind === "page") amendAttempt(lab, `page:${source.page}`, { part: source.part });
}

/** The scene with the page's next task, if the task on show is done and the next goes on with its drawing. */
export function nextOnSameScene(lab: Lab): Scene | null {
  const { scene } = lab.activity.desk;
  const source = scene.task?.source;
  if (source?.kind !== "page" || !lab.facts.standing?.done) return null;
  const part = source.part + 1;
  const next = pageOf(source.page)?.tasks[part];
  if (!next || next.fresh) return null;
  return { ...scene, task: { source: { ...source, part }, ask: next.ask, ready: true, replies: [] } };
}
