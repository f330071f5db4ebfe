/** The slices of the graph panel. */
import type { DrawingSlice, GraphPictureSlice } from "../../graph/slices.ts";
import type { GraphSlice } from "../../graph/view.ts";
import { labelOf } from "../../model/drawing.ts";
import { GRAPH_ONLY } from "../../model/settings.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isProjected, layoutOf, magnificationOf } from "../../state/layout.ts";
import { hidesRun } from "../../state/practice.ts";
import { isEditable, isEmpty, isLocked, isProving, litClaim } from "../../state/queries.ts";
import { facesOf } from "../../state/study.ts";
import { pickingSlice } from "./course.ts";
import { lighting, undoSlice } from "./stage.ts";

export function drawingSlice(lab: ReadonlyLab): DrawingSlice {
  const { selection } = lab.ui;
  const visible = lab.desk.layers.graph;
  return {
    drawing: lab.drawing,
    selection,
    editable: isEditable(lab),
    locked: isLocked(lab),
    watching: lab.desk.activity === "watch",
    proving: isProving(lab) && !lab.ui.figure,
    drafting: lab.drafting,
    visible,
    presenting: isProjected(lab),
    magnification: magnificationOf(lab),
    narrow: layoutOf(lab).compact,
    marking: lab.desk.proof ? null : lab.desk.marking,
    flags: lab.desk.proof ? null : lab.desk.flags,
    faces: () => facesOf(lab.facts.model),
    ...pickingSlice(lab),
  };
}

/** How the graph is drawn now, on screen and in exports. Evidence is shown without the layers over it. */
export function graphLook(lab: ReadonlyLab): GraphPictureSlice["look"] {
  const claim = litClaim(lab);
  return { layers: claim || isProving(lab) ? GRAPH_ONLY : lab.desk.layers, step: lab.step, claim };
}

export function graphPictureSlice(lab: ReadonlyLab): GraphPictureSlice {
  const { arrival, facts, player } = lab;
  return {
    run: (lab.supposed ?? facts.main).run,
    look: graphLook(lab),
    lit: lighting(lab),
    arrival,
    playing: player.playing,
  };
}

export function graphSlice(lab: ReadonlyLab): GraphSlice {
  const { desk, ui, drawing } = lab;
  const { name, outerplanar, suns } = lab.facts.summary;
  return {
    activity: desk.activity,
    empty: isEmpty(lab),
    editable: isEditable(lab),
    locked: isLocked(lab),
    narrow: layoutOf(lab).compact,
    proving: isProving(lab),
    ownPaths: drawing.paths !== null || hidesRun(lab),
    layers: desk.layers,
    newLayer: ui.newLayer,
    name,
    outerplanar,
    suns,
    selection: ui.selection,
    renaming: ui.renaming === null ? null : labelOf(drawing, ui.renaming),
    history: undoSlice(lab),
  };
}
