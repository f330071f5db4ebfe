/** The gallery: graphs to open, shelf by shelf. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import { graphOfExample } from "../content/examples.ts";
import type { Family } from "../engine/index.ts";
import type { Numbers, Shelf, Shown, Slider } from "../model/exhibits.ts";
import { thumbnail } from "../model/pictures.ts";
import type { RandomForm } from "../model/random.ts";
import { pictureNode } from "../stage/shapes.ts";
import { on, typedIn } from "../views/events.ts";
import { button, type Content, choice, rich } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export interface GallerySlice {
  readonly shelf: Shelf;
  /** The shelf's graphs; none while it loads. On the shelf of families, each has its slider. */
  readonly cards: readonly { readonly graph: Shown; readonly numbers?: Numbers; readonly slider?: Slider }[];
  /** Whether the numbers are held back, and the notes that hint at them. */
  readonly secret: boolean;
}

type GalleryActions = Can<"showShelf" | "setFamily" | "openExhibit" | "editRandomForm" | "openRandom">;

const SHELVES = [
  ["paper", "Paper"],
  ["obstructions", "Obstructions"],
  ["named", "Named"],
  ["families", "Families"],
] as const;

const FAMILIES: readonly (readonly [Family, string])[] = [
  ["outerplanar", "outerplanar"],
  ["maximal", "maximal outerplanar"],
  ["maximal-s3-free", "maximal, without a 3-sun"],
  ["maximal-m-free", "maximal, M-free"],
  ["cactus", "cactus"],
  ["cactus-mc-free", "cactus, MC-free"],
  ["interval", "interval"],
  ["sun", "sun"],
  ["series-parallel", "series-parallel"],
];

function numbersView({ bends, monotonicBends, exact, open }: Numbers): TemplateResult {
  return html`<span class="numbers ${exact ? "" : "bounds"}" aria-busy=${open} title=${open ? "Still searching" : nothing}>
    <span><i>b</i> ${bends}</span> <span><i>b</i><sup>m</sup> ${monotonicBends}</span></span>`;
}

function sliderView({ series, value, seed }: Slider, family: number, act: Can<"setFamily">): TemplateResult {
  const { name, parameter, range, random } = series;
  const slide = on((event) => act.setFamily(family, { value: Number(typedIn(event)) }));
  const another = () => act.setFamily(family, { seed: seed + 1 });
  return html`<label class="field"><span>${parameter} ${value}</span><input type="range" min=${range[0]} max=${range[2]}
      aria-label="${name}: ${parameter}" .value=${String(value)} @input=${slide}></label>
    ${random ? button("Another", another, { class: "another", label: `${name}: Another` }) : nothing}`;
}

function cardsView({ cards, secret }: GallerySlice, act: GalleryActions): Content {
  if (cards.length === 0) return html`<p class="quiet" role="status">Loading…</p>`;
  const views = cards.map(({ graph, numbers, slider }, index) => {
    const content = html`${guard([graph], () => pictureNode(thumbnail(graphOfExample(graph))))}<b>${rich(graph.title)}</b>
      ${secret || !numbers ? nothing : numbersView(numbers)}
      ${secret || graph.note.length === 0 ? nothing : html`<small>${rich(graph.note)}</small>`}`;
    const card = button(content, () => act.openExhibit(graph), { class: "card" });
    return slider ? html`<div class="family">${card}${sliderView(slider, index, act)}</div>` : card;
  });
  return html`<div class="cards">${views}</div>`;
}

function randomForm(random: RandomForm, act: GalleryActions): TemplateResult {
  const set = (key: keyof RandomForm) => (event: Event) => act.editRandomForm({ [key]: typedIn(event) });
  return html`<div class="row" role="group" aria-label="Random graph">
    <label class="field">Random <select @change=${set("family")}>
      ${FAMILIES.map(([id, name]) => html`<option value=${id} ?selected=${id === random.family}>${name}</option>`)}
    </select></label>
    <label class="field">Vertices <input type="number" min="1" .value=${random.order} @input=${set("order")}></label>
    <label class="field">Seed <input type="number" min="0" .value=${random.seed} @input=${set("seed")}></label>
    ${button("Generate", act.openRandom, { class: "primary" })}
  </div>`;
}

/** `random` gives what the form for larger random graphs holds. */
export function galleryDialog(
  slice: () => GallerySlice,
  random: () => RandomForm,
  act: GalleryActions,
): Dialog {
  const content = () => {
    const now = slice();
    return html`${choice("Shelf", SHELVES, now.shelf, act.showShelf)}${cardsView(now, act)}
      ${now.shelf === "families" ? randomForm(random(), act) : nothing}`;
  };
  return { title: "Examples", kind: "examples gallery", content };
}
