/** The graph's class and bend numbers. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Facts } from "../model/facts.ts";
import { button } from "./parts.ts";
import { term } from "./term.ts";

export interface VerdictSlice {
  /** `null` for the empty graph. */
  readonly summary: Facts["summary"] | null;
  readonly secret: boolean;
  /** Whether it is the presenter who keeps the secret, and so can reveal it. */
  readonly hidden: boolean;
}

export function verdictForScreenReaders({ summary, secret }: VerdictSlice): string {
  return summary && !secret ? summary.verdict.spoken : "";
}

export function verdictView(
  { summary, secret, hidden }: VerdictSlice,
  act: Can<"setVerdictHidden" | "showWhy">,
): TemplateResult {
  if (!summary) return html`<div class="verdict"></div>`;
  const { verdict } = summary;
  const kind = html`<span class=${summary.outerplanar ? "class" : "class outside"}>${term(verdict.term, verdict.class)}</span>`;
  if (secret) {
    const reveal = () => act.setVerdictHidden(false);
    return html`<div class="verdict">${kind}<span class="number"><i>b</i> = ?</span>
      ${hidden ? button("Reveal", reveal, { class: "primary" }) : nothing}</div>`;
  }
  return html`<div class="verdict">
    ${kind}
    <span class="number" data-verdict="bends">${term("bends", html`<i>b</i>`)} ${verdict.bends}</span>
    <span class="number" data-verdict="monotonic">${term("monotonic", html`<i>b</i><sup>m</sup>`)}
      ${verdict.monotonicBends}</span>
    ${button("Why?", act.showWhy, { class: "tinted" })}
  </div>`;
}
