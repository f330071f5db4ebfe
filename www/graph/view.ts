/** The frame round the graph's stage: tools, layers, and what can be done with the selection. */
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import * as actions from "../actions/graph.ts";
import { GLOSSARY } from "../content/glossary.ts";
import { term } from "../dialogs/definition.ts";
import type { Lab } from "../state/lab.ts";
import { labelOf } from "../state/work.ts";
import { button, type Content, typedIn } from "../views/parts.ts";
import { undoButtons, zoomButtons } from "../views/stage-tools.ts";
import type { GraphPanel } from "./panel.ts";

const LAYERS = [
  ["almostDual", "Almost-dual"],
  ["reduced", "Reduced"],
  ["niceLabelling", "Labelling"],
] as const;

function layerButtons(lab: Lab): TemplateResult {
  const { desk } = lab;
  const { layers } = desk;
  const { outerplanar } = lab.facts.summary;
  const toggle = (key: keyof typeof layers) => {
    if (lab.ui.tab === "why") lab.ui.tab = "steps";
    desk.layers = { ...layers, [key]: !layers[key] };
    if (!desk.layers.almostDual && !desk.layers.reduced) desk.layers.graph = true;
    lab.ui.newLayer = key !== "graph" && desk.layers[key] ? key : null;
    lab.select({});
  };
  return html`<div class="layers" role="group" aria-label="Layers">
    ${LAYERS.map(([key, name]) =>
      button(lab, name, () => toggle(key), {
        class: "chip",
        pressed: layers[key],
        disabled: !outerplanar && !layers[key],
      }),
    )}
    ${button(lab, "Alone", () => toggle("graph"), {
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

function renameField(lab: Lab, panel: GraphPanel, vertex: number): TemplateResult {
  const finish = (label: string) => {
    if (panel.renaming === null) return;
    panel.renaming = null;
    actions.rename(lab, vertex, label);
  };
  const key = lab.on((event: KeyboardEvent) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    try {
      finish(event.key === "Enter" ? typedIn(event) : "");
    } finally {
      panel.stage.root.focus();
    }
  });
  return html`<label class="field">New name <input type="text" .value=${labelOf(lab.work, vertex)} ${ref(takeFocus)}
    autocapitalize="off" @keydown=${key} @blur=${lab.on((event) => finish(typedIn(event)))}></label>`;
}

function hint(lab: Lab): Content {
  const { layers, activity } = lab.desk;
  const { outerplanar, suns } = lab.facts.summary;
  if (layers.reduced && outerplanar && suns === 0) {
    return html`No sun here, so the ${term(lab, "reduced", "reduced graph")} is empty.`;
  }
  const named = layers.graph ? lab.ui.newLayer : layers.reduced ? "reduced" : "almostDual";
  if (named) {
    const name = term(lab, named, GLOSSARY[named].title.toLowerCase());
    return html`This shows the ${name}${layers.graph ? "" : " alone"}.`;
  }
  if (activity === "sandbox") return "This graph follows the paths that you draw.";
  if (activity === "exercise") return "Click a vertex to work on its path.";
  if (activity === "watch") return "Point at a vertex, an edge or a face to find it on the grid.";
  return "Click to add or select. Drag from a vertex for an edge, or from an edge for a triangle.";
}

function selectionBar(lab: Lab, panel: GraphPanel): Content {
  const { vertices, edge } = lab.ui.selection;
  const [vertex] = vertices;
  if (panel.renaming !== null && panel.renaming !== vertex) panel.renaming = null;
  if (!actions.isEditable(lab) || (vertex === undefined && !edge))
    return html`<p class="hint">${hint(lab)}</p>`;
  if (panel.renaming !== null) return renameField(lab, panel, panel.renaming);
  const then = (action: () => void) => () => {
    action();
    panel.stage.root.focus({ preventScroll: true });
  };
  const remove = button(
    lab,
    "Delete",
    then(() => actions.deleteSelection(lab)),
  );
  if (edge)
    return html`${button(
      lab,
      "Add a triangle",
      then(() => actions.addTriangle(lab, edge)),
    )}${remove}`;
  if (vertex === undefined || vertices.length > 1)
    return html`<p class="hint">Drag to move them.</p>${remove}`;
  const rename = () => {
    panel.renaming = vertex;
  };
  const cycle = (length: number) =>
    button(
      lab,
      String(length),
      then(() => actions.attachCycle(lab, vertex, length)),
      {
        class: "square",
        label: `Attach a cycle of length ${length}`,
        title: `Attach a cycle of length ${length}. Or drag a loop out of a vertex and back.`,
      },
    );
  return html`<span class="hint move">Drag to move</span>${button(lab, "Rename", rename)}${remove}<span class="group"><span class="quiet">Cycle</span>${[3, 4, 5, 6].map(cycle)}</span>`;
}

export function graphView(lab: Lab, panel: GraphPanel): TemplateResult {
  const editing = lab.desk.activity === "explore";
  const empty = { disabled: lab.work.ids.length === 0 };
  return html`<section class="panel graph ${editing ? "editing" : ""}" aria-label="Graph panel">
    <div class="bar">
      <h2>Graph</h2>
      ${button(lab, "Tidy", () => actions.tidy(lab), { ...empty, title: "Redraw without crossings" })}
      ${
        editing
          ? html`${button(lab, "Triangulate", () => actions.triangulate(lab), {
              ...empty,
              title: "Add edges until the graph is maximal outerplanar",
            })}
            ${button(lab, "Clear", () => actions.clear(lab), empty)}${undoButtons(lab)}`
          : nothing
      }
    </div>
    <div class="view">${panel.stage.root}${zoomButtons(lab, panel, "graph")}</div>
    <div class="foot">${selectionBar(lab, panel)}</div>
    ${lab.work.paths ? nothing : layerButtons(lab)}
  </section>`;
}
