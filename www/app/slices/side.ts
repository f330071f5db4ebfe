/** The slices of the side panel and its tabs. */
import { wasShown } from "../../model/scene.ts";
import { momentOf, reasonsOf } from "../../state/evaluate.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { attemptAt, exerciseOf } from "../../state/practice.ts";
import { guideOf, hasPictures, isEmpty, isInviting, offeredTabs, tabOf } from "../../state/queries.ts";
import { activeVertex } from "../../state/tasks.ts";
import type { ExerciseSlice } from "../../views/exercise.ts";
import type { PathsSlice, SandboxSlice } from "../../views/paths.ts";
import type { SideSlice } from "../../views/side.ts";
import type { StepsSlice } from "../../views/steps.ts";
import type { WhySlice } from "../../views/why.ts";
import { searchSlice } from "./frame.ts";
import { headingSlice } from "./practice.ts";

export function sideSlice(lab: ReadonlyLab): SideSlice {
  return { guide: guideOf(lab), tabs: offeredTabs(lab), tab: tabOf(lab), closable: hasPictures(lab) };
}

export function stepsSlice(lab: ReadonlyLab): StepsSlice {
  const { method, run, outline } = lab.facts.main;
  const [covered, empty] = [lab.facts.covered, isEmpty(lab)];
  const { line, lists } = covered || empty ? { line: null, lists: [] } : momentOf(run, lab.step);
  return {
    covered,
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
  const lit = lab.facts.explanation;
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
  const [selected] = lab.activity.selection.vertices;
  return { labels, paths, colours: lab.facts.colours, active: activeVertex(lab), selected };
}

export function sandboxSlice(lab: ReadonlyLab): SandboxSlice {
  return { paths: pathsSlice(lab), feedback: lab.facts.feedback, verdictHidden: lab.scene.hideVerdict };
}

export function exerciseSlice(lab: ReadonlyLab): ExerciseSlice {
  const { model, standing, feedback, look } = lab.facts;
  const { key = "", hint = "" } = exerciseOf(lab) ?? {};
  // Nothing is solved in the middle of a gesture.
  const ruling = lab.activity.draft ? null : (standing?.ruling ?? null);
  const reasons = ruling?.evidence === "refutation" ? reasonsOf(model) : [];
  return {
    key,
    heading: headingSlice(lab),
    hint: lab.activity.hintShown ? hint : null,
    paths: pathsSlice(lab),
    shown: wasShown(lab.scene),
    hasOwnPaths: attemptAt(lab, `exercise:${key}`).earlier !== undefined && ruling?.evidence !== "refutation",
    lacksTick: lab.ui.ownsPage && !lab.ui.confined && !lab.progress.ticks.has(`exercise:${key}`),
    ruling,
    feedback,
    refutation: reasons.find(({ claim }) => claim === look.claim) ?? null,
    search: searchSlice(lab),
  };
}
