/** The one row of tools that a phone has room for. */
import { html, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { PictureKind } from "../model/settings.ts";
import { type Content, choice, menuButton } from "./parts.ts";

const PICTURES = [
  ["graph", "Graph"],
  ["grid", "Grid"],
] as const;

/** `front` is the picture on screen, where only one fits. */
export function toolbarView(
  front: PictureKind | null,
  method: Content,
  history: Content,
  act: Can<"showPicture" | "showDialog">,
): TemplateResult {
  return html`<div class="toolbar">
    ${front ? choice("Picture", PICTURES, front, act.showPicture) : method}
    <div class="group">${history}${menuButton("Tools", (anchor) => act.showDialog({ kind: "tools", anchor }))}</div>
  </div>`;
}
