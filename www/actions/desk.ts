/** The moves that other actions are made of. They take any drawing or desk, so views do not get them. */

import { type Drawing, requireDrawable } from "../model/drawing.ts";
import type { Arrival, Mode } from "../model/settings.ts";
import type { Desk, Place } from "../state/desk.ts";
import type { Lab } from "../state/lab.ts";
import { NOTHING } from "../state/ui.ts";
import { clearMarks } from "./marking.ts";
import { pause } from "./player.ts";

/** Whether one drawing has replaced the other, rather than grown out of it. */
function areUnrelated(before: Drawing, after: Drawing): boolean {
  if (before.ids === after.ids || (before.ids.length === 0 && after.ids.length === 1)) return false;
  const known = new Set(before.ids);
  return after.ids.length > 0 && !after.ids.some((id) => known.has(id));
}

/** Drops whatever referred to the previous graph. */
function forgetGraph(lab: Lab): void {
  pause(lab);
  lab.draft = null;
  lab.ui.pointed = null;
  lab.ui.newLayer = null;
  lab.ui.notice = null;
}

/** Puts a desk in front of the user. */
export function showDesk(lab: Lab, mode: Mode, desk: Desk): void {
  lab.desks.set(mode, desk);
  if (mode === "exercise") lab.exercises.set(desk.exerciseKey, desk);
  if (desk.lesson) lab.pages.set(desk.lesson.page, desk);
  lab.mode = mode;
  lab.ui.practising = false;
  lab.ui.tab = "steps";
  lab.ui.front = mode === "tour" && desk.activity === "explore" ? "graph" : "grid";
  lab.arrival = { by: "fit" };
  forgetGraph(lab);
  lab.ui.selection = NOTHING;
}

/** Makes an edit, as one entry in the undo history. */
export function commit(lab: Lab, drawing: Drawing, spoken: string, by: Arrival["by"] = "stay"): void {
  lab.draft = null;
  requireDrawable(drawing.ids.length, drawing.edges.length);
  const before = lab.drawing;
  if (drawing === before) return;
  const { history, step } = lab.desk;
  const method = step === null ? null : lab.facts.main.method;
  const move = (place: Place): Place => {
    history.push(drawing, place);
    // Mid-run the player stays at its step, as long as the same algorithm goes on with the same drawing.
    const goesOn =
      step !== null &&
      drawing.ids.length > 0 &&
      !areUnrelated(before, drawing) &&
      lab.facts.main.method === method &&
      step < lab.stepCount;
    return goesOn ? place : { ...place, step: null, stepped: false };
  };
  travel(lab, move, spoken, by);
}

/** Moves in the undo history, and brings the rest of the state along. `move` says where the player goes if the graph changes. */
export function travel(
  lab: Lab,
  move: (from: Place) => Place,
  spoken: string,
  by: Arrival["by"] = "stay",
): void {
  const { desk, ui } = lab;
  const before = desk.history.current;
  lab.draft = null;
  const place = move(desk.place);
  const after = desk.history.current;
  desk.touched = true;
  if (desk.answer === "impossible") desk.answer = null;
  lab.arrival = { by: areUnrelated(before, after) ? "fit" : by };
  if (before.ids !== after.ids || before.edges !== after.edges) {
    [desk.proof, desk.without, desk.beneath] = [null, null, []];
    desk.algorithm = place.algorithm;
    // The finished paths would give away a verdict that is hidden.
    desk.step = place.step ?? (ui.verdictHidden ? 0 : null);
    desk.stepped = place.stepped;
    desk.range = null;
    clearMarks(lab);
    forgetGraph(lab);
  }
  const { vertices, edge } = ui.selection;
  const isGone = edge || vertices.some((vertex) => before.ids[vertex] !== after.ids[vertex]);
  ui.selection = isGone ? NOTHING : { ...ui.selection, joining: false };
  ui.spoken = spoken;
}
