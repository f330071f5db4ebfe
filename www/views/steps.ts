/** The pseudocode with its current line, and the lists that the algorithm keeps. */
import { html, nothing, type TemplateResult } from "lit";
import { methodOf } from "../content/methods.ts";
import { guard, type Moment } from "../engine/index.ts";
import type { Lab } from "../state/lab.ts";
import { rich } from "./parts.ts";

let latest: { run: WeakRef<object>; step: number; moment: Moment } | null = null;

/** The sentence, line and lists of the current step. */
export function currentMoment(lab: Lab): Moment {
  const { run } = lab.facts.main;
  const { step } = lab.player;
  if (latest?.run.deref() !== run || latest.step !== step) {
    latest = { run: new WeakRef(run), step, moment: guard(() => run.moment(step)) };
  }
  return latest.moment;
}

/** While the class is guessing, the algorithm's name would give the answer away. */
export const isVeiled = (lab: Lab): boolean => lab.ui.verdictHidden && lab.player.step === 0;

/** Whether the finished paths are on show and nobody has stepped yet, so that there is no step to speak of. */
export function isInviting(lab: Lab): boolean {
  const { measures, tight } = lab.facts.main.outline;
  return lab.desk.step === null && !lab.desk.stepped && measures !== null && tight === null;
}

export function stepsView(lab: Lab): TemplateResult {
  const { method, outline } = lab.facts.main;
  if (isVeiled(lab)) return html`<p class="quiet">The algorithm appears with its first step.</p>`;
  if (lab.work.ids.length === 0)
    return html`<p class="quiet">Draw a graph, and its algorithm appears here.</p>`;
  const { line: current, lists } = currentMoment(lab);
  const line = isInviting(lab) ? null : current;
  const { name, result } = methodOf(method);
  return html`
    <p class="method"><b>${name}</b> <span class="quiet">${result}</span></p>
    <ol class="code" tabindex="0" aria-label="Pseudocode">
      ${outline.pseudocode.map(
        ({ indent, text }, index) =>
          html`<li class="indent-${indent}" aria-current=${index === line ? "step" : nothing}>${rich(text)}</li>`,
      )}
    </ol>
    <dl class="lists">
      ${lists.map(
        ({ title, entries, more }) => html`<div><dt>${rich(title)}</dt>
          <dd>${entries.length === 0 ? html`<span class="quiet">empty</span>` : nothing}
            ${entries.map((entry) => html`<span class="entry">${rich(entry)}</span>`)}
            ${more > 0 ? html`<span class="quiet">and ${more} more</span>` : nothing}</dd></div>`,
      )}
    </dl>`;
}
