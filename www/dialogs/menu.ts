import { html } from "lit";
import type { Can } from "../actions/index.ts";
import type { MenuEntry } from "../views/menu.ts";
import { button } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export function menuDialog(title: string, entries: readonly MenuEntry[], act: Can<"closeDialog">): Dialog {
  const rows = entries.map(([name, action, options]) => {
    const choose = (source: HTMLElement) => {
      act.closeDialog();
      return action(source);
    };
    return html`<li>${button(name, choose, options)}</li>`;
  });
  return { title, kind: "dropdown", content: () => html`<ul class="menu">${rows}</ul>` };
}
