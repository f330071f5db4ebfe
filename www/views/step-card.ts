/** What the current step does, in a sentence whose vertices and paths are discs as in the pictures. */
import { html, nothing, type TemplateResult } from "lit";
import type { Span } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { type Content, rich } from "./parts.ts";

export interface CardSlice {
  readonly empty: boolean;
  readonly outerplanar: boolean;
  /** Whether the class is still to guess. */
  readonly veiled: boolean;
  readonly hasMethod: boolean;
  readonly step: number;
  /** What the current step does; `null` until the player has been used. */
  readonly narration: Frozen<Span[]> | null;
  readonly colours: ArrayLike<number>;
}

const INVITATION =
  "Each vertex is a path, and two paths run together exactly when their vertices are adjacent. Press play to see how they are laid.";

function sentence({ empty, outerplanar, veiled, hasMethod, step, narration, colours }: CardSlice): Content {
  if (empty) return "Click in the graph panel to add a vertex.";
  if (veiled) return "How many bends does this graph need?";
  if (!hasMethod) {
    return outerplanar
      ? nothing
      : "The graph is not outerplanar, so the constructions do not apply. “Why?” shows the cause.";
  }
  if (step === 0) return "Press play, or step forward, to lay the paths.";
  return narration ? rich(narration, colours) : INVITATION;
}

export function stepCard(slice: CardSlice): TemplateResult {
  return html`<div class="step-card ${slice.narration || slice.veiled ? "" : "idle"}">
    <p class="sentence" aria-live="polite" aria-atomic="true" tabindex="0"><span>${sentence(slice)}</span></p>
  </div>`;
}
