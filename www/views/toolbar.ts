/** The one row of tools that a phone has room for. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { PictureKind } from "../model/settings.ts";
import { type Content, choice, menuButton } from "./parts.ts";
import { type UndoSlice, undoButtons } from "./stage-tools.ts";

export interface ToolbarSlice {
  /** The picture on screen, where only one fits. */
  readonly front: PictureKind | null;
  /** `null` where there is nothing to undo or redo. */
  readonly history: UndoSlice | null;
}

const PICTURES = [
  ["graph", "Graph"],
  ["grid", "Grid"],
] as const;

export function toolbarView(
  { front, history }: ToolbarSlice,
  method: Content,
  act: Can<"showPicture" | "showDialog" | "undo" | "redo">,
): TemplateResult {
  return html`<div class="toolbar">
    ${front ? choice("Picture", PICTURES, front, act.showPicture) : method}
    <div class="group">
      ${history ? undoButtons(history, act) : nothing}
      ${menuButton("Tools", (anchor) => act.showDialog({ kind: "tools", anchor }))}
    </div>
  </div>`;
}
