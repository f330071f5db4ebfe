/** Working on an exercise, and making one. */
import { exerciseDocument } from "../content/exercises.ts";
import { generatedDocument, placeOf } from "../content/practice.ts";
import { guard } from "../engine/index.ts";
import { copyPaths, type Drawing, type Goal } from "../model/drawing.ts";
import { graphOf, intersectionEdges } from "../model/graphs.ts";
import { Desk } from "../state/desk.ts";
import type { Lab } from "../state/lab.ts";
import { trackedId } from "../state/practice.ts";
import { attemptAt } from "../state/progress.ts";
import { commit, showDesk } from "./desk.ts";
import { closeDialog } from "./dialogs.ts";
import { notify } from "./messages.ts";
import { openDocument, openOwn } from "./open.ts";
import { replacePaths } from "./paths.ts";
import { noteMiss, notePaths, tick } from "./progress.ts";
import { select } from "./ui.ts";

export function toggleHint({ desk }: Lab): void {
  desk.hintShown = !desk.hintShown;
}

export function callImpossible(lab: Lab): void {
  const { desk } = lab;
  const id = trackedId(desk);
  if (id && desk.answer === null && lab.facts.feedback?.possible) noteMiss(lab, "exercise", id);
  desk.answer = "impossible";
}

export function markSolved(lab: Lab): void {
  const id = trackedId(lab.desk);
  lab.desk.solved = true;
  if (id) tick(lab, "exercise", id);
}

export function showSolution(lab: Lab): void {
  const { goal } = lab.drawing;
  if (!goal) return;
  if (lab.facts.feedback?.possible) {
    const paths = guard(() => lab.facts.model.bestPaths(goal.monotonic));
    replacePaths(lab, paths, "A solution is on the grid.");
  }
  lab.desk.answer = "shown";
  select(lab, {});
}

/** After a look at the solution the history starts afresh too, or an undo would solve the exercise. */
export function startAgain(lab: Lab): void {
  const empty = { ...lab.drawing, paths: lab.drawing.ids.map(() => []) };
  if (lab.desk.answer === "shown") {
    const desk = new Desk(empty);
    desk.activity = "exercise";
    desk.exerciseKey = lab.desk.exerciseKey;
    showDesk(lab, lab.mode, desk);
  }
  const id = trackedId(lab.desk);
  if (id) notePaths(lab, "exercise", id, null);
  commit(lab, empty, "The grid is empty again.");
  lab.desk.answer = null;
  lab.desk.solved = false;
  select(lab, {});
}

/** Opens an exercise as the student left it. The key of a graded or a generated one is its id. */
export function openExercise(lab: Lab, key: string): void {
  const desk = lab.exercises.get(key);
  if (desk) {
    showDesk(lab, "exercise", desk);
    return;
  }
  const blank = placeOf(key) ? generatedDocument(key) : exerciseDocument(key);
  const { paths } = attemptAt(lab, "exercise", key);
  // Progress can come from a file, whose paths need not suit the exercise.
  const suit = paths?.length === blank.graph.vertices.length && intersectionEdges(paths) !== null;
  openDocument(lab, suit ? { ...blank, paths: copyPaths(paths) } : blank);
}

/** Turns a graph into an exercise with an id of its own, which Share then passes on. */
export function createExercise(lab: Lab, drawing: Drawing, title: string, goal: Omit<Goal, "id">): void {
  const id = `own-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  openOwn(lab, { mode: "exercise", title, graph: graphOf(drawing), exercise: { ...goal, id } });
  closeDialog(lab);
  notify(lab, "info", "This is what students will see. Share gives its link and the ways to embed it.");
}
