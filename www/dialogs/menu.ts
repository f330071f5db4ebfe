import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { helpEntry, type MenuActions, menuEntries } from "../views/menu.ts";
import { button } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export function menuDialog(confined: boolean, act: MenuActions & Can<"closeDialog">): Dialog {
  const rows = [...menuEntries(confined, act), helpEntry(act)].map(([name, action]) => {
    const choose = () => {
      act.closeDialog();
      return action();
    };
    return html`<li>${button(name, choose)}</li>`;
  });
  return { title: "Menu", kind: "short", content: () => html`<ul class="menu">${rows}</ul>` };
}
