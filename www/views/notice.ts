import { html, nothing } from "lit";
import type { Lab } from "../state/lab.ts";
import { type Content, iconButton } from "./parts.ts";

/** The latest warning or error. It stays until it is dismissed or the graph changes. */
export function noticeView(lab: Lab): Content {
  const { notice } = lab.ui;
  if (!notice) return nothing;
  return html`<div class="notice ${notice.kind}" role="alert">
    <div>${notice.lines.map((line) => html`<p>${line}</p>`)}</div>
    ${iconButton(lab, "close", "Dismiss", () => Object.assign(lab.ui, { notice: null }))}
  </div>`;
}
