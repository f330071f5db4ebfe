import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { catalogue } from "../content/catalogue.ts";
import { button, icon } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export interface ExercisesSlice {
  /** The key of the exercise on show. That of a graded one is its id. */
  readonly current: string;
  readonly opened: readonly { readonly key: string; readonly title: string; readonly solved: boolean }[];
}

/** Lists the graded exercises, and after them those that the user has made or been sent. */
export function exercisesDialog(
  { current, opened }: ExercisesSlice,
  act: Can<"openExercise" | "closeDialog" | "showExerciseMaker">,
): Dialog {
  const row = (key: string, name: string, note: string) => {
    const choose = () => {
      act.openExercise(key);
      act.closeDialog();
    };
    const solved = opened.find((other) => other.key === key)?.solved;
    const tick = solved ? html`<span class="good">${icon("check")}solved</span>` : "";
    const text = html`<span><b>${name}</b> ${note} ${tick}</span>`;
    return html`<li>${button(text, choose, { pressed: key === current })}</li>`;
  };
  const { exercises } = catalogue();
  const graded = exercises.map(({ id, title, summary }, index) => row(id, `${index + 1}. ${title}`, summary));
  const others = opened
    .filter(({ key }) => !exercises.some(({ id }) => id === key))
    .map(({ key, title }) => row(key, title || "Exercise", ""));
  const make = () => act.showExerciseMaker("explored");
  return {
    title: "Exercises",
    kind: "exercises",
    content: () =>
      html`<ul class="menu">${graded}${others}</ul>${button("Make one from your graph", make, { class: "tinted" })}`,
  };
}
