/** The panel beside the pictures: an exercise or the sandbox's paths, and otherwise a drawer. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Guide, Tab } from "../model/settings.ts";
import { choice, iconButton } from "./parts.ts";

export const GUIDE_NAMES: Record<Guide, string> = {
  page: "Text",
  scene: "Note",
  exercise: "Exercise",
  paths: "Paths",
};

export interface SideSlice {
  /** What the first tab holds in place of the pseudocode. */
  readonly guide: Guide | null;
  readonly tabs: readonly Tab[];
  readonly tab: Tab;
  /** Whether anything would be left on show without it. */
  readonly closable: boolean;
}

export function sideView(
  { guide, tabs, tab, closable }: SideSlice,
  content: TemplateResult,
  act: Can<"showTab" | "setPseudocode">,
): TemplateResult {
  const names: Record<Tab, string> = {
    steps: guide ? GUIDE_NAMES[guide] : "Pseudocode",
    why: "Reasons",
    text: "Text",
  };
  const options = tabs.map((offered) => [offered, names[offered]] as const);
  const bar = html`<div class="bar">${choice("Drawer", options, tab, act.showTab)}
    ${closable ? iconButton("close", "Close the drawer", () => act.setPseudocode(false)) : nothing}</div>`;
  return html`<section class="side" aria-label="${names[tab]} panel">
    <h2 class="spoken">${names[tab]}</h2>
    ${guide && tab === "steps" ? nothing : bar}
    <div class="body" tabindex="0" role="group" aria-label=${names[tab]}>${content}</div>
  </section>`;
}
