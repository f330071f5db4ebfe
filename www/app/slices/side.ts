/** The slices of the side panel and its tabs. */
import type { Goal } from "../../model/drawing.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import {
  activeVertex,
  claimOf,
  guideOf,
  hasPictures,
  isEmpty,
  isInviting,
  isVeiled,
  litClaim,
  offeredTabs,
  outcomeOf,
} from "../../state/queries.ts";
import { momentOf, reasonsOf } from "../../state/study.ts";
import type { ExerciseSlice, OutcomeSlice } from "../../views/exercise.ts";
import type { PathsSlice, SandboxSlice } from "../../views/paths.ts";
import type { SideSlice } from "../../views/side.ts";
import type { StepsSlice } from "../../views/steps.ts";
import type { WhySlice } from "../../views/why.ts";
import { searchSlice } from "./frame.ts";
import { headingSlice } from "./practice.ts";

export function sideSlice(lab: ReadonlyLab): SideSlice {
  return { guide: guideOf(lab), tabs: offeredTabs(lab), tab: lab.ui.tab, closable: hasPictures(lab) };
}

export function stepsSlice(lab: ReadonlyLab): StepsSlice {
  const { method, run, outline } = lab.facts.main;
  const [veiled, empty] = [isVeiled(lab), isEmpty(lab)];
  const { line, lists } = veiled || empty ? { line: null, lists: [] } : momentOf(run, lab.step);
  return {
    veiled,
    empty,
    method,
    pseudocode: outline.pseudocode,
    line: isInviting(lab) ? null : line,
    lists,
  };
}

export function whySlice(lab: ReadonlyLab): WhySlice {
  const { model, summary, main } = lab.facts;
  const { paths } = lab.drawing;
  const lit = litClaim(lab);
  const bound = lit === "bends" || lit === "monotonicBends" ? summary[lit] : null;
  const witness = bound?.witness ?? null;
  return {
    reasons: isEmpty(lab) ? [] : reasonsOf(model),
    lit,
    witness: paths || witness === main.method ? null : witness,
    proof: bound?.lower && !paths ? (lit === "bends" ? "b" : "bm") : null,
    // The grid panel has the search's status, except while it is hidden or being drawn on.
    search: paths || !lab.ui.panels.has("grid") ? searchSlice(lab) : null,
  };
}

function pathsSlice(lab: ReadonlyLab): PathsSlice {
  const { labels, paths } = lab.drawing;
  const [selected] = lab.ui.selection.vertices;
  return { labels, paths, colours: lab.facts.colours, active: activeVertex(lab), selected };
}

export function sandboxSlice(lab: ReadonlyLab): SandboxSlice {
  return { paths: pathsSlice(lab), feedback: lab.facts.feedback, verdictHidden: lab.ui.verdictHidden };
}

function outcomeSlice(lab: ReadonlyLab, goal: Goal): OutcomeSlice {
  const outcome = outcomeOf(lab);
  const reasons = outcome?.evidence === "refutation" ? reasonsOf(lab.facts.model) : [];
  return {
    outcome,
    feedback: lab.facts.feedback,
    refutation: reasons.find(({ claim }) => claim === claimOf(goal)) ?? null,
    search: searchSlice(lab),
  };
}

export function exerciseSlice(lab: ReadonlyLab, goal: Goal): ExerciseSlice {
  return {
    key: lab.desk.exerciseKey,
    heading: headingSlice(lab),
    goal,
    hintShown: lab.desk.hintShown,
    paths: pathsSlice(lab),
    solutionShown: lab.desk.answer === "shown",
    standing: outcomeSlice(lab, goal),
  };
}
