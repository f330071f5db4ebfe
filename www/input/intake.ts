/** Graphs that are dropped on the element or pasted into it. */
import type { Can } from "../actions/index.ts";
import { isTyping } from "./keys.ts";

export class Intake {
  /** An element that is confined to its author's graph, or locked for a lecture, takes no other. */
  constructor(
    node: HTMLElement,
    private readonly isConfined: () => boolean,
    private readonly act: Can<"attempt" | "readFile" | "readTyped">,
  ) {
    node.addEventListener("paste", (event) => this.receive(event, event.clipboardData));
    node.addEventListener("drop", (event) => this.receive(event, event.dataTransfer));
    node.addEventListener("dragover", (event) => {
      if (!isConfined() && !isTyping(event)) event.preventDefault();
    });
  }

  /** Opens the file or text of a drop or a paste, unless it is text for a field. */
  receive(event: Event, data: DataTransfer | null): void {
    const { act } = this;
    const file = data?.files[0];
    const text = data?.getData("text/plain") ?? "";
    const isGraph = file !== undefined || (!isTyping(event) && text.trim() !== "");
    if (this.isConfined() || event.defaultPrevented || !isGraph) return;
    event.preventDefault();
    act.attempt(() => (file ? act.readFile(file) : act.readTyped(text)));
  }
}
