import { html } from "lit";
import { openDocument } from "../actions/open.ts";
import { EXERCISES, exerciseDocument } from "../content/exercises.ts";
import type { Lab } from "../state/lab.ts";
import { bendLimit, button, icon } from "../views/parts.ts";
import { makeExercise } from "./make-exercise.ts";

export function pickExercise(lab: Lab, anchor: Element): void {
  const rows = EXERCISES.map(({ title, maxBends, monotonic }, index) => {
    const open = () => {
      openDocument(lab, exerciseDocument(index));
      lab.setDialog(null);
    };
    const tick = lab.ui.solvedTitles.has(title) ? html`<span class="good">${icon("check")}solved</span>` : "";
    const text = html`<span><b>${index + 1}. ${title}</b> ${bendLimit(maxBends)}${monotonic ? ", monotonic" : ""} ${tick}</span>`;
    return html`<li>${button(lab, text, open, { pressed: title === lab.work.title })}</li>`;
  });
  const own = () => makeExercise(lab, lab.desks.get("explore")?.history.current);
  lab.setDialog({
    title: "Exercises",
    kind: "exercises",
    anchor,
    content: () =>
      html`<ul class="menu">${rows}</ul>${button(lab, "Make one from your graph", own, { class: "tinted" })}`,
  });
}
