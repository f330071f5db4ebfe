import { html, nothing } from "lit";
import { readFile, readTyped } from "../actions/read.ts";
import type { Lab } from "../state/lab.ts";
import type { SavedWork } from "../state/ui.ts";
import { button, iconButton, typedIn } from "../views/parts.ts";

export function showOpen(lab: Lab): void {
  let text = "";
  let saves = lab.ui.savedWork();
  const choose = lab.on((event: Event) => {
    const field = event.target as HTMLInputElement;
    const file = field.files?.[0];
    field.value = "";
    return file && readFile(lab, file);
  });
  const saved = ({ description, open, remove }: SavedWork) => {
    const restore = () => {
      open();
      lab.setDialog(null);
    };
    const forget = () => {
      remove();
      saves = lab.ui.savedWork();
    };
    return html`<li>${button(lab, description, restore)}${iconButton(lab, "close", `Delete ${description}`, forget)}</li>`;
  };
  const keep = (event: Event) => {
    text = typedIn(event);
  };
  lab.setDialog({
    title: "Open",
    kind: "form",
    content: () => html`
      <label class="field">A file <input type="file" @change=${choose}></label>
      <textarea aria-label="Or type or paste a graph" rows="5" spellcheck="false" autocapitalize="off"
        placeholder="Or type or paste: a-b, b-c, c-a" @input=${keep}></textarea>
      <p class="hint">Edge lists, CSV, adjacency lists and matrices, graph6, sparse6, DOT, GraphML, GML, DIMACS, PACE
        and JSON. You can also drop a file on the page, or paste into it.</p>
      <div class="actions">${button(lab, "Read the text", () => readTyped(lab, text), { class: "primary" })}</div>
      ${saves.length > 0 ? html`<h3>Saved in this browser</h3><ul class="menu saves">${saves.map(saved)}</ul>` : nothing}`,
  });
}
