/** The proofs behind the verdict. The open one is lit on the graph. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { isSecret } from "../actions/exercise.ts";
import type { Claim, Reason } from "../engine/index.ts";
import { pictureNode } from "../stage/shapes.ts";
import type { Lab } from "../state/lab.ts";
import { reasonsOf } from "../state/study.ts";
import { button, type Content, plain, rich } from "./parts.ts";
import { searchStatus } from "./verdict.ts";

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
  const isNumber = claim === "bends" || claim === "monotonicBends";
  if (!isNumber || !witness || lab.work.paths || witness === main.method) return nothing;
  const show = () => Object.assign(lab.desk, { algorithm: witness, step: null });
  return button(lab, "Show the paths", show, { class: "tinted" });
}

export function whyView(lab: Lab): TemplateResult {
  if (isSecret(lab)) return html`<p class="quiet">The verdict is hidden.</p>`;
  if (lab.work.ids.length === 0) return html`<p class="quiet">Draw a graph, and the reasons appear here.</p>`;
  const reasons = reasonsOf(lab.facts.model);
  const open = reasons.find(({ claim }) => claim === litClaim(lab));
  const chip = ({ claim, headline }: Reason) =>
    button(lab, rich(headline), () => Object.assign(lab.ui, { claim }), {
      class: "chip",
      pressed: claim === open?.claim,
    });
  // The grid panel has the search's status, except while it is hidden or being drawn on.
  const status = lab.work.paths || !lab.ui.panels.has("grid") ? searchStatus(lab) : nothing;
  return html`<div class="reasons" role="group" aria-label="Claims">${reasons.map(chip)}</div>
    <div role="status">${open ? proofView(open) : nothing}</div>
    ${open ? witnessButton(lab, open.claim) : nothing}${status}`;
}
