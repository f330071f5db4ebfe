/** Menus, and buttons that have no room on the page. Both close at a press, so that the effect is seen. */
import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import type { Content } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export type ToolGroup = readonly [name: string, tools: Content];

const closing = (act: Can<"closeDialog">) => ({
  capture: true,
  handleEvent({ target }: Event) {
    if (target instanceof Element && target.closest("button:not([aria-disabled])")) act.closeDialog();
  },
});

export function menuDialog(title: string, rows: readonly Content[], act: Can<"closeDialog">): Dialog {
  const items = rows.filter((row) => row !== nothing).map((row) => html`<li>${row}</li>`);
  const content = html`<ul class="menu" @click=${closing(act)}>${items}</ul>`;
  return { title, kind: "dropdown", content: () => content };
}

export function toolsDialog(title: string, groups: () => ToolGroup[], act: Can<"closeDialog">): Dialog {
  const close = closing(act);
  const row = ([name, tools]: ToolGroup) =>
    tools === nothing
      ? nothing
      : html`<div>${name === title ? nothing : html`<h3>${name}</h3>`}<div class="row" @click=${close}>${tools}</div></div>`;
  return { title, kind: "toolbox", content: () => html`${groups().map(row)}` };
}
