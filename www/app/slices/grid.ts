/** The slices of the grid panels. */
import type { BoardSlice, GridPictureSlice } from "../../grid/slices.ts";
import type { EditorSlice, ViewerSlice } from "../../grid/view.ts";
import { labelOf } from "../../model/drawing.ts";
import type { Showing } from "../../model/facts.ts";
import { STEP_MS } from "../../model/settings.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isProjected, layoutOf, magnificationOf } from "../../state/layout.ts";
import { isEmpty, isLocked, isPredicting, stopsOf } from "../../state/queries.ts";
import { activeVertex, givenPaths, isBoardEditable, isPicking, openQuestion } from "../../state/tasks.ts";
import { searchSlice } from "./frame.ts";
import { proofSlice } from "./proof.ts";
import { lighting } from "./stage.ts";

export function boardSlice(lab: ReadonlyLab): BoardSlice {
  const { desk, selection, lastDrawn } = lab.activity;
  const given = givenPaths(lab);
  return {
    drawing: lab.drawing,
    committed: desk.scene.drawing,
    selected: selection.vertices.find((vertex) => !given.includes(vertex)),
    active: activeVertex(lab),
    given,
    lastDrawn,
    sandbox: lab.scene.mode === "sandbox",
    editable: isBoardEditable(lab),
    picking: isPicking(lab),
    wanted: openQuestion(lab)?.path ?? null,
    showsCounterexample: lab.facts.pictured !== lab.facts.main,
  };
}

/** The second run keeps pace with the first, so that both end together. */
export function gridPictureSlice(lab: ReadonlyLab, showing: Showing, isSecond: boolean): GridPictureSlice {
  const { step, stepCount } = lab;
  const share = stepCount === 0 ? 1 : step / stepCount;
  const stops = stopsOf(lab);
  return {
    showing,
    step: isSecond ? Math.floor(share * showing.outline.stepCount) : step,
    lit: lighting(lab),
    presenting: isProjected(lab),
    magnification: magnificationOf(lab),
    stopAfter: (from) =>
      isSecond ? undefined : stops === "every step" ? from + 1 : stops.find((stop) => stop > from),
    beatMs: Math.min(600, (0.6 * STEP_MS) / lab.scene.speed),
    endsWhole: lab.ui.figure && step === lab.facts.range[1],
  };
}

function viewerSlice(lab: ReadonlyLab, { method, outline }: Showing, isSecond: boolean): ViewerSlice {
  const { second, covered, waiting, pictured, main } = lab.facts;
  const { hideVerdict } = lab.scene;
  return {
    kind: "viewer",
    narrow: layoutOf(lab).compact,
    method,
    outline,
    proof: proofSlice(lab),
    comparing: second !== null,
    isSecond,
    empty: isEmpty(lab),
    covered,
    waiting,
    guessing: pictured !== main || ((hideVerdict || isPredicting(lab)) && lab.step < lab.stepCount),
    search: isSecond || hideVerdict || outline.proof ? null : searchSlice(lab),
  };
}

function editorSlice(lab: ReadonlyLab): EditorSlice {
  const vertex = activeVertex(lab);
  const isDrawn = (index: number) => Boolean(lab.activity.desk.scene.drawing.paths?.[index]?.length);
  return {
    kind: "editor",
    narrow: layoutOf(lab).compact,
    locked: isLocked(lab),
    sandbox: lab.scene.mode === "sandbox",
    active: vertex === null ? null : { label: labelOf(lab.drawing, vertex), drawn: isDrawn(vertex) },
  };
}

export function gridSlice(lab: ReadonlyLab, showing: Showing, isSecond: boolean): ViewerSlice | EditorSlice {
  return lab.drawing.paths ? editorSlice(lab) : viewerSlice(lab, showing, isSecond);
}
