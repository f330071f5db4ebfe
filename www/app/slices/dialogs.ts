/** The slices of the dialogs. */
import type { ExportSlice } from "../../dialogs/export.ts";
import type { GallerySlice } from "../../dialogs/gallery.ts";
import type { MethodsSlice } from "../../dialogs/methods.ts";
import type { ShareSlice } from "../../dialogs/share.ts";
import { figureOf, type Proportions } from "../../model/facts.ts";
import { lectureDocument } from "../../model/lecture.ts";
import type { Slot } from "../../model/settings.ts";
import { startOf } from "../../state/documents.ts";
import { keyOf, onShow } from "../../state/gallery.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { asLectureScene } from "../../state/lectures.ts";
import { documentOnShow } from "../../state/queries.ts";

export function gallerySlice(lab: ReadonlyLab): GallerySlice {
  const { shelf, numbers, sliders } = lab.gallery;
  const cards = onShow(lab.gallery).map((graph, index) => ({
    graph,
    numbers: numbers.get(keyOf(graph)),
    slider: shelf === "families" ? sliders[index] : undefined,
  }));
  return { shelf, cards, secret: lab.facts.secret };
}

export function methodsSlice({ facts }: ReadonlyLab, slot: Slot): MethodsSlice {
  const showing = slot === "algorithm" ? facts.main : facts.second;
  return { offers: facts.summary.offers, chosen: showing?.method ?? null };
}

export function exportSlice(lab: ReadonlyLab, proportions: Proportions): ExportSlice {
  const { drawing, facts } = lab;
  return {
    drawing,
    title: lab.scene.title,
    showing: facts.pictured,
    figure: figureOf(drawing, facts, proportions),
    secret: facts.secret,
    // Stepping on would give away what the screen keeps back.
    steps: facts.isAsked || facts.covered || facts.limit < facts.range[1] ? null : facts.range,
    hidesGrid: facts.isAsked && facts.only !== null,
    document: () => documentOnShow(lab),
  };
}

export function shareSlice(lab: ReadonlyLab): ShareSlice {
  const { activity, scene } = lab;
  const current = () => documentOnShow(lab);
  if (activity.kind !== "lecture") {
    const isTried = scene.task?.replies.length || (scene.goal && scene.drawing.paths?.flat().length);
    const document = () => ({ ...startOf(scene), present: current().present });
    return { current, other: isTried ? { kind: "task", document } : null };
  }
  const lecture = activity.chapter ?? lab.lecture;
  const alone = () => lectureDocument({ title: lecture.title, scenes: [asLectureScene(lab, "from here")] });
  return { current, other: { kind: "lecture", document: () => lectureDocument(lecture), alone } };
}
