/** The moves that edits are made of. They take any drawing, so views do not get them. */
import { type Drawing, requireDrawable } from "../model/drawing.ts";
import { freshRun, haveOneGraph, type Scene, withDrawing } from "../model/scene.ts";
import type { Arrival } from "../model/settings.ts";
import { progressKey } from "../model/task.ts";
import { NOTHING } from "../state/activity.ts";
import type { Lab } from "../state/lab.ts";
import { pause } from "./player.ts";
import { amendScene, setScene, settledBy, withDrawingReply } from "./scene.ts";
import { loadTask, withFoundDrawing } from "./transitions.ts";

/** Whether one drawing has replaced the other, rather than grown out of it. */
function areUnrelated(before: Drawing, after: Drawing): boolean {
  if (before.ids === after.ids || (before.ids.length === 0 && after.ids.length === 1)) return false;
  const known = new Set(before.ids);
  return after.ids.length > 0 && !after.ids.some((id) => known.has(id));
}

/** Shows a scene with another drawing, and drops the passing state that referred to the old one. */
function moveOn(lab: Lab, scene: Scene, spoken: string, by: Arrival["by"]): void {
  const { activity, ui } = lab;
  const [before, after] = [activity.desk.scene.drawing, scene.drawing];
  activity.desk.own = true;
  activity.arrival = { by: areUnrelated(before, after) ? "fit" : by };
  if (!haveOneGraph(before, after)) {
    pause(lab);
    [activity.pointed, activity.newLayer, activity.rewoundFrom, ui.notice] = [null, null, null, null];
  }
  const { vertices, edge } = activity.selection;
  const isGone = edge || vertices.some((vertex) => before.ids[vertex] !== after.ids[vertex]);
  activity.selection = isGone ? NOTHING : { ...NOTHING, vertices };
  ui.spoken = spoken;
  setScene(lab, scene);
}

/** Makes an edit, as one entry in the undo history. `also` changes other fields of the scene with it. */
export function commit(
  lab: Lab,
  drawing: Drawing,
  spoken: string,
  by: Arrival["by"] = "stay",
  also: Partial<Scene> = {},
): void {
  const { desk } = lab.activity;
  const before = desk.scene;
  lab.activity.draft = null;
  requireDrawable(drawing.ids.length, drawing.edges.length);
  if (drawing === before.drawing) return;
  const { step } = before.run;
  const isMidRun = step !== null && before.proofs.length === 0 && step < lab.stepCount;
  const method = isMidRun ? lab.facts.main.method : null;
  const scene = { ...withDrawing(before, drawing), ...also };
  // Moving a vertex is no new reply, and must not put the ruling on the last one away.
  const isReply = drawing.paths !== before.drawing.paths || !haveOneGraph(before.drawing, drawing);
  const next = isReply ? withDrawingReply(scene, "task" in also ? null : settledBy(lab)) : scene;
  desk.past.push(before);
  desk.future = [];
  moveOn(lab, next, spoken, by);
  // Mid-run the player stays at its step, as long as the same algorithm goes on with the same drawing.
  if (
    !isMidRun ||
    drawing.ids.length === 0 ||
    next.run === before.run ||
    areUnrelated(before.drawing, drawing)
  )
    return;
  if (lab.facts.main.method === method && step < lab.stepCount)
    amendScene(lab, { run: { method, step, range: null } });
}

/** The scene that undo or redo leads to. How the drawing is looked at comes back only with another drawing. */
function reached(now: Scene, then: Scene): Scene {
  const { drawing, found, algorithm, title, carried } = then;
  const scene = withDrawing(now, drawing);
  if (haveOneGraph(now.drawing, drawing)) return scene;
  const run = now.hideVerdict && then.run.step === null ? freshRun(now) : then.run;
  const isReplaced = now.drawing.ids.length === 0 || areUnrelated(now.drawing, drawing);
  if (!isReplaced) return { ...scene, found, algorithm, title, carried, run };
  return { ...then, run, task: scene.task, hideVerdict: now.hideVerdict };
}

/** Moves one scene from one end of the history to the other. */
export function travel(lab: Lab, from: Scene[], to: Scene[], spoken: string): void {
  const { activity } = lab;
  const [now, then] = [activity.desk.scene, from.pop()];
  if (!then) return;
  activity.draft = null;
  to.push(now);
  const [task, other] = [now.task, then.task];
  if (
    activity.kind === "task" &&
    task &&
    other &&
    other.source !== task.source &&
    progressKey(other) === progressKey(task)
  ) {
    // This is other work on the same task, with replies of its own. It arrives like a link's, as a change.
    activity.visiting = {};
    moveOn(lab, { ...then, task: { ...other, ready: false } }, spoken, "stay");
    loadTask(lab);
    return;
  }
  const scene = reached(now, then);
  // An answer that undo brings back was credited when it was made, or else is not the student's.
  const replied = scene.task?.ready ? withFoundDrawing(lab, scene, scene.task) : scene.task;
  moveOn(lab, { ...scene, task: replied }, spoken, "stay");
}
