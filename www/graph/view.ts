/** The frame round the graph's stage: tools, layers, and what can be done with the selection. */
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Can } from "../actions/index.ts";
import { GLOSSARY } from "../content/glossary.ts";
import type { Layers, Span } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Mode, Overlay, Selection } from "../model/settings.ts";
import { on, typedIn } from "../views/events.ts";
import { type Content, clickOrTap, rich } from "../views/parts.ts";
import { term } from "../views/term.ts";
import { zoomButtons } from "../views/zoom.ts";
import type { GraphPanel } from "./panel.ts";

export interface GraphSlice {
  readonly mode: Mode;
  readonly empty: boolean;
  readonly editable: boolean;
  readonly locked: boolean;
  /** Whether the tools are elsewhere, for want of room. */
  readonly narrow: boolean;
  /** Whether a proof plays, during which the graph is neither edited nor overlaid. */
  readonly proving: boolean;
  /** Whether a tap marks, for a task. */
  readonly marking: boolean;
  readonly layers: Readonly<Layers>;
  readonly newLayer: Overlay | null;
  /** What the graph is called; empty unless it is a named one. */
  readonly name: Frozen<Span[]>;
  readonly outerplanar: boolean;
  readonly suns: number;
  readonly selection: Selection;
  /** The old label of the vertex that is being renamed. */
  readonly renaming: string | null;
}

function takeFocus(field?: Element): void {
  if (!(field instanceof HTMLInputElement)) return;
  queueMicrotask(() => {
    field.focus();
    field.select();
  });
}

function renameField(label: string, panel: GraphPanel, act: Can<"finishRenaming">): TemplateResult {
  const key = on((event: KeyboardEvent) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    try {
      act.finishRenaming(event.key === "Enter" ? typedIn(event) : "");
    } finally {
      panel.stage.root.focus();
    }
  });
  return html`<label class="field">New name <input type="text" .value=${label} ${ref(takeFocus)}
    autocapitalize="off" @keydown=${key} @blur=${on((event) => act.finishRenaming(typedIn(event)))}></label>`;
}

function hint({ layers, newLayer, mode, locked, marking, narrow, outerplanar, suns }: GraphSlice): Content {
  if (layers.reduced && outerplanar && suns === 0) {
    return html`No sun here, so the ${term("reduced", "reduced graph")} is empty.`;
  }
  const named = layers.graph ? newLayer : layers.reduced ? "reduced" : "almostDual";
  if (named) {
    const name = term(named, GLOSSARY[named].title.toLowerCase());
    return html`This shows the ${name}${layers.graph ? "" : " alone"}.`;
  }
  if (locked || marking) return nothing;
  if (mode === "sandbox") return "This graph follows the paths that you draw.";
  const click = clickOrTap();
  if (mode === "exercise") return `${click} a vertex to work on its path.`;
  if (mode === "watch") return `${click} a vertex or an edge to find it on the grid.`;
  if (narrow) return `${click} to add a vertex. ${click} two to join them.`;
  return `${click} to add a vertex, drag to move it. For an edge, ${click.toLowerCase()} both ends or pull the arrow.`;
}

function foot(slice: GraphSlice, panel: GraphPanel, tools: Content, act: Can<"finishRenaming">): Content {
  const { vertices, joining } = slice.selection;
  if (tools === nothing) return html`<p class="hint">${hint(slice)}</p>`;
  if (slice.renaming !== null) return renameField(slice.renaming, panel, act);
  if (vertices.length > 1) return html`<p class="hint">Drag to move them.</p>${tools}`;
  const next = joining ? `${clickOrTap()} another to join` : "Pull the arrow to join";
  return html`${vertices.length === 1 ? html`<span class="hint move">${next}</span>` : nothing}${tools}`;
}

export function graphView(
  slice: GraphSlice,
  panel: GraphPanel,
  tools: { readonly bar: Content; readonly selection: Content },
  act: Can<"finishRenaming">,
): TemplateResult {
  const editing = slice.mode === "explore" && !slice.locked && !slice.proving;
  const name = slice.name.length > 0 ? html`<p class="graph-name">${rich(slice.name)}</p>` : nothing;
  const invitation = html`<p class="excuse">${clickOrTap()} here to add a vertex.</p>`;
  return html`<section class="panel graph ${editing ? "editing" : ""}" aria-label="Graph panel">
    <div class="view">${panel.stage.root}${slice.empty && slice.editable ? invitation : nothing}${name}${zoomButtons(panel, "graph")}</div>
    <div class="foot"><div>${slice.proving ? nothing : foot(slice, panel, tools.selection, act)}</div></div>
    ${tools.bar}
  </section>`;
}
