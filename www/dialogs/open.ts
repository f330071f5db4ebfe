import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import { on, typedIn } from "../views/events.ts";
import { button, iconButton } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

/** An entry in the list of autosaves. */
export interface SavedWork {
  readonly description: string;
  readonly open: () => void;
  readonly remove: () => void;
}

export function openingDialog(
  savedWork: () => SavedWork[],
  act: Can<"readFile" | "readTyped" | "closeDialog">,
): Dialog {
  let text = "";
  let saves = savedWork();
  const choose = on((event: Event) => {
    const field = event.target as HTMLInputElement;
    const file = field.files?.[0];
    field.value = "";
    return file && act.readFile(file);
  });
  const saved = ({ description, open, remove }: SavedWork) => {
    const restore = () => {
      open();
      act.closeDialog();
    };
    const forget = () => {
      remove();
      saves = savedWork();
    };
    return html`<li>${button(description, restore)}${iconButton("close", `Delete ${description}`, forget)}</li>`;
  };
  const keep = (event: Event) => {
    text = typedIn(event);
  };
  return {
    title: "Open",
    kind: "form",
    content: () => html`
      <label class="field">A file <input type="file" @change=${choose}></label>
      <textarea aria-label="Or type or paste a graph" rows="5" spellcheck="false" autocapitalize="off"
        placeholder="Or type or paste: a-b, b-c, c-a" @input=${keep}></textarea>
      <p class="hint">Edge lists, CSV, adjacency lists and matrices, graph6, sparse6, DOT, GraphML, GML, DIMACS, PACE
        and JSON. You can also drop a file on the page, or paste into it.</p>
      <div class="actions">${button("Read the text", () => act.readTyped(text), { class: "primary" })}</div>
      ${saves.length > 0 ? html`<h3>Saved in this browser</h3><ul class="menu saves">${saves.map(saved)}</ul>` : nothing}`,
  };
}
