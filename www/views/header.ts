import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Mode } from "../model/settings.ts";
import { examplesEntry, helpEntry, type MenuActions, type MenuSlice, presenterEntries } from "./menu.ts";
import { button, choice, iconButton, menuButton } from "./parts.ts";

export interface HeaderSlice extends MenuSlice {
  readonly mode: Mode;
  readonly ownsPage: boolean;
  /** Whether the menus go behind one button, and whether the rest does too. */
  readonly snug: boolean;
  readonly whole: boolean;
}

const PLACES = [
  ["tour", "Learn"],
  ["explore", "Explore"],
  ["exercise", "Practise"],
] as const;

function tools(slice: HeaderSlice, act: MenuActions): TemplateResult {
  const { confined, presenting, snug, whole } = slice;
  const menu = iconButton("menu", "Menu", (anchor) => act.showDialog({ kind: "menu", whole, anchor }));
  if (presenting) {
    return html`${whole ? nothing : presenterEntries(slice, act).map((entry) => button(...entry))}
      ${menu}${button("Exit", () => act.present(false), { class: "outlined" })}`;
  }
  const present = whole ? nothing : button("Present", () => act.present(true), { class: "strong" });
  const help = iconButton("help", ...helpEntry(act));
  if (confined && !whole) return html`${button("Export", act.showExport)}${help}${present}`;
  if (snug) return html`${menu}${present}`;
  return html`${button(...examplesEntry(act))}
    ${menuButton("File", (anchor) => act.showDialog({ kind: "file", anchor }))}
    ${button("Share", act.showShare)}${help}${present}`;
}

export function headerView(
  slice: HeaderSlice,
  verdict: TemplateResult,
  act: MenuActions & Can<"switchMode" | "learn" | "openPractise">,
): TemplateResult {
  const { mode, confined, presenting, ownsPage } = slice;
  const logo = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M2 14h7q3 0 3-3V3" /><path d="M2 20h20" /></svg>`;
  const place = mode === "sandbox" ? "explore" : mode;
  const go = (to: Mode) =>
    to === "tour" ? act.learn() : to === "exercise" ? act.openPractise() : act.switchMode("explore");
  return html`<div class="top">
    <div class=${presenting ? "spoken" : "brand"} role=${ownsPage ? "heading" : nothing}
      aria-level=${ownsPage ? 1 : nothing}>${logo}<span>EPG Lab</span></div>
    ${confined || presenting ? nothing : choice("Place", PLACES, place, go)}
    ${verdict}
    <div class="tools">${tools(slice, act)}</div>
  </div>`;
}
