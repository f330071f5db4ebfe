/** Looking through the gallery, and opening its graphs. */
import { graphOfExample } from "../content/examples.ts";
import { galleryCollection, memberOfFamily } from "../engine/on-demand.ts";
import type { Shelf, Shown } from "../model/exhibits.ts";
import { type RandomForm, randomGraph } from "../model/random.ts";
import type { Lab } from "../state/lab.ts";
import { closeDialog, followGallery } from "./dialogs.ts";
import { say } from "./messages.ts";
import { openDocument } from "./open.ts";

/** The paper's shelf is always there. The others are fetched when one is first asked for. */
export async function showShelf(lab: Lab, shelf: Shelf): Promise<void> {
  const { gallery } = lab;
  gallery.shelf = shelf;
  followGallery(lab);
  if (shelf === "paper" || gallery.collection) return;
  try {
    gallery.collection = await galleryCollection();
  } catch (error) {
    gallery.shelf = "paper";
    throw error;
  }
  gallery.sliders = gallery.collection.families.map((series, family) => {
    const [, value] = series.range;
    return { series, value, seed: 1, member: memberOfFamily(family, value, 1) };
  });
  followGallery(lab);
}

export function setFamily(lab: Lab, family: number, change: { value?: number; seed?: number }): void {
  const { gallery } = lab;
  const slider = gallery.sliders[family];
  if (!slider) return;
  const { series, value, seed } = { ...slider, ...change };
  gallery.sliders[family] = { series, value, seed, member: memberOfFamily(family, value, seed) };
  followGallery(lab);
}

export function openExhibit(lab: Lab, exhibit: Shown): void {
  openDocument(lab, { graph: graphOfExample(exhibit), layers: [...exhibit.layers] });
  closeDialog(lab);
}

export function editRandomForm({ ui }: Lab, change: Partial<RandomForm>): void {
  ui.random = { ...ui.random, ...change };
}

export function openRandom(lab: Lab): void {
  const { graph, seed } = randomGraph(lab.ui.random);
  openDocument(lab, { graph });
  closeDialog(lab);
  say(lab, `Opened a random graph with seed ${seed}.`);
  editRandomForm(lab, { seed: String(seed + 1) });
}
