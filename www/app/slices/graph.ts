/** The slices of the graph panel. */
import type { DrawingSlice, GraphPictureSlice } from "../../graph/slices.ts";
import type { GraphSlice } from "../../graph/view.ts";
import { labelOf } from "../../model/drawing.ts";
import { facesOf } from "../../state/evaluate.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isProjected, layoutOf, magnificationOf } from "../../state/layout.ts";
import { isEditable, isEmpty, isLocked, isProving } from "../../state/queries.ts";
import { flagsOf, markingOf } from "../../state/tasks.ts";
import { tokensOf } from "./course.ts";
import { lighting } from "./stage.ts";

export function drawingSlice(lab: ReadonlyLab): DrawingSlice {
  const { selection, draft } = lab.activity;
  return {
    drawing: lab.drawing,
    selection,
    editable: isEditable(lab),
    locked: isLocked(lab),
    watching: lab.scene.mode === "watch",
    proving: isProving(lab) && !lab.ui.figure,
    drafting: draft !== null,
    visible: lab.facts.look.layers.graph,
    presenting: isProjected(lab),
    magnification: magnificationOf(lab),
    narrow: layoutOf(lab).compact,
    marking: markingOf(lab),
    flags: flagsOf(lab),
    faces: () => facesOf(lab.facts.model),
    tokens: tokensOf(lab),
  };
}

export function graphPictureSlice(lab: ReadonlyLab): GraphPictureSlice {
  const [{ arrival, timer }, { pictured, look }] = [lab.activity, lab.facts];
  return { run: pictured.run, look, lit: lighting(lab), arrival, playing: timer !== null };
}

export function graphSlice(lab: ReadonlyLab): GraphSlice {
  const { selection, newLayer } = lab.activity;
  const { name, outerplanar, suns } = lab.facts.summary;
  return {
    mode: lab.scene.mode,
    empty: isEmpty(lab),
    editable: isEditable(lab),
    locked: isLocked(lab),
    narrow: layoutOf(lab).compact,
    proving: isProving(lab),
    marking: markingOf(lab) !== null,
    layers: lab.facts.look.layers,
    newLayer,
    name,
    outerplanar,
    suns,
    selection,
    renaming: selection.renaming ? labelOf(lab.drawing, selection.vertices[0] ?? 0) : null,
  };
}
