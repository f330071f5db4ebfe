import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { GLOSSARY, type Term } from "../content/glossary.ts";
import { button } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export type HelpSection = readonly [
  title: string,
  rows: readonly (readonly [keys: string, effect: string])[],
];

const GESTURES: HelpSection = [
  "With a pointer",
  [
    ["Click", "Add a vertex, or select one. Click two to join them"],
    ["Drag", "A vertex: move it. Its arrow: an edge, or in a loop and back, a cycle. An edge: a triangle"],
    ["Shift+Drag", "Select several"],
    ["Double-click", "Rename a vertex"],
    ["Ctrl+Wheel", "Zoom; so do two fingers"],
    ["Drop Ctrl+V", "Open a graph"],
  ],
];

/** The keys as people call them, with the four arrows and a row of digits cut short. */
const shortened = (keys: string): string[] =>
  keys
    .replace(/(\S*)ArrowLeft \S*ArrowRight \S*ArrowUp \S*ArrowDown/, "$1Arrows")
    .replace(/(\d)(?: \d)+ (\d)/, "$1…$2")
    .replace("ArrowLeft", "←")
    .replace("ArrowRight", "→")
    .split(" ");

export function keysDialog(sections: readonly HelpSection[], act: Can<"showDialog">): Dialog {
  const row = ([keys, effect]: HelpSection[1][number]) =>
    html`<dt>${shortened(keys).map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${effect}</dd>`;
  const definitions = (Object.keys(GLOSSARY) as Term[]).map((name) =>
    button(GLOSSARY[name].title, () => act.showDialog({ kind: "definition", term: name }), { class: "chip" }),
  );
  const content = html`<div class="columns">
    ${[...sections, GESTURES].map(([title, rows]) => html`<div><h3>${title}</h3><dl>${rows.map(row)}</dl></div>`)}
    </div>
    <div class="row" role="group" aria-label="Definitions">${definitions}</div>
    <p class="hint">Algorithms and theorems are numbered as in Çela and Gaar, “Monotonic Representations of
      Outerplanar Graphs as Edge Intersection Graphs of Paths on a Grid” (arXiv:1908.01981).</p>`;
  return { title: "Keys, gestures and terms", kind: "keys", content: () => content };
}
