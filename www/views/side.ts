/** The third panel: steps, a task or a lesson, with the reasons and the text a tab away. */
import { html, type TemplateResult } from "lit";
import { isSecret } from "../actions/exercise.ts";
import type { Lab } from "../state/lab.ts";
import type { Tab } from "../state/ui.ts";
import { exerciseView } from "./exercise.ts";
import { choice } from "./parts.ts";
import { sandboxView } from "./paths.ts";
import { stepsView } from "./steps.ts";
import type { TextPanel } from "./text-panel.ts";
import { tourView } from "./tour.ts";
import { whyView } from "./why.ts";

function mainTab(lab: Lab): [string, (lab: Lab) => TemplateResult] {
  if (lab.mode === "tour") return ["Lesson", tourView];
  if (lab.desk.activity === "exercise") return ["Exercise", exerciseView];
  return lab.desk.activity === "sandbox" ? ["Paths", sandboxView] : ["Steps", stepsView];
}

export function sideView(lab: Lab, text: TextPanel): TemplateResult {
  const { ui } = lab;
  const [name, view] = mainTab(lab);
  const tabs: [Tab, string][] = [["steps", name]];
  if (!isSecret(lab)) tabs.push(["why", "Reasons"]);
  if (lab.mode === "explore" && lab.desk.activity === "explore") tabs.push(["text", "Text"]);
  if (!tabs.some(([tab]) => tab === ui.tab)) ui.tab = "steps";
  const content = ui.tab === "why" ? whyView(lab) : ui.tab === "text" ? text.view() : view(lab);
  return html`<section class="panel side" aria-label="${name} panel">
    <div class="bar">${choice(lab, "Side panel", tabs, ui.tab, (tab) => Object.assign(ui, { tab }))}</div>
    <div class="body" tabindex="0" role="group" aria-label=${name}>${content}</div>
  </section>`;
}
