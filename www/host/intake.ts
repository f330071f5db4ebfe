/** Graphs that are dropped on the element or pasted into it. */
import { readFile, readTyped } from "../actions/read.ts";
import type { Lab } from "../state/lab.ts";
import { isTyping } from "./shortcuts.ts";

/** Opens the file or text of a drop or a paste, unless it is text for a field. */
export function receive(lab: Lab, event: Event, data: DataTransfer | null): void {
  const file = data?.files[0];
  const text = data?.getData("text/plain") ?? "";
  const isGraph = file !== undefined || (!isTyping(event) && text.trim() !== "");
  if (lab.ui.confined || event.defaultPrevented || !isGraph) return;
  event.preventDefault();
  lab.attempt(() => (file ? readFile(lab, file) : readTyped(lab, text)));
}

export function acceptGraphs(lab: Lab, node: HTMLElement): void {
  node.addEventListener("paste", (event) => receive(lab, event, event.clipboardData));
  node.addEventListener("drop", (event) => receive(lab, event, event.dataTransfer));
  node.addEventListener("dragover", (event) => {
    if (!lab.ui.confined && !isTyping(event)) event.preventDefault();
  });
}
