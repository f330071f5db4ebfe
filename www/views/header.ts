import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { type Mode, PANELS, type Panel } from "../model/settings.ts";
import { helpEntry, type MenuActions, menuEntries } from "./menu.ts";
import { button, choice, iconButton } from "./parts.ts";

export interface HeaderSlice {
  readonly mode: Mode;
  readonly panels: ReadonlySet<Panel>;
  readonly verdictHidden: boolean;
  readonly confined: boolean;
  readonly presenting: boolean;
  readonly ownsPage: boolean;
  readonly narrow: boolean;
}

type HeaderActions = MenuActions & Can<"switchMode" | "togglePanel" | "setVerdictHidden">;

const MODE_NAMES = [
  ["explore", "Explore"],
  ["sandbox", "Sandbox"],
  ["exercise", "Exercises"],
  ["tour", "Tour"],
] as const;

const PANEL_NAMES: Record<Panel, string> = { graph: "Graph", grid: "Grid", steps: "Steps" };

function presenterTools(
  { panels, verdictHidden, confined }: HeaderSlice,
  act: HeaderActions,
): TemplateResult {
  return html`<div class="tools">
    <div class="group" role="group" aria-label="Panels">
      ${PANELS.map((panel) =>
        button(PANEL_NAMES[panel], () => act.togglePanel(panel), {
          class: "chip",
          pressed: panels.has(panel),
          disabled: panels.has(panel) && panels.size === 1,
        }),
      )}
    </div>
    ${button("Hide verdict", () => act.setVerdictHidden(!verdictHidden), { pressed: verdictHidden })}
    ${confined ? nothing : button("Examples", () => act.showDialog({ kind: "examples" }))}
    ${button("Exit", () => act.present(false), { class: "outlined" })}
  </div>`;
}

/** The menus: in a row, or behind one button where it is narrow. */
function menus({ confined, narrow }: HeaderSlice, act: MenuActions): TemplateResult {
  if (narrow) return iconButton("menu", "Menu", (anchor) => act.showDialog({ kind: "menu", anchor }));
  return html`${menuEntries(confined, act).map(([name, action]) => button(name, action))}
    ${iconButton("help", ...helpEntry(act))}`;
}

export function headerView(slice: HeaderSlice, verdict: TemplateResult, act: HeaderActions): TemplateResult {
  const { mode, confined, presenting, ownsPage } = slice;
  const logo = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M2 15h8q3 0 3-3V3" /><path d="M7 20h15" /></svg>`;
  const brand = html`<div class=${presenting ? "spoken" : "brand"} role=${ownsPage ? "heading" : nothing}
    aria-level=${ownsPage ? 1 : nothing}>${logo}<span>EPG Lab</span></div>`;
  if (presenting) return html`<div class="top">${brand}${verdict}${presenterTools(slice, act)}</div>`;
  return html`<div class="top">
    ${brand}
    ${confined ? nothing : choice("Mode", MODE_NAMES, mode, act.switchMode)}
    ${verdict}
    <div class="tools">${menus(slice, act)}</div>
  </div>`;
}
