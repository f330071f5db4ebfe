/** The slices of the grid panels. */
import type { BoardSlice, GridPictureSlice } from "../../grid/slices.ts";
import type { EditorSlice, ViewerSlice } from "../../grid/view.ts";
import { labelOf } from "../../model/drawing.ts";
import type { Showing } from "../../model/facts.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isProjected, layoutOf, magnificationOf } from "../../state/layout.ts";
import { posedStop } from "../../state/prediction.ts";
import { activeVertex, isEmpty, isLocked, isSandbox, isVeiled, stopsOf } from "../../state/queries.ts";
import { pickingOf } from "../../state/tasks.ts";
import { searchSlice } from "./frame.ts";
import { proofSlice } from "./proof.ts";
import { lighting, undoSlice } from "./stage.ts";

export function boardSlice(lab: ReadonlyLab): BoardSlice {
  return {
    drawing: lab.drawing,
    committed: lab.desk.history.current,
    selected: lab.ui.selection.vertices[0],
    active: activeVertex(lab),
    sandbox: isSandbox(lab),
    editable: lab.drawing.paths !== null && !isLocked(lab) && !pickingOf(lab),
    picking: pickingOf(lab) !== null,
    wanted: lab.desk.prediction && (posedStop(lab)?.question.path ?? null),
    supposing: Boolean(lab.desk.ruling?.paths),
  };
}

/** The second run keeps pace with the first, so that both end together. */
export function gridPictureSlice(lab: ReadonlyLab, showing: Showing, isSecond: boolean): GridPictureSlice {
  const { step, stepCount, player } = lab;
  const share = stepCount === 0 ? 1 : step / stepCount;
  return {
    showing,
    step: isSecond ? Math.floor(share * showing.outline.stepCount) : step,
    lit: lighting(lab),
    presenting: isProjected(lab),
    magnification: magnificationOf(lab),
    stops: isSecond ? null : stopsOf(lab),
    beatMs: player.beatMs,
    endsWhole: lab.ui.figure && step === lab.range[1],
  };
}

function viewerSlice(lab: ReadonlyLab, { method, outline }: Showing, isSecond: boolean): ViewerSlice {
  const { verdictHidden, confined, presenting } = lab.ui;
  const { summary, second } = lab.facts;
  const { upper, witness } = summary.bends;
  const comparing = second !== null;
  const wasteful = upper !== null && upper < (outline.measures?.maxBends ?? 0);
  return {
    kind: "viewer",
    narrow: layoutOf(lab).compact,
    method,
    outline,
    proof: proofSlice(lab),
    comparing,
    isSecond,
    empty: isEmpty(lab),
    veiled: isVeiled(lab),
    guessing:
      lab.supposed !== null || ((verdictHidden || lab.desk.prediction !== null) && lab.step < lab.stepCount),
    tighten: lab.desk.tighten,
    mayTakeOver: !comparing && !confined && !presenting,
    better:
      wasteful && !lab.desk.prediction && !comparing && !verdictHidden
        ? { method: witness, bends: upper }
        : null,
    search: isSecond || verdictHidden || outline.proof ? null : searchSlice(lab),
  };
}

function editorSlice(lab: ReadonlyLab): EditorSlice {
  const vertex = activeVertex(lab);
  const isDrawn = (index: number) => Boolean(lab.desk.history.current.paths?.[index]?.length);
  return {
    kind: "editor",
    narrow: layoutOf(lab).compact,
    locked: isLocked(lab),
    sandbox: isSandbox(lab),
    empty: isEmpty(lab),
    complete: !isEmpty(lab) && (lab.facts.feedback?.represents ?? false),
    active: vertex === null ? null : { vertex, label: labelOf(lab.drawing, vertex), drawn: isDrawn(vertex) },
    history: undoSlice(lab),
  };
}

export function gridSlice(lab: ReadonlyLab, showing: Showing, isSecond: boolean): ViewerSlice | EditorSlice {
  return lab.drawing.paths ? editorSlice(lab) : viewerSlice(lab, showing, isSecond);
}
