/** The current step: its case, what it does, and why. Vertices and paths are discs, as in the pictures. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import type { Card } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { pictureNode } from "../stage/shapes.ts";
import { button, type Content, rich } from "./parts.ts";

export interface CardSlice {
  readonly empty: boolean;
  /** Whether the class is still to guess. */
  readonly covered: boolean;
  readonly hasMethod: boolean;
  readonly proving: boolean;
  /** Whether the proof waits for the search. */
  readonly waiting: boolean;
  readonly step: number;
  /** `null` until the player has been used. */
  readonly card: Frozen<Card> | null;
  /** Whether a link may lead to another proof. */
  readonly linking: boolean;
  /** What the finished picture shows. A figure and a printed page say this in place of an invitation. */
  readonly result: string | null;
  /** Whether to point the way to the course. */
  readonly newcomer: boolean;
  readonly colours: ArrayLike<number>;
}

const RULE = "Each vertex is a path, and two paths run together exactly when their vertices are adjacent.";
const BUNDLES = "Paths side by side in an outline lie on the same grid line.";

function sentence(slice: CardSlice): Content {
  const { empty, covered, hasMethod, proving, step, card, colours, result, newcomer } = slice;
  if (result) return result;
  if (empty) return "Click in the graph panel to add a vertex.";
  if (covered) return "How many bends does this graph need?";
  if (slice.waiting)
    return "This proof rests on the exact search. It appears as soon as the search has checked it.";
  if (card) return rich(card.sentence, colours);
  if (proving) return "Press play, or step forward, to follow the proof.";
  if (!hasMethod) return nothing;
  return step === 0
    ? "Press play, or step forward, to lay the paths."
    : `${RULE} ${BUNDLES} ${newcomer ? "Press play, or if this is new, start with Learn." : "Press play."}`;
}

function reason({ card, colours, linking, result }: CardSlice, act: Can<"showProof">): Content {
  if (result) return html`<p class="why">${RULE}</p>`;
  if (!card) return nothing;
  const { why, further } = card;
  const link =
    further && linking ? button(further[1], () => act.showProof(further[0]), { class: "further" }) : nothing;
  return html`<p class="why"><b>Why:</b> ${rich(why, colours)} ${link}</p>`;
}

export function stepCard(slice: CardSlice, act: Can<"showProof">): TemplateResult {
  const { card, covered, result } = slice;
  const diagram = card?.diagram;
  return html`<div class="step-card ${card || covered || result ? "" : "idle"}" tabindex="0" role="group" aria-label="This step">
    ${diagram ? html`<div class="case">${memo([diagram], () => pictureNode(diagram))}</div>` : nothing}
    <div class="words" aria-live="polite" aria-atomic="true">
      <p class="sentence">${sentence(slice)}</p>${reason(slice, act)}
    </div>
  </div>`;
}
