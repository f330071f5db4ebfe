import { html } from "lit";
import { openDocument } from "../actions/open.ts";
import { toDrawing } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { button, checkbox, choice, typedIn } from "../views/parts.ts";

/** Turns a graph into an exercise, which Share then passes on. */
export function makeExercise(lab: Lab, work = lab.work): void {
  if (work.ids.length === 0) throw new Error("Draw a graph first: an exercise needs one.");
  const draft = { title: "", maxBends: 1, monotonic: false, hint: "" };
  const create = () => {
    const { title, maxBends, monotonic, hint } = draft;
    openDocument(lab, {
      mode: "exercise",
      title,
      graph: toDrawing(work),
      exercise: { maxBends, monotonic, hint },
    });
    lab.desk.touched = true;
    lab.setDialog(null);
    lab.notify("info", "This is what students will see. Share gives its link and the ways to embed it.");
  };
  const set = (key: "title" | "hint") => (event: Event) => Object.assign(draft, { [key]: typedIn(event) });
  const limits = [0, 1, 2, 3].map((bends) => [bends, String(bends)] as const);
  lab.setDialog({
    title: "Make an exercise",
    kind: "form",
    content: () => html`
      <label class="field">Title <input type="text" @input=${set("title")}></label>
      <div class="row"><span>Most bends in a path</span>
        ${choice(lab, "Most bends in a path", limits, draft.maxBends, (maxBends) => Object.assign(draft, { maxBends }))}
        ${checkbox(lab, "Monotonic", draft.monotonic, (monotonic) => Object.assign(draft, { monotonic }))}</div>
      <label class="field">Hint <input type="text" @input=${set("hint")}></label>
      <p class="hint">The goal may be out of reach: students can answer “This is impossible”.</p>
      <div class="actions">${button(lab, "Create", create, { class: "primary" })}</div>`,
  });
}
