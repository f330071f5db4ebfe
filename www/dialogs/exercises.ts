import { html } from "lit";
import { openExercise } from "../actions/exercise.ts";
import { EXERCISES } from "../content/exercises.ts";
import type { Lab } from "../state/lab.ts";
import { bendLimit, button, icon } from "../views/parts.ts";
import { makeExercise } from "./make-exercise.ts";

/** Lists the graded exercises, and after them those that the user has made or been sent. */
export function pickExercise(lab: Lab, anchor: Element): void {
  const row = (title: string, name: string, note: string, open: () => void) => {
    const choose = () => {
      open();
      lab.setDialog(null);
    };
    const tick = lab.exercises.get(title)?.solved
      ? html`<span class="good">${icon("check")}solved</span>`
      : "";
    const text = html`<span><b>${name}</b> ${note} ${tick}</span>`;
    return html`<li>${button(lab, text, choose, { pressed: title === lab.work.title })}</li>`;
  };
  const graded = EXERCISES.map(({ title, maxBends, monotonic }, index) => {
    const goal = `${bendLimit(maxBends)}${monotonic ? ", monotonic" : ""}`;
    return row(title, `${index + 1}. ${title}`, goal, () => openExercise(lab, index));
  });
  const others = [...lab.exercises]
    .filter(([title]) => !EXERCISES.some((exercise) => exercise.title === title))
    .map(([title, desk]) => row(title, title || "Exercise", "", () => lab.showDesk("exercise", desk)));
  const make = () => makeExercise(lab, lab.desks.get("explore")?.history.current);
  lab.setDialog({
    title: "Exercises",
    kind: "exercises",
    anchor,
    content: () =>
      html`<ul class="menu">${graded}${others}</ul>${button(lab, "Make one from your graph", make, { class: "tinted" })}`,
  });
}
