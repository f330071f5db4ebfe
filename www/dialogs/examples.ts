import { html } from "lit";
import { openDocument, openGraph } from "../actions/open.ts";
import { drawingOf, exampleDocument, examples } from "../content/examples.ts";
import { type Family, guard, wasm } from "../engine/index.ts";
import { pictureNode } from "../stage/shapes.ts";
import { pairs } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { thumbnail } from "../state/pictures.ts";
import { DRAWING_LIMIT } from "../state/work.ts";
import { button, rich, typedIn } from "../views/parts.ts";

const FAMILIES: readonly (readonly [Family, string])[] = [
  ["outerplanar", "outerplanar"],
  ["maximal", "maximal outerplanar"],
  ["maximal-s3-free", "maximal, without a 3-sun"],
  ["maximal-m-free", "maximal, M-free"],
  ["cactus", "cactus"],
  ["cactus-mc-free", "cactus, MC-free"],
  ["interval", "interval"],
  ["sun", "sun"],
];

/** A sun's centre is complete, so its edges outgrow the page long before its vertices do. */
const LARGEST_SUN = 300;

function wholeNumber(text: string, name: string, low: number, high: number): number {
  const value = Number(text);
  if (text.trim() !== "" && Number.isInteger(value) && value >= low && value <= high) return value;
  throw new Error(`The ${name} must be a whole number from ${low} to ${high}.`);
}

function openRandom(lab: Lab): void {
  const { random } = lab.ui;
  const largest = random.family === "sun" ? LARGEST_SUN : DRAWING_LIMIT.vertices;
  const order = wholeNumber(random.order, "number of vertices", 1, largest);
  const seed = wholeNumber(random.seed, "seed", 0, 999_999_999);
  const packed = guard(() => wasm.randomGraph(random.family, order, seed));
  const vertices = Array.from({ length: packed[0] }, (_, vertex) => ({ label: String(vertex + 1) }));
  openGraph(lab, { vertices, edges: pairs(packed.subarray(1)) });
  lab.setDialog(null);
  lab.say(`Opened a random graph with seed ${seed}.`);
  random.seed = String(seed + 1);
}

export function showExamples(lab: Lab): void {
  const { random } = lab.ui;
  const cards = examples().map((example) => {
    const { id, title, note } = example;
    const open = () => {
      openDocument(lab, exampleDocument(id));
      lab.setDialog(null);
    };
    const content = html`${pictureNode(thumbnail(drawingOf(example)))}<b>${rich(title)}</b><small>${rich(note)}</small>`;
    return button(lab, content, open, { class: "card" });
  });
  const set = (key: keyof typeof random) => (event: Event) =>
    Object.assign(random, { [key]: typedIn(event) });
  lab.setDialog({
    title: "Examples",
    kind: "examples",
    content: () => html`<div class="cards">${cards}</div>
      <div class="row" role="group" aria-label="Random graph">
        <label class="field">Random <select @change=${set("family")}>
          ${FAMILIES.map(([id, name]) => html`<option value=${id} ?selected=${id === random.family}>${name}</option>`)}
        </select></label>
        <label class="field">Vertices <input type="number" min="1" .value=${random.order} @input=${set("order")}></label>
        <label class="field">Seed <input type="number" min="0" .value=${random.seed} @input=${set("seed")}></label>
        ${button(lab, "Generate", () => openRandom(lab), { class: "primary" })}
      </div>`,
  });
}
