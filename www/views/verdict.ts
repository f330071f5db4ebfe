/** The graph's class and bend numbers, and how the search for them is going. */
import { html, nothing, type TemplateResult } from "lit";
import { isSecret } from "../actions/exercise.ts";
import { term } from "../dialogs/definition.ts";
import type { Range, Summary } from "../engine/index.ts";
import { toDrawing } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { SEARCH_LIMIT_MS } from "../state/searcher.ts";
import { isSettled } from "../state/study.ts";
import { button, type Content } from "./parts.ts";

export function rangeText({ lower, upper }: Pick<Range, "lower" | "upper">): string {
  if (upper == null) return `≥ ${lower}`;
  return lower === upper ? `= ${lower}` : `= ${lower} or ${upper}`;
}

/** The narrowest class that the graph is in. Only a connected graph is itself maximal or a cactus. */
export function classOf({
  outerplanar,
  maximal,
  cactus,
  components,
}: Pick<Summary, "outerplanar" | "maximal" | "cactus" | "components">) {
  const whole = components <= 1;
  if (maximal) return { name: "maximal", text: whole ? "maximal outerplanar" : "maximal pieces" } as const;
  if (cactus) return { name: "cactus", text: whole ? "cactus" : "cactus pieces" } as const;
  return { name: "outerplanar", text: outerplanar ? "outerplanar" : "not outerplanar" } as const;
}

/** The verdict as a screen reader should say it; nothing while it is secret. */
export function spokenVerdict(lab: Lab): string {
  if (isSecret(lab) || lab.work.ids.length === 0) return "";
  const { summary } = lab.facts;
  const numbers = `bend number ${rangeText(summary.bends)}, monotonic bend number ${rangeText(summary.monotonicBends)}`;
  return `${classOf(summary).text}: ${numbers}.`;
}

export function showWhy(lab: Lab): void {
  const { ui } = lab;
  lab.player.pause();
  ui.tab = "why";
  ui.claim = null;
  ui.panels.add("steps");
  lab.select({});
}

export function setVerdictHidden(lab: Lab, hidden: boolean): void {
  lab.player.seek(hidden ? 0 : lab.player.count);
  lab.ui.verdictHidden = hidden;
}

const TASKS: Readonly<Record<string, string>> = {
  bends: "Searching for paths with one bend",
  monotonicBends: "Searching for monotonic paths with one bend",
  shrinking: "Shrinking the subgraph that needs two bends",
};

/** Why the search has left a bound open, or what it is doing. */
export function searchStatus(lab: Lab): Content {
  const { searcher } = lab.study;
  const { status } = searcher;
  const { summary } = lab.facts;
  const line = (text: string, extra: Content = nothing) =>
    html`<div class="search"><span>${text}</span>${extra}</div>`;
  if (status.kind === "running") {
    return line(
      `${TASKS[status.task]}…`,
      html`<progress max=${SEARCH_LIMIT_MS} value=${status.elapsedMs} aria-label="Time used"></progress>
        ${button(lab, "Cancel", () => searcher.cancel())}`,
    );
  }
  if (isSettled(summary)) return nothing;
  const again = button(lab, "Search again", () => searcher.start(toDrawing(lab.work)));
  if (status.kind === "cancelled") return line("Search cancelled, so these are only bounds.", again);
  if (status.kind === "failed") return line(`The search could not run. ${status.reason}`, again);
  const limit = summary.searchable ? searcher.solution?.limit : summary.limit;
  if (limit === "time") return line(`The search reached its limit of ${SEARCH_LIMIT_MS / 1000} seconds.`);
  if (limit === "size") return line("Only bounds: the search stops at 60 vertices in a component.");
  return nothing;
}

export function verdictView(lab: Lab): TemplateResult {
  const { ui } = lab;
  if (lab.work.ids.length === 0) return html`<div class="verdict"></div>`;
  const { summary } = lab.facts;
  const { name, text } = classOf(summary);
  const kind = term(lab, name, text);
  if (isSecret(lab)) {
    const reveal = () => setVerdictHidden(lab, false);
    return html`<div class="verdict">${kind}<span class="number"><i>b</i> = ?</span>
      ${ui.verdictHidden ? button(lab, "Reveal", reveal, { class: "primary" }) : nothing}</div>`;
  }
  return html`<div class="verdict">
    <span class=${summary.outerplanar ? "class" : "class outside"}>${kind}</span>
    <span class="number" data-verdict="bends">${term(lab, "bends", html`<i>b</i>`)} ${rangeText(summary.bends)}</span>
    <span class="number" data-verdict="monotonic">${term(lab, "monotonic", html`<i>b</i><sup>m</sup>`)}
      ${rangeText(summary.monotonicBends)}</span>
    ${button(lab, "Why?", () => showWhy(lab), { class: "tinted" })}
  </div>`;
}
