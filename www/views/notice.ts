import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import type { Notice } from "../model/settings.ts";
import { button, type Content, iconButton } from "./parts.ts";

/** The latest warning or error. It stays until it is dismissed or the graph changes. */
export function noticeView(
  notice: Notice | null,
  act: Can<"dismissNotice" | "keepChanges" | "bringBack">,
): Content {
  if (!notice) return nothing;
  const { offer } = notice;
  const take = () => (offer?.scene === undefined ? act.bringBack() : act.keepChanges(offer.scene));
  return html`<div class="notice ${notice.kind}" role="alert">
    <div>${notice.lines.map((line) => html`<p>${line}</p>`)}${offer ? button(offer.label, take, { class: "tinted" }) : nothing}</div>
    ${iconButton("close", "Dismiss", act.dismissNotice)}
  </div>`;
}

/** It has a row of its own, since it stays until saving works again or the user has had enough of it. */
export function unsavedView(unsaved: boolean, act: Can<"showShare" | "showDialog" | "warnUnsaved">): Content {
  if (!unsaved) return nothing;
  return html`<div class="notice warning unsaved" role="alert">
    <div><p>Your work is not saved: this browser’s storage is blocked or full.</p></div>
    ${button("Keep it as a link", act.showShare)}
    ${button("Delete old saves", () => act.showDialog({ kind: "open" }))}
    ${iconButton("close", "Go on without saving", () => act.warnUnsaved(false))}
  </div>`;
}
