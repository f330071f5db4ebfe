/** The proofs behind the verdict. The open one is lit on the graph. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import type { Claim, Reason, Theorem } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { pictureNode } from "../stage/shapes.ts";
import { button, plain, rich } from "./parts.ts";
import { type SearchActions, type SearchSlice, searchStatus } from "./search.ts";

export interface WhySlice {
  /** None for the empty graph. */
  readonly reasons: Frozen<Reason[]>;
  readonly lit: Claim | null;
  /** The method whose paths give the lit claim's upper bound, unless they are on show. */
  readonly witness: string | null;
  /** The proof of the lit claim's lower bound, if the player can show one. */
  readonly proof: Theorem | null;
  /** `null` where another panel shows it. */
  readonly search: SearchSlice | null;
}

export function proofView({ sentences, source, pattern, patternName }: Frozen<Reason>): TemplateResult {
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

export function whyView(
  { reasons, lit, witness, proof, search }: WhySlice,
  act: SearchActions & Can<"showClaim" | "showMethod" | "showProof">,
): TemplateResult {
  if (reasons.length === 0) return html`<p class="quiet">Draw a graph, and the reasons appear here.</p>`;
  const open = reasons.find(({ claim }) => claim === lit);
  const chip = ({ claim, headline }: Frozen<Reason>) =>
    button(rich(headline), () => act.showClaim(claim), { class: "chip", pressed: claim === open?.claim });
  const show = () => act.showMethod(witness);
  return html`<div class="reasons" role="group" aria-label="Claims">${reasons.map(chip)}</div>
    <div role="status">${open ? proofView(open) : nothing}</div>
    ${open && proof ? button("Play the proof", () => act.showProof(proof), { class: "tinted" }) : nothing}
    ${open && witness ? button("Show the paths", show, { class: "tinted" }) : nothing}${search ? searchStatus(search, act) : nothing}`;
}
