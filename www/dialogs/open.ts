import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { type Preview, previewOf, SMALL_INPUT } from "../model/preview.ts";
import type { ListedSave } from "../store/autosave.ts";
import { on, typedIn } from "../views/events.ts";
import { button } from "../views/parts.ts";
import { previewView } from "../views/preview.ts";
import type { Dialog } from "./dialog.ts";
import { savesView } from "./saves.ts";

export function openingDialog(
  listSaves: () => ListedSave[],
  act: Can<"readFile" | "readTyped" | "closeDialog">,
): Dialog {
  let text = "";
  let preview: Preview | null = null;
  let saves = listSaves();
  const choose = on((event: Event) => {
    const field = event.target as HTMLInputElement;
    const file = field.files?.[0];
    field.value = "";
    return file && act.readFile(file);
  });
  const after = (opened: boolean) => {
    if (opened) act.closeDialog();
    else saves = listSaves();
  };
  const type = on(async (event: Event) => {
    const typed = typedIn(event);
    text = typed;
    const read = typed.trim() !== "" && typed.length <= SMALL_INPUT ? await previewOf(typed) : null;
    if (text === typed) preview = read;
  });
  const hint = () =>
    text.length > SMALL_INPUT
      ? "This text is too long for a preview."
      : "Edges, lists and matrices as books, notebooks and chats show them; CSV, graph6, sparse6, DOT, GraphML, GML, DIMACS and JSON. You can also drop a file on the page, or paste into it.";
  const shown = () =>
    preview
      ? previewView(preview, (format) => act.readTyped(text, format))
      : html`<p class="hint">${hint()}</p>`;
  return {
    title: "Open",
    kind: "form",
    content: () => html`
      <label class="field">A file <input type="file" @change=${choose}></label>
      <textarea aria-label="Or type or paste a graph" rows="5" spellcheck="false" autocapitalize="off"
        placeholder="Or type or paste: a-b, b-c, c-a" aria-invalid=${preview !== null && "error" in preview} @input=${type}></textarea>
      <div class="reading" role="status">${shown()}</div>
      <div class="actions">${button("Read the text", () => act.readTyped(text), { class: "primary" })}</div>
      ${savesView(saves, after)}`,
  };
}
