import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import type { Content } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export type ToolGroup = readonly [name: string, tools: Content];

/** Buttons that have no room on the page. It closes at a press, so that the effect is seen. */
export function toolsDialog(title: string, groups: () => ToolGroup[], act: Can<"closeDialog">): Dialog {
  const close = {
    capture: true,
    handleEvent({ target }: Event) {
      if (target instanceof Element && target.closest("button:not([aria-disabled])")) act.closeDialog();
    },
  };
  const row = ([name, tools]: ToolGroup) =>
    tools === nothing
      ? nothing
      : html`<div>${name === title ? nothing : html`<h3>${name}</h3>`}<div class="row" @click=${close}>${tools}</div></div>`;
  return { title, kind: "toolbox", content: () => html`${groups().map(row)}` };
}
