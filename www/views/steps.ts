/** The pseudocode with its current line, and the lists that the algorithm keeps. */
import { html, nothing, type TemplateResult } from "lit";
import { methodOf } from "../content/catalogue.ts";
import type { KeptList, PseudoLine } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { rich } from "./parts.ts";

export interface StepsSlice {
  /** Whether the algorithm is kept back. */
  readonly covered: boolean;
  readonly empty: boolean;
  readonly method: string | null;
  readonly pseudocode: Frozen<PseudoLine[]>;
  readonly line: number | null;
  readonly lists: Frozen<KeptList[]>;
}

export function stepsView({ covered, empty, method, pseudocode, line, lists }: StepsSlice): TemplateResult {
  if (covered) return html`<p class="quiet">The algorithm appears with its first step.</p>`;
  if (empty) return html`<p class="quiet">Draw a graph, and its algorithm appears here.</p>`;
  const { name, result } = methodOf(method);
  return html`
    <p class="method"><b>${name}</b> <span class="quiet">${result}</span></p>
    <ol class="code" tabindex="0" aria-label="Pseudocode">
      ${pseudocode.map(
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
