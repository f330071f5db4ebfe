/** What stands above and below the grid while a proof plays. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Span, Theorem } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { button, type Content, iconButton, rich } from "./parts.ts";

export interface ProofSlice {
  readonly theorem: Theorem;
  readonly title: Frozen<Span[]>;
  /** The two lower bounds, where the user may pass from one's proof to the other's. */
  readonly bounds: readonly [number, number] | null;
  /** Whether the search has raised the bound since this proof was opened. */
  readonly isOutdone: boolean;
  readonly closable: boolean;
  /** The vertices that can be picked, and what picking one does. */
  readonly picks: readonly { readonly vertex: number; readonly label: string; readonly picked: boolean }[];
  readonly prompt: string;
  readonly colours: ArrayLike<number>;
}

export type ProofActions = Can<"showProof" | "closeProof" | "pickInProof" | "showReasons">;

export function proofHeading(
  { theorem, title, bounds, isOutdone, closable }: ProofSlice,
  act: ProofActions,
): TemplateResult {
  const bound = (own: Theorem, text: TemplateResult) =>
    button(text, () => act.showProof(own), { class: "chip", pressed: own === theorem && !isOutdone });
  const subject = bounds
    ? html`<h2>Proof${isOutdone ? html`: ${rich(title)}` : nothing}</h2>
      ${bound("b", html`<span><i>b</i> ≥ ${bounds[0]}</span>`)}
      ${bound("bm", html`<span><i>b</i><sup>m</sup> ≥ ${bounds[1]}</span>`)}
      ${button("More", act.showReasons, { label: "More reasons", title: "The upper bounds, and the graph's class" })}`
    : html`<h2>Proof${title.length > 0 ? ": " : ""}${rich(title)}</h2>`;
  return html`<div class="heading proving">${subject}
    ${closable ? iconButton("close", "Close the proof", act.closeProof) : nothing}</div>`;
}

export function proofPicks({ picks, prompt, colours }: ProofSlice, act: ProofActions): Content {
  if (picks.length === 0) return nothing;
  const pick = ({ vertex, label, picked }: ProofSlice["picks"][number]) =>
    button(rich([{ text: label, style: "plain", vertex }], colours), () => act.pickInProof(vertex), {
      label: `${prompt} ${label}`,
      pressed: picked,
    });
  return html`<div class="picks" role="group" aria-label=${prompt}><span>${prompt}</span>${picks.map(pick)}</div>`;
}
