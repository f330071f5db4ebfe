import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { catalogue } from "../content/catalogue.ts";
import { drawingOf } from "../content/examples.ts";
import type { Family } from "../engine/index.ts";
import { thumbnail } from "../model/pictures.ts";
import type { RandomForm } from "../model/random.ts";
import { pictureNode } from "../stage/shapes.ts";
import { typedIn } from "../views/events.ts";
import { button, rich } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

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

/** `random` is what the form holds at first. */
export function examplesDialog(
  random: RandomForm,
  act: Can<"openExample" | "editRandomForm" | "openRandom">,
): Dialog {
  const cards = catalogue().examples.map((example) => {
    const { id, title, note } = example;
    const content = html`${pictureNode(thumbnail(drawingOf(example)))}<b>${rich(title)}</b><small>${rich(note)}</small>`;
    return button(content, () => act.openExample(id), { class: "card" });
  });
  const set = (key: keyof RandomForm) => (event: Event) => act.editRandomForm({ [key]: typedIn(event) });
  return {
    title: "Examples",
    kind: "examples",
    content: () => html`<div class="cards">${cards}</div>
      <div class="row" role="group" aria-label="Random graph">
        <label class="field">Random <select @change=${set("family")}>
          ${FAMILIES.map(([id, name]) => html`<option value=${id} ?selected=${id === random.family}>${name}</option>`)}
        </select></label>
        <label class="field">Vertices <input type="number" min="1" .value=${random.order} @input=${set("order")}></label>
        <label class="field">Seed <input type="number" min="0" .value=${random.seed} @input=${set("seed")}></label>
        ${button("Generate", act.openRandom, { class: "primary" })}
      </div>`,
  };
}
