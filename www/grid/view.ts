/** The frame round a grid's stage: its figures and tools. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import type { Measures } from "../engine/index.ts";
import type { Showing } from "../model/facts.ts";
import { type Content, clickOrTap, icon, iconButton, pathName } from "../views/parts.ts";
import { type ProofActions, type ProofSlice, proofHeading, proofPicks } from "../views/proof.ts";
import { type SearchActions, type SearchSlice, searchStatus } from "../views/search.ts";
import { term } from "../views/term.ts";
import { zoomButtons } from "../views/zoom.ts";
import type { GridPanel } from "./panel.ts";

/** A grid with an algorithm's paths, or the search's. */
export interface ViewerSlice extends Pick<Showing, "method" | "outline"> {
  readonly kind: "viewer";
  /** Whether the tools are elsewhere, for want of room. */
  readonly narrow: boolean;
  readonly proof: ProofSlice | null;
  /** Whether there are two grids, and whether this is the second. */
  readonly comparing: boolean;
  readonly isSecond: boolean;
  readonly empty: boolean;
  /** Whether the algorithm's name is kept back, and whether its figures are. */
  readonly covered: boolean;
  readonly guessing: boolean;
  /** Whether a proof waits for the search. */
  readonly waiting: boolean;
  readonly search: SearchSlice | null;
}

/** A grid with the user's own paths. */
export interface EditorSlice {
  readonly kind: "editor";
  readonly narrow: boolean;
  readonly locked: boolean;
  readonly sandbox: boolean;
  readonly active: { readonly label: string; readonly drawn: boolean } | null;
}

type ViewerActions = SearchActions & ProofActions & Can<"stopComparing">;

const sizeOf = ({ columns, rows }: Measures) => `${columns} × ${rows}`;

function figures({ outline, guessing, empty }: ViewerSlice): Content {
  const { measures, tight, verified } = outline;
  if (guessing || empty || !measures) return nothing;
  const { maxBends, monotonic } = tight ?? measures;
  return html`<p class="figures">
    <span title="Columns and rows">${sizeOf(measures)}${tight ? ` → ${sizeOf(tight)}` : ""} grid</span>
    <span>${outline.caption}</span>
    ${monotonic && maxBends > 0 ? term("monotonic", "monotonic") : nothing}
    ${
      verified
        ? html`<span class="good" title="Separate code has checked these paths against the graph">${icon("check")}<span>verified</span></span>`
        : html`<strong class="bad">These paths fail the verifier. Please report this graph.</strong>`
    }
  </p>`;
}

function caveat({ outline, covered }: ViewerSlice): Content {
  return outline.unreviewed && !covered
    ? html`<p class="caveat">Not from the paper, not peer reviewed</p>`
    : nothing;
}

/** What stands on a grid that has no paths to show. */
function excuse({ outline, covered, waiting }: ViewerSlice): Content {
  if (covered) return html`<p class="excuse">The paths appear with the first step.</p>`;
  if (waiting || outline.measures || !outline.caption) return nothing;
  return html`<p class="excuse">${outline.caption}</p>`;
}

/** Names a proof, or each of two grids. */
function heading({ comparing, isSecond, covered, method, proof }: ViewerSlice, act: ViewerActions): Content {
  if (proof) return proofHeading(proof, act);
  if (!comparing) return nothing;
  return html`<div class="heading"><h2>${covered ? "Grid" : methodOf(method).name}</h2>
    ${isSecond ? iconButton("close", "Stop comparing", act.stopComparing) : nothing}</div>`;
}

function editorHint({ active, sandbox, locked }: EditorSlice, erase: Content): TemplateResult {
  const say = (text: Content) => html`<p class="hint">${text}</p>`;
  if (locked) return say("Press Edit to draw.");
  if (!active) {
    const draw = sandbox ? "Drag along the grid to draw a path. " : "";
    return say(
      `${draw}Drag a path sideways, or ${clickOrTap().toLowerCase()} it to reshape it. A + at the side inserts a row or column.`,
    );
  }
  const name = pathName(active.label);
  if (!active.drawn) return say(html`Drag along the grid to draw ${name}.`);
  return html`${say(html`Drag an end, a bend or a segment of ${name}.`)}${erase}`;
}

export function gridView(
  slice: ViewerSlice | EditorSlice,
  panel: GridPanel,
  tools: { readonly bar: Content; readonly erase: Content } | null,
  act: ViewerActions,
): TemplateResult {
  const editing = slice.kind === "editor";
  const viewer = editing ? null : slice;
  const status = viewer?.search ? searchStatus(viewer.search, act) : nothing;
  return html`<section class="panel grid ${editing && !slice.locked ? "editing" : ""} ${viewer?.covered ? "covered" : ""}" aria-label=${viewer?.isSecond ? "Second grid panel" : "Grid panel"}>
    ${viewer ? heading(viewer, act) : nothing}
    <div class="view">${panel.stage.root}${viewer ? [excuse(viewer), caveat(viewer)] : nothing}${zoomButtons(panel, viewer?.isSecond ? "second grid" : "grid")}${status}</div>
    ${viewer?.proof ? proofPicks(viewer.proof, act) : html`<div class="foot"><div>${editing ? editorHint(slice, tools?.erase ?? nothing) : figures(slice)}</div></div>`}
    ${slice.narrow ? nothing : html`<div class="bar">${tools?.bar}</div>`}
  </section>`;
}
