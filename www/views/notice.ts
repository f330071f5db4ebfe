import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import type { Notice } from "../model/settings.ts";
import { type Content, iconButton } from "./parts.ts";

/** The latest warning or error. It stays until it is dismissed or the graph changes. */
export function noticeView(notice: Notice | null, act: Can<"dismissNotice">): Content {
  if (!notice) return nothing;
  return html`<div class="notice ${notice.kind}" role="alert">
    <div>${notice.lines.map((line) => html`<p>${line}</p>`)}</div>
    ${iconButton("close", "Dismiss", act.dismissNotice)}
  </div>`;
}
