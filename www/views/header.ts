import { html, nothing, type TemplateResult } from "lit";
import { switchMode } from "../actions/open.ts";
import { showExamples } from "../dialogs/examples.ts";
import { showExport } from "../dialogs/export.ts";
import { showKeys } from "../dialogs/keys.ts";
import { showOpen } from "../dialogs/open.ts";
import { showShare } from "../dialogs/share.ts";
import type { Lab } from "../state/lab.ts";
import { PANELS, type Panel } from "../state/ui.ts";
import { button, choice, iconButton } from "./parts.ts";
import { setVerdictHidden, verdictView } from "./verdict.ts";

const MODE_NAMES = [
  ["explore", "Explore"],
  ["sandbox", "Sandbox"],
  ["exercise", "Exercises"],
  ["tour", "Tour"],
] as const;

const PANEL_NAMES: Record<Panel, string> = { graph: "Graph", grid: "Grid", steps: "Steps" };

function presenterTools(lab: Lab, present: (on: boolean) => void): TemplateResult {
  const { panels, verdictHidden } = lab.ui;
  const toggle = (panel: Panel) => panels.delete(panel) || panels.add(panel);
  return html`<div class="tools">
    <div class="group" role="group" aria-label="Panels">
      ${PANELS.map((panel) =>
        button(lab, PANEL_NAMES[panel], () => toggle(panel), {
          class: "chip",
          pressed: panels.has(panel),
          disabled: panels.has(panel) && panels.size === 1,
        }),
      )}
    </div>
    ${button(lab, "Hide verdict", () => setVerdictHidden(lab, !verdictHidden), { pressed: verdictHidden })}
    ${lab.ui.confined ? nothing : button(lab, "Examples", () => showExamples(lab))}
    ${button(lab, "Exit", () => present(false), { class: "outlined" })}
  </div>`;
}

/** The menus: in a row, or behind one button where it is narrow. */
function menus(lab: Lab, present: (on: boolean) => void): TemplateResult {
  const { confined, narrow } = lab.ui;
  const all: [name: string, action: () => void, offered: boolean][] = [
    ["Examples", () => showExamples(lab), !confined],
    ["Open", () => showOpen(lab), !confined],
    ["Export", () => showExport(lab), true],
    ["Share", () => showShare(lab), !confined],
    ["Present", () => present(true), true],
  ];
  const entries = all.filter(([, , offered]) => offered);
  if (!narrow) {
    return html`${entries.map(([name, action]) => button(lab, name, action))}
      ${iconButton(lab, "help", "Help and keys", () => showKeys(lab))}`;
  }
  entries.push(["Help and keys", () => showKeys(lab), true]);
  const rows = entries.map(([name, action]) => {
    const choose = () => {
      lab.setDialog(null);
      action();
    };
    return html`<li>${button(lab, name, choose)}</li>`;
  });
  const content = () => html`<ul class="menu">${rows}</ul>`;
  return iconButton(lab, "menu", "Menu", (anchor) =>
    lab.setDialog({ title: "Menu", kind: "short", anchor, content }),
  );
}

export function headerView(lab: Lab, present: (on: boolean) => void): TemplateResult {
  const { confined, presenting, ownsPage } = lab.ui;
  const logo = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M2 15h8q3 0 3-3V3" /><path d="M7 20h15" /></svg>`;
  const brand = html`<div class=${presenting ? "spoken" : "brand"} role=${ownsPage ? "heading" : nothing}
    aria-level=${ownsPage ? 1 : nothing}>${logo}<span>EPG Lab</span></div>`;
  if (presenting)
    return html`<div class="top">${brand}${verdictView(lab)}${presenterTools(lab, present)}</div>`;
  return html`<div class="top">
    ${brand}
    ${confined ? nothing : choice(lab, "Mode", MODE_NAMES, lab.mode, (mode) => switchMode(lab, mode))}
    ${verdictView(lab)}
    <div class="tools">${menus(lab, present)}</div>
  </div>`;
}
