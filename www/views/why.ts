/** The proofs behind the verdict. The open one is lit on the graph. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { isSecret } from "../actions/exercise.ts";
import type { Claim, Reason } from "../engine/index.ts";
import { pictureNode } from "../stage/shapes.ts";
import type { Lab } from "../state/lab.ts";
import { reasonsOf } from "../state/study.ts";
import { button, type Content, plain, rich } from "./parts.ts";

/** The claim whose evidence the graph shows now. */
export function litClaim(lab: Lab): Claim | null {
  const { ui, work, desk } = lab;
  if (isSecret(lab) || work.ids.length === 0) return null;
  if (ui.tab === "why" && ui.panels.has("steps")) {
    const reasons = reasonsOf(lab.facts.model);
    const first = lab.facts.summary.outerplanar ? "bends" : "outerplanar";
    return reasons.find(({ claim }) => claim === ui.claim)?.claim ?? first;
  }
  const refuted = work.goal && desk.answer !== null && !lab.facts.feedback?.solved;
  return refuted ? (work.goal.monotonic ? "monotonicBends" : "bends") : null;
}

export function proofView({ sentences, source, pattern, patternName }: Reason): TemplateResult {
  const picture = () =>
    pattern
      ? html`<figure>${pictureNode(pattern, plain(patternName))}<figcaption>${rich(patternName)}</figcaption></figure>`
      : nothing;
  return html`<div class="proof">
    ${memo([pattern], picture)}
    <p>${rich(sentences)}</p>
    ${source ? html`<p class="source">From: ${source}</p>` : nothing}
  </div>`;
}

/** A button that puts the paths behind an upper bound on the grid. */
function witnessButton(lab: Lab, claim: Claim): Content {
  const { summary, main } = lab.facts;
  const { witness } = claim === "bends" ? summary.bends : summary.monotonicBends;
  if (!claim.endsWith("ends") || !witness || lab.work.paths || witness === main.method) return nothing;
  const show = () => Object.assign(lab.desk, { algorithm: witness, step: null });
  return button(lab, "Show the paths", show, { class: "tinted" });
}

export function whyView(lab: Lab): TemplateResult {
  if (isSecret(lab)) return html`<p class="quiet">The verdict is hidden.</p>`;
  if (lab.work.ids.length === 0) return html`<p class="quiet">Draw a graph, and the reasons appear here.</p>`;
  const open = litClaim(lab);
  const choose = (claim: Claim) => {
    lab.ui.claim = claim;
  };
  return html`<ul class="reasons">
    ${reasonsOf(lab.facts.model).map(
      (reason) => html`<li class=${reason.claim === open ? "open" : nothing}>
        ${button(lab, rich(reason.headline), () => choose(reason.claim), { pressed: reason.claim === open })}
        ${reason.claim === open ? html`${proofView(reason)}${witnessButton(lab, reason.claim)}` : nothing}
      </li>`,
    )}
  </ul>`;
}
