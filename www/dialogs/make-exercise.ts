import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { typedIn } from "../views/events.ts";
import { button, checkbox, choice } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

/** Asks what the exercise on the graph on show is to be. */
export function exerciseMaker(act: Can<"createExercise">): Dialog {
  let form = { title: "", maxBends: 1, monotonic: false, hint: "" };
  const fill = (change: Partial<typeof form>) => {
    form = { ...form, ...change };
  };
  const create = () => {
    const { title, ...goal } = form;
    act.createExercise(title, goal);
  };
  const set = (key: "title" | "hint") => (event: Event) => fill({ [key]: typedIn(event) });
  const limits = [0, 1, 2, 3].map((bends) => [bends, String(bends)] as const);
  return {
    title: "Make an exercise",
    kind: "form",
    content: () => html`
      <label class="field">Title <input type="text" @input=${set("title")}></label>
      <div class="row"><span>Most bends in a path</span>
        ${choice("Most bends in a path", limits, form.maxBends, (maxBends) => fill({ maxBends }))}
        ${checkbox("Monotonic", form.monotonic, (monotonic) => fill({ monotonic }))}</div>
      <label class="field">Hint <input type="text" @input=${set("hint")}></label>
      <p class="hint">The goal may be out of reach: students can answer “This is impossible”.</p>
      <div class="actions">${button("Create", create, { class: "primary" })}</div>`,
  };
}
