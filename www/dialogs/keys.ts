import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { GLOSSARY, type Term } from "../content/glossary.ts";
import { button } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

const SECTIONS: Readonly<Record<string, readonly (readonly [string, string])[]>> = {
  Anywhere: [
    ["Space", "Play or pause"],
    ["← →", "Step back, forward"],
    ["PageUp PageDown", "The same, from a clicker"],
    ["Home End", "First step, last step"],
    ["Ctrl+Z Ctrl+Y", "Undo, redo"],
    ["Ctrl+V", "Paste a graph"],
    ["F", "Present"],
    ["V", "Hide or reveal the verdict"],
    ["+ − 0", "Zoom in, out, to fit"],
    ["?", "This list"],
  ],
  "In the graph": [
    ["Enter", "Select a vertex"],
    ["Arrows [ ]", "Go to another vertex"],
    ["N", "New vertex"],
    ["A", "New vertex joined to this one"],
    ["Enter … Enter", "Join two vertices, or select their edge"],
    ["Shift+Arrows", "Move"],
    ["T", "Triangle on the selected edge"],
    ["3 … 9", "Attach a cycle"],
    ["R Delete Esc", "Rename, delete, deselect"],
  ],
  "In the path editor": [
    ["Arrows", "Move the cursor"],
    ["Enter … Enter", "Draw a path, or drag the end, bend or segment under the cursor"],
    ["[ ]", "Choose a path"],
    ["R C", "Insert a row, a column"],
    ["Delete Esc", "Erase, cancel"],
  ],
  "With a pointer": [
    ["Click", "Add a vertex, or select one"],
    ["Click … Click", "Join two vertices"],
    ["Drag", "A vertex: move it. Its arrow: an edge, or in a loop and back, a cycle. An edge: a triangle"],
    ["Shift+Drag", "Select several"],
    ["Double-click", "Rename a vertex"],
    ["Ctrl+Wheel", "Zoom; so do two fingers"],
  ],
};

export function keysDialog(act: Can<"showDialog">): Dialog {
  const keys = (text: string) =>
    text.split(" ").map((key) => (key === "…" ? " … " : html`<kbd>${key}</kbd>`));
  const definitions = (Object.keys(GLOSSARY) as Term[]).map((name) =>
    button(GLOSSARY[name].title, () => act.showDialog({ kind: "definition", term: name }), { class: "chip" }),
  );
  const content = html`<div class="columns">
    ${Object.entries(SECTIONS).map(
      ([title, rows]) =>
        html`<div><h3>${title}</h3><dl>${rows.map(([key, effect]) => html`<dt>${keys(key)}</dt><dd>${effect}</dd>`)}</dl></div>`,
    )}
    </div>
    <div class="row" role="group" aria-label="Definitions">${definitions}</div>
    <p class="hint">Algorithms and theorems are numbered as in Çela and Gaar, “Monotonic Representations of
      Outerplanar Graphs as Edge Intersection Graphs of Paths on a Grid” (arXiv:1908.01981).</p>`;
  return { title: "Keys, gestures and terms", kind: "keys", content: () => content };
}
