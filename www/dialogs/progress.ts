import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import { type Progress, progressText } from "../model/progress.ts";
import { on } from "../views/events.ts";
import { button, counted } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";
import { saveFile } from "./files.ts";

export function progressFileDialog(
  read: () => Progress,
  act: Can<"openProgress" | "forgetProgress">,
): Dialog {
  let asking = false;
  const ask = (on: boolean) => () => {
    asking = on;
  };
  const forget = () => {
    asking = false;
    act.forgetProgress();
  };
  const save = () => saveFile("epg-lab-progress.json", progressText(read()), "application/json");
  const open = on((event: Event) => {
    const field = event.target as HTMLInputElement;
    const file = field.files?.[0];
    field.value = "";
    return file && act.openProgress(file);
  });
  const content = () => {
    const done = (prefix: string) => [...read().ticks].filter((key) => key.startsWith(prefix)).length;
    return html`<p role="status">You have done ${counted(done("page:"), "page")} of the course
        and ${counted(done("exercise:"), "exercise")}.</p>
      <p class="hint">A browser may drop what it keeps: Safari does after a week without a visit. A file is safe, and
        also takes your progress to another device. Opening one adds to what is here.</p>
      <label class="field">Open a file <input type="file" accept=".json,application/json" @change=${open}></label>
      ${asking ? html`<p class="aside" role="alert">All ticks and attempts will be gone, unless you have saved them.</p>` : nothing}
      <div class="actions">
        ${button("Save to a file", save, { class: "primary" })}
        ${
          asking
            ? html`${button("Keep them", ask(false), { class: "outlined" })}${button("Forget them", forget, { class: "outlined" })}`
            : button("Start afresh", ask(true), { class: "outlined" })
        }
      </div>`;
  };
  return { title: "Your progress", kind: "form", content };
}
