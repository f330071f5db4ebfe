/** The frame round a grid's stage: its figures and tools. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import type { Measures } from "../engine/index.ts";
import type { Showing } from "../model/facts.ts";
import type { MenuEntry } from "../views/menu.ts";
import {
  button,
  type Content,
  clickOrTap,
  counted,
  icon,
  iconButton,
  menuButton,
  pathName,
} from "../views/parts.ts";
import { type ProofActions, type ProofSlice, proofHeading, proofPicks } from "../views/proof.ts";
import { type SearchActions, type SearchSlice, searchStatus } from "../views/search.ts";
import { type UndoSlice, undoButtons, zoomButtons } from "../views/stage-tools.ts";
import { term } from "../views/term.ts";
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
  readonly veiled: boolean;
  readonly guessing: boolean;
  readonly tighten: boolean;
  readonly mayTakeOver: boolean;
  /** The method that needs fewer bends than this one spends. */
  readonly better: { readonly method: string | null; readonly bends: number } | null;
  readonly search: SearchSlice | null;
}

/** A grid with the user's own paths. */
export interface EditorSlice {
  readonly kind: "editor";
  readonly narrow: boolean;
  readonly locked: boolean;
  readonly sandbox: boolean;
  readonly empty: boolean;
  /** Whether the paths represent the graph. */
  readonly complete: boolean;
  readonly active: { readonly vertex: number; readonly label: string; readonly drawn: boolean } | null;
  readonly history: UndoSlice;
}

type ViewerActions = SearchActions &
  ProofActions &
  Can<"showMethod" | "stopComparing" | "toggleTighten" | "showDialog" | "takeOver" | "switchMode">;
type EditorActions = Can<"tightenOwnPaths" | "clear" | "erasePath" | "undo" | "redo">;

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

function caveat({ outline, veiled }: ViewerSlice): Content {
  return outline.unreviewed && !veiled
    ? html`<p class="caveat">Not from the paper, not peer reviewed</p>`
    : nothing;
}

/** What stands on a grid that has no paths to show. */
function excuse({ outline, veiled }: ViewerSlice): Content {
  if (veiled) return html`<p class="excuse">The paths appear with the first step.</p>`;
  if (outline.measures || !outline.caption) return nothing;
  return html`<p class="excuse">${outline.caption}</p>`;
}

/** Where the algorithm on show spends more bends than the graph needs, the way to the better paths. */
function betterPaths({ better }: ViewerSlice, act: ViewerActions): Content {
  if (!better) return nothing;
  return button(`Show ${counted(better.bends, "bend")}`, () => act.showMethod(better.method), {
    class: "tinted",
    title: "Fewer bends are enough",
  });
}

const lacksPaths = ({ outline, empty, veiled }: ViewerSlice) => !outline.measures || empty || veiled;

/** The ways into the sandbox. */
export function ownPathsEntries(slice: ViewerSlice | EditorSlice, act: ViewerActions): MenuEntry[] {
  if (slice.kind === "editor" || !slice.mayTakeOver) return [];
  return [
    ["Edit paths", act.takeOver, { disabled: lacksPaths(slice), title: "Take these paths to the sandbox" }],
    ["Sandbox", () => act.switchMode("sandbox"), { title: "Draw paths, and see their graph form" }],
  ];
}

function viewerTools(slice: ViewerSlice, act: ViewerActions): TemplateResult {
  const disabled = lacksPaths(slice);
  const compare = (anchor: Element) => act.showDialog({ kind: "methods", slot: "compare", anchor });
  return html`${betterPaths(slice, act)}
    ${button("Tighten", act.toggleTighten, { pressed: slice.tighten, disabled, title: "Add a last step that merges rows and columns" })}
    ${slice.comparing ? nothing : button("Compare", compare, { disabled, title: "Show a second algorithm beside this one" })}`;
}

function editorTools({ complete, sandbox, empty, locked }: EditorSlice, act: EditorActions): Content {
  if (locked) return nothing;
  return html`
    ${button("Tighten", act.tightenOwnPaths, { disabled: !complete, title: "Merge rows and columns" })}
    ${sandbox ? button("Clear", act.clear, { disabled: empty }) : nothing}`;
}

/** The tools for a dialog, where the panel has no room for them. */
export function compactGridTools(
  slice: ViewerSlice | EditorSlice,
  act: ViewerActions & EditorActions,
): Content {
  if (slice.kind === "editor") return editorTools(slice, act);
  if (slice.proof) return nothing;
  return html`${viewerTools(slice, act)}${ownPathsEntries(slice, act).map((entry) => button(...entry))}`;
}

function tools(slice: ViewerSlice | EditorSlice, act: ViewerActions & EditorActions): Content {
  if (slice.kind === "editor")
    return slice.locked ? nothing : html`${editorTools(slice, act)}${undoButtons(slice.history, act)}`;
  if (slice.isSecond || slice.proof) return nothing;
  const draw = (anchor: Element) => act.showDialog({ kind: "own-paths", anchor });
  return html`${viewerTools(slice, act)}${slice.mayTakeOver ? menuButton("Draw paths", draw) : nothing}`;
}

/** Names a proof, or each of two grids. */
function heading({ comparing, isSecond, veiled, method, proof }: ViewerSlice, act: ViewerActions): Content {
  if (proof) return proofHeading(proof, act);
  if (!comparing) return nothing;
  return html`<div class="heading"><h2>${veiled ? "Grid" : methodOf(method).name}</h2>
    ${isSecond ? iconButton("close", "Stop comparing", act.stopComparing) : nothing}</div>`;
}

function editorHint({ active, sandbox, locked }: EditorSlice, act: EditorActions): TemplateResult {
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
  return html`${say(html`Drag an end, a bend or a segment of ${name}.`)}${button("Erase", () => act.erasePath(active.vertex))}`;
}

export function gridView(
  slice: ViewerSlice | EditorSlice,
  panel: GridPanel,
  act: ViewerActions & EditorActions,
): TemplateResult {
  const editing = slice.kind === "editor";
  const viewer = editing ? null : slice;
  const status = viewer?.search ? searchStatus(viewer.search, act) : nothing;
  return html`<section class="panel grid ${editing && !slice.locked ? "editing" : ""} ${viewer?.veiled ? "veiled" : ""}" aria-label=${viewer?.isSecond ? "Second grid panel" : "Grid panel"}>
    ${viewer ? heading(viewer, act) : nothing}
    <div class="view">${panel.stage.root}${viewer ? [excuse(viewer), caveat(viewer)] : nothing}${zoomButtons(panel, viewer?.isSecond ? "second grid" : "grid")}${status}</div>
    ${viewer?.proof ? proofPicks(viewer.proof, act) : html`<div class="foot"><div>${editing ? editorHint(slice, act) : figures(slice)}</div></div>`}
    ${slice.narrow ? nothing : html`<div class="bar">${tools(slice, act)}</div>`}
  </section>`;
}
