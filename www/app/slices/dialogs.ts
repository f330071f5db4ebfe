/** The slices of the dialogs. */
import type { ExportSlice, Proportions } from "../../dialogs/export.ts";
import type { GallerySlice } from "../../dialogs/gallery.ts";
import type { MethodsSlice } from "../../dialogs/methods.ts";
import type { Slot } from "../../model/settings.ts";
import { currentDocument } from "../../state/documents.ts";
import { keyOf, onShow } from "../../state/gallery.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isSecret } from "../../state/queries.ts";
import { graphLook } from "./graph.ts";

export function gallerySlice(lab: ReadonlyLab): GallerySlice {
  const { shelf, numbers, sliders } = lab.gallery;
  const cards = onShow(lab.gallery).map((graph, index) => ({
    graph,
    numbers: numbers.get(keyOf(graph)),
    slider: shelf === "families" ? sliders[index] : undefined,
  }));
  return { shelf, cards, secret: isSecret(lab) };
}

export function methodsSlice({ facts }: ReadonlyLab, slot: Slot): MethodsSlice {
  const showing = slot === "algorithm" ? facts.main : facts.second;
  return { offers: facts.summary.offers, chosen: showing?.method ?? null };
}

export function exportSlice(lab: ReadonlyLab, proportions: Proportions): ExportSlice {
  return {
    ...proportions,
    drawing: lab.drawing,
    showing: lab.facts.main,
    look: graphLook(lab),
    secret: isSecret(lab),
    document: () => currentDocument(lab),
  };
}
