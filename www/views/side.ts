/** The third panel: steps, a task or a lesson, with the reasons and the text a tab away. */
import { html, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Tab } from "../model/settings.ts";
import { choice } from "./parts.ts";

const MAIN_NAMES = { lesson: "Lesson", exercise: "Exercise", paths: "Paths", steps: "Steps" };

export interface SideSlice {
  /** What the first tab holds. */
  readonly main: keyof typeof MAIN_NAMES;
  readonly tabs: readonly Tab[];
  readonly tab: Tab;
}

export function sideView(
  { main, tabs, tab }: SideSlice,
  content: TemplateResult,
  act: Can<"showTab">,
): TemplateResult {
  const name = MAIN_NAMES[main];
  const names: Record<Tab, string> = { steps: name, why: "Reasons", text: "Text" };
  const options = tabs.map((offered) => [offered, names[offered]] as const);
  return html`<section class="panel side" aria-label="${name} panel">
    <div class="bar">${choice("Side panel", options, tab, act.showTab)}</div>
    <div class="body" tabindex="0" role="group" aria-label=${name}>${content}</div>
  </section>`;
}
