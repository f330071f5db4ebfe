import { html, type TemplateResult } from "lit";
import type { Term } from "../content/glossary.ts";
import type { ViewHost } from "./events.ts";
import type { Content } from "./parts.ts";

/** A word that opens its definition. A real button could not wrap with its sentence. */
export function term(name: Term, text: Content): TemplateResult {
  function open(this: ViewHost, event: Event) {
    if (event instanceof KeyboardEvent && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    this.showDialog({ kind: "definition", term: name, anchor: event.currentTarget as Element });
  }
  return html`<span class="term" role="button" tabindex="0" title="What does this mean?" @click=${open}
    @keydown=${open}>${text}</span>`;
}
