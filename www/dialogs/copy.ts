/** Copying text, and what is left to do where the browser refuses. */
import { html, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";

/** Safari writes only within the user's gesture, so text that is still to come goes in as a promise. */
async function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string") return navigator.clipboard.writeText(text);
  if (typeof ClipboardItem === "undefined") return navigator.clipboard.writeText(await text);
  const blob = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

/**
 * Call this before any wait in the handler of `button`. If the clipboard is refused, the dialog's read-only field
 * is selected; `show` must then put the text in one, unless it is there already.
 */
export async function copyText(
  text: string | Promise<string>,
  button: Element,
  act: Can<"notify">,
  show?: (text: string) => void,
): Promise<void> {
  const dialog = button.closest("dialog");
  const copied = await write(text).then(
    () => true,
    () => false,
  );
  const ready = await text;
  if (copied) return act.notify("info", "Copied.");
  show?.(ready);
  act.notify(
    "warning",
    "This page may not use the clipboard. The text is selected: copy it with Ctrl+C or ⌘C.",
  );
  // The redraw comes first.
  await Promise.resolve();
  const field = dialog?.querySelector<HTMLTextAreaElement>("[readonly]");
  field?.focus();
  field?.select();
}

export const copyField = (text: string): TemplateResult =>
  html`<textarea readonly rows="3" aria-label="Text to copy" .value=${text}
    @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>`;
