/** The frame round the graph's stage: tools, layers, and what can be done with the selection. */
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Can } from "../actions/index.ts";
import { GLOSSARY } from "../content/glossary.ts";
import type { Layers, Span } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Activity, Overlay, Selection } from "../model/settings.ts";
import { on, typedIn } from "../views/events.ts";
import { button, type Content, clickOrTap, menuButton, rich } from "../views/parts.ts";
import { type UndoSlice, undoButtons, zoomButtons } from "../views/stage-tools.ts";
import { term } from "../views/term.ts";
import type { GraphPanel } from "./panel.ts";

export interface GraphSlice {
  readonly activity: Activity;
  readonly empty: boolean;
  readonly editable: boolean;
  readonly locked: boolean;
  /** Whether the tools are elsewhere, for want of room. */
  readonly narrow: boolean;
  /** Whether a proof plays, during which the graph is neither edited nor overlaid. */
  readonly proving: boolean;
  /** Whether the paths are the user's own, so that there are no layers. */
  readonly ownPaths: boolean;
  readonly layers: Readonly<Layers>;
  readonly newLayer: Overlay | null;
  /** What the graph is called; empty unless it is a named one. */
  readonly name: Frozen<Span[]>;
  readonly outerplanar: boolean;
  readonly suns: number;
  readonly selection: Selection;
  /** The old label of the vertex that is being renamed. */
  readonly renaming: string | null;
  readonly history: UndoSlice;
}

type SelectionActions = Can<
  "startRenaming" | "finishRenaming" | "deleteSelection" | "addTriangle" | "attachCycle"
>;
type ToolActions = Can<"tidy" | "triangulate" | "clear">;
type GraphActions = SelectionActions & ToolActions & Can<"showDialog" | "undo" | "redo">;

const LAYERS = [
  ["almostDual", "Almost-dual"],
  ["reduced", "Reduced"],
  ["niceLabelling", "Labelling"],
] as const;

export function layerButtons({ layers, outerplanar }: GraphSlice, act: Can<"toggleLayer">): TemplateResult {
  return html`<div class="layers" role="group" aria-label="Layers">
    ${LAYERS.map(([key, name]) =>
      button(name, () => act.toggleLayer(key), {
        class: "chip",
        pressed: layers[key],
        disabled: !outerplanar && !layers[key],
      }),
    )}
    ${button("Alone", () => act.toggleLayer("graph"), {
      class: "chip",
      title: "Hide the graph under the almost-dual or the reduced graph",
      pressed: !layers.graph,
      disabled: !layers.almostDual && !layers.reduced,
    })}
  </div>`;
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

function hint({ layers, newLayer, activity, locked, narrow, outerplanar, suns }: GraphSlice): Content {
  if (layers.reduced && outerplanar && suns === 0) {
    return html`No sun here, so the ${term("reduced", "reduced graph")} is empty.`;
  }
  const named = layers.graph ? newLayer : layers.reduced ? "reduced" : "almostDual";
  if (named) {
    const name = term(named, GLOSSARY[named].title.toLowerCase());
    return html`This shows the ${name}${layers.graph ? "" : " alone"}.`;
  }
  if (locked) return nothing;
  if (activity === "sandbox") return "This graph follows the paths that you draw.";
  const click = clickOrTap();
  if (activity === "exercise") return `${click} a vertex to work on its path.`;
  if (activity === "watch") return `${click} a vertex or an edge to find it on the grid.`;
  if (narrow) return `${click} to add a vertex. ${click} two to join them.`;
  return `${click} to add a vertex, drag to move it. For an edge, ${click.toLowerCase()} both ends or pull the arrow.`;
}

function selectionBar(slice: GraphSlice, panel: GraphPanel, act: SelectionActions): Content {
  const { vertices, edge } = slice.selection;
  const [vertex] = vertices;
  if (!slice.editable || (vertex === undefined && !edge)) return html`<p class="hint">${hint(slice)}</p>`;
  if (slice.renaming !== null) return renameField(slice.renaming, panel, act);
  const then = (action: () => void) => () => {
    action();
    panel.stage.root.focus({ preventScroll: true });
  };
  const remove = button("Delete", then(act.deleteSelection));
  if (edge) {
    const triangle = then(() => act.addTriangle(edge));
    return html`${button("Add a triangle", triangle)}${remove}`;
  }
  if (vertex === undefined || vertices.length > 1)
    return html`<p class="hint">Drag to move them.</p>${remove}`;
  const rename = () => act.startRenaming(vertex);
  const cycle = (length: number) =>
    button(
      String(length),
      then(() => act.attachCycle(vertex, length)),
      {
        class: "square",
        label: `Attach a cycle of length ${length}`,
        title: `Attach a cycle of length ${length}. Or pull a vertex’s arrow round in a loop and back.`,
      },
    );
  const next = slice.selection.joining ? `${clickOrTap()} another to join` : "Pull the arrow to join";
  return html`<span class="hint move">${next}</span>${button("Rename", rename)}${remove}<span class="group"><span class="quiet">Cycle</span>${[3, 4, 5, 6].map(cycle)}</span>`;
}

export function graphTools({ activity, locked, empty: disabled }: GraphSlice, act: ToolActions): Content {
  if (locked) return nothing;
  const tidy = button("Tidy", () => act.tidy(), { disabled, title: "Redraw without crossings" });
  if (activity !== "explore") return tidy;
  const title = "Add edges until the graph is maximal outerplanar";
  return html`${tidy}${button("Triangulate", () => act.triangulate(), { disabled, title })}
    ${button("Clear", () => act.clear(), { disabled })}`;
}

/** Opens the list of layers, and names those that are on. */
function layersButton({ layers }: GraphSlice, act: Can<"showDialog">): TemplateResult {
  const shown = LAYERS.filter(([key]) => layers[key]).map(([, name]) => name);
  const text = shown.length > 1 ? `${shown.length} layers` : (shown[0] ?? "Layers");
  return menuButton(text, (anchor) => act.showDialog({ kind: "layers", anchor }), {
    class: shown.length > 0 ? "layers-picker tinted" : "layers-picker",
    label: shown.length > 0 ? `Layers: ${text}` : undefined,
  });
}

export function graphView(slice: GraphSlice, panel: GraphPanel, act: GraphActions): TemplateResult {
  const editing = slice.activity === "explore" && !slice.locked && !slice.proving;
  const bar = () => html`<div class="bar">
    ${editing ? undoButtons(slice.history, act) : nothing}${graphTools(slice, act)}
    ${slice.ownPaths ? nothing : layersButton(slice, act)}
  </div>`;
  const name = slice.name.length > 0 ? html`<p class="graph-name">${rich(slice.name)}</p>` : nothing;
  const invitation = html`<p class="excuse">${clickOrTap()} here to add a vertex.</p>`;
  return html`<section class="panel graph ${editing ? "editing" : ""}" aria-label="Graph panel">
    <div class="view">${panel.stage.root}${slice.empty && slice.editable ? invitation : nothing}${name}${zoomButtons(panel, "graph")}</div>
    <div class="foot"><div>${slice.proving ? nothing : selectionBar(slice, panel, act)}</div></div>
    ${slice.narrow || slice.proving ? nothing : bar()}
  </section>`;
}
