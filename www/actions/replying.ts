/** Replying to the task on show, whatever its kind. */
import { guard, type Picked } from "../engine/index.ts";
import { type Edge, labelOf, sameEdge } from "../model/drawing.ts";
import type { Marks } from "../model/marks.ts";
import { centred, withPaths } from "../model/path-edits.ts";
import { wasShown } from "../model/scene.ts";
import { NO_DRAFT, type Reply } from "../model/task.ts";
import { facesOf } from "../state/evaluate.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt } from "../state/practice.ts";
import { isPredicting, isSetTask } from "../state/queries.ts";
import { isPicking, markingOf } from "../state/tasks.ts";
import { closeDialog } from "./dialogs.ts";
import { amendAttempt, keepEarlier, keyOnShow, workOn } from "./earning.ts";
import { commit } from "./editing.ts";
import { notify, say } from "./messages.ts";
import { pause } from "./player.ts";
import { amendScene, setScene, settledBy, withDrawingReply, withReplyTo } from "./scene.ts";
import { loadTask } from "./transitions.ts";
import { select } from "./ui.ts";

/** Hands in a reply. After a right prediction the run takes its step. */
export function reply(lab: Lab, given: Reply): void {
  const { activity } = lab;
  const [before, key] = [lab.facts.standing, keyOnShow(lab)];
  if (!before) return;
  pause(lab);
  [activity.heldFace, activity.pointed, activity.reading] = [null, null, false];
  setScene(lab, withReplyTo(activity.desk.scene, given, settledBy(lab)));
  const { ruling, step } = lab.facts.standing ?? {};
  if (ruling?.miss) {
    activity.front = ruling.paths || lab.drawing.paths ? "grid" : "graph";
    const isRepeated = given.kind === "impossible" && before.ruling?.miss;
    if (key && !isRepeated) amendAttempt(lab, key, { misses: attemptAt(lab, key).misses + 1 });
  } else if (ruling?.right && before.step !== null && step !== before.step) {
    // Once a path has come, the grid is the news.
    if (!before.question?.marking) activity.front = "grid";
    amendScene(lab, { run: { ...lab.scene.run, step: before.step + 1 } });
  }
}

/** Gives the answer away. Where paths are to be drawn, a solution comes onto the grid. */
export function showMe(lab: Lab): void {
  const [key, { paths: own }] = [keyOnShow(lab), workOn(lab.scene)];
  reply(lab, { kind: "showMe" });
  const { goal, drawing } = lab.scene;
  if (!goal || !lab.facts.feedback?.possible) return;
  if (key && own) keepEarlier(lab, key, workOn(withDrawingReply(lab.scene, settledBy(lab))));
  const paths = guard(() => lab.facts.model.bestPaths(goal.monotonic));
  commit(lab, withPaths(drawing, centred(paths)), "A solution is on the grid.");
  select(lab, {});
}

/** Forgets the replies. After a look at the solution, undo no longer leads back to it. */
export function startAgain(lab: Lab): void {
  const { activity, drawing } = lab;
  const { desk } = activity;
  if (!desk.scene.task) return;
  const task = { ...desk.scene.task, replies: [] };
  const hasLooked = wasShown(desk.scene);
  select(lab, {});
  if (task.ask?.kind === "predict") {
    amendScene(lab, { task: { ...task, ready: false }, run: { ...desk.scene.run, step: task.ask.steps[0] } });
    loadTask(lab);
  } else if (!drawing.paths) amendScene(lab, { task, proofs: [] });
  else
    commit(lab, { ...drawing, paths: drawing.ids.map(() => []) }, "The grid is empty again.", "stay", {
      task,
    });
  if (hasLooked && drawing.paths) desk.past = [];
}

export function toggleHint({ activity }: Lab): void {
  activity.hintShown = !activity.hintShown;
}

/** Predicts from the present step, or from the first if the run is at its end; or stops. */
export function setPredicting(lab: Lab, on: boolean): void {
  if (isSetTask(lab) || on === isPredicting(lab)) return;
  const { step, scene } = lab;
  const { main, range } = lab.facts;
  const { method } = main;
  pause(lab);
  if (!on)
    amendScene(lab, {
      task: null,
      run: { ...scene.run, step: scene.proofs.length > 0 ? scene.run.step : step },
    });
  else if (method === null || method.startsWith("best"))
    notify(
      lab,
      "info",
      "These paths come from no single algorithm. Choose one, and its steps can be predicted.",
    );
  else {
    const from = step === range[1] ? range[0] : step;
    const ask = { kind: "predict", method, steps: [from, range[1]] } as const;
    const task = { source: { kind: "player" }, ask, ready: false, replies: [] } as const;
    closeDialog(lab);
    amendScene(lab, { task, compare: null, run: { ...scene.run, method, step: from } });
    loadTask(lab);
  }
}

export function pick(lab: Lab, value: Picked): void {
  if (!lab.facts.standing?.done) reply(lab, { kind: "pick", value });
}

export function chooseNumber(lab: Lab, which: number, value: number): void {
  const chosen = lab.facts.standing?.draft.numbers ?? [];
  const numbers = [0, 1].map((index) => (index === which ? value : (chosen[index] ?? null)));
  reply(lab, { kind: "draft", value: { ...NO_DRAFT.value, numbers } });
}

/** Hands in what is marked, or the numbers that are chosen. */
export function checkAnswer(lab: Lab): void {
  const numbers = lab.facts.standing?.draft.numbers.filter((value) => value !== null) ?? [];
  const marks = markingOf(lab)?.marks;
  reply(lab, marks ? { kind: "marks", value: marks } : { kind: "numbers", value: numbers });
}

const enterMarks = (lab: Lab, marks: Marks) => reply(lab, { kind: "draft", value: { marks, numbers: [] } });

function faceName(lab: Lab, face: number): string {
  return (facesOf(lab.facts.model)[face] ?? []).map((vertex) => labelOf(lab.drawing, vertex)).join("-");
}

/** Joins two faces, or parts them. Both keep their nodes. */
export function linkFaces(lab: Lab, link: Edge): void {
  const marking = markingOf(lab);
  if (marking?.kind !== "links") return;
  const { marks } = marking;
  const others = marks.links.filter((other) => !sameEdge(link, other));
  const joins = others.length === marks.links.length;
  const [faces, links] = [[...new Set([...marks.faces, ...link])], joins ? [...others, link] : others];
  enterMarks(lab, { ...marks, faces, links });
  say(lab, `${joins ? "Joined" : "Parted"} ${link.map((face) => faceName(lab, face)).join(" and ")}.`);
}

/** Takes a tap on a vertex or a face, whichever is to be marked. So many marks as are asked for make a reply. */
export function mark(lab: Lab, index: number): void {
  const marking = markingOf(lab);
  if (!marking) return;
  const { kind, marks, most, held } = marking;
  const name = kind === "vertices" ? labelOf(lab.drawing, index) : faceName(lab, index);
  if (isPicking(lab)) pick(lab, kind === "faces" ? { face: index } : { vertex: index });
  else if (kind !== "links") {
    const others = marks[kind].filter((other) => other !== index);
    const adds = others.length === marks[kind].length;
    enterMarks(lab, { ...marks, [kind]: adds ? [...others, index] : others });
    say(lab, `${name} is ${adds ? "" : "no longer "}marked.`);
    if (adds && others.length + 1 === most) checkAnswer(lab);
  } else if (held === null || held === index) {
    enterMarks(lab, { ...marks, faces: [...new Set([...marks.faces, index])] });
    lab.activity.heldFace = held === null ? index : null;
    say(lab, held === null ? `${name} has a node. Choose a face to join it to.` : `${name} is let go.`);
  } else linkFaces(lab, [held, index]);
}
