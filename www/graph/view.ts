/** The frame round the graph's stage: tools, layers, and what can be done with the selection. */
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Can } from "../actions/index.ts";
import { GLOSSARY } from "../content/glossary.ts";
import type { Layers } from "../engine/index.ts";
import type { Activity, Overlay, Selection } from "../model/settings.ts";
import { on, typedIn } from "../views/events.ts";
import { button, type Content } from "../views/parts.ts";
import { type UndoSlice, undoButtons, zoomButtons } from "../views/stage-tools.ts";
import { term } from "../views/term.ts";
import type { GraphPanel } from "./panel.ts";

export interface GraphSlice {
  readonly activity: Activity;
  readonly empty: boolean;
  readonly editable: boolean;
  /** Whether the paths are the user's own, so that there are no layers. */
  readonly ownPaths: boolean;
  readonly layers: Readonly<Layers>;
  readonly newLayer: Overlay | null;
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
type GraphActions = SelectionActions &
  Can<"toggleLayer" | "tidy" | "triangulate" | "clear" | "undo" | "redo">;

const LAYERS = [
  ["almostDual", "Almost-dual"],
  ["reduced", "Reduced"],
  ["niceLabelling", "Labelling"],
] as const;

function layerButtons({ layers, outerplanar }: GraphSlice, act: Can<"toggleLayer">): TemplateResult {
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

function hint({ layers, newLayer, activity, outerplanar, suns }: GraphSlice): Content {
  if (layers.reduced && outerplanar && suns === 0) {
    return html`No sun here, so the ${term("reduced", "reduced graph")} is empty.`;
  }
  const named = layers.graph ? newLayer : layers.reduced ? "reduced" : "almostDual";
  if (named) {
    const name = term(named, GLOSSARY[named].title.toLowerCase());
    return html`This shows the ${name}${layers.graph ? "" : " alone"}.`;
  }
  if (activity === "sandbox") return "This graph follows the paths that you draw.";
  if (activity === "exercise") return "Click a vertex to work on its path.";
  if (activity === "watch") return "Point at a vertex, an edge or a face to find it on the grid.";
  return "Click to add a vertex, drag to move it. For an edge, click both ends or pull the arrow.";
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
  const next = slice.selection.joining ? "Click another to join" : "Pull the arrow to join";
  return html`<span class="hint move">${next}</span>${button("Rename", rename)}${remove}<span class="group"><span class="quiet">Cycle</span>${[3, 4, 5, 6].map(cycle)}</span>`;
}

export function graphView(slice: GraphSlice, panel: GraphPanel, act: GraphActions): TemplateResult {
  const editing = slice.activity === "explore";
  const empty = { disabled: slice.empty };
  return html`<section class="panel graph ${editing ? "editing" : ""}" aria-label="Graph panel">
    <div class="bar">
      <h2>Graph</h2>
      ${button("Tidy", () => act.tidy(), { ...empty, title: "Redraw without crossings" })}
      ${
        editing
          ? html`${button("Triangulate", () => act.triangulate(), {
              ...empty,
              title: "Add edges until the graph is maximal outerplanar",
            })}
            ${button("Clear", () => act.clear(), empty)}${undoButtons(slice.history, act)}`
          : nothing
      }
    </div>
    <div class="view">${panel.stage.root}${zoomButtons(panel, "graph")}</div>
    <div class="foot">${selectionBar(slice, panel, act)}</div>
    ${slice.ownPaths ? nothing : layerButtons(slice, act)}
  </section>`;
}
