/** An exercise: its goal, live feedback, and the ways out. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { catalogue } from "../content/catalogue.ts";
import type { Outcome, Reason } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Goal } from "../model/drawing.ts";
import type { Facts } from "../model/facts.ts";
import { brief, faultList } from "./feedback.ts";
import { button, type Content, icon } from "./parts.ts";
import { type PathsSlice, pathButtons } from "./paths.ts";
import { exerciseHeading, type HeadingActions, type HeadingSlice, nextInSet, setLine } from "./question.ts";
import { type SearchActions, type SearchSlice, searchStatus } from "./search.ts";
import { proofView } from "./why.ts";

export interface OutcomeSlice {
  readonly outcome: Frozen<Outcome> | null;
  readonly feedback: Facts["feedback"];
  /** Why the goal cannot be met, where the outcome shows that. */
  readonly refutation: Frozen<Reason> | null;
  readonly search: SearchSlice;
}

export interface ExerciseSlice {
  /** That of a graded exercise is its id. */
  readonly key: string;
  readonly heading: HeadingSlice;
  readonly goal: Goal;
  readonly hintShown: boolean;
  readonly paths: PathsSlice;
  readonly solutionShown: boolean;
  readonly standing: OutcomeSlice;
}

type ExerciseActions = SearchActions &
  HeadingActions &
  Can<"select" | "openExercise" | "toggleHint" | "callImpossible" | "showSolution" | "startAgain">;

function evidenceView({ outcome, feedback, refutation, search }: OutcomeSlice, act: SearchActions): Content {
  if (refutation) return proofView(refutation);
  if (outcome?.evidence === "search") return searchStatus(search, act);
  if (outcome?.evidence !== "faults") return nothing;
  return html`${faultList(feedback)}${feedback?.undrawn ? html`<p class="quiet">${feedback.undrawn}</p>` : nothing}`;
}

function outcomeView({ outcome }: OutcomeSlice): Content {
  if (!outcome?.text) return nothing;
  if (outcome.solvedBy) return html`<p class="outcome good">${icon("check")}${outcome.text}</p>`;
  return html`<p class=${outcome.wrong ? "outcome bad" : "outcome"}>${outcome.text}</p>`;
}

export function exerciseView(slice: ExerciseSlice, act: ExerciseActions): TemplateResult {
  const { key, heading, goal, hintShown, paths, solutionShown: shown, standing } = slice;
  const { exercises, generalHint } = catalogue();
  const index = exercises.findIndex(({ id }) => id === key);
  const solved = Boolean(standing.outcome?.solvedBy);
  const hasNews = Boolean(standing.outcome?.text || standing.feedback?.faults.length);
  const next = index >= 0 && !heading.confined ? exercises.at(index + 1) : undefined;
  return html`
    ${exerciseHeading(heading, act)}
    <p class="task">${brief(standing.feedback)}</p>
    ${pathButtons(paths, act)}
    <div class=${hasNews ? "feedback news" : "feedback"} role="status">${outcomeView(standing)}${evidenceView(standing, act)}</div>
    ${hintShown && !solved ? html`<p class="aside news" role="status">${goal.hint || generalHint}</p>` : nothing}
    <div class="actions">
      ${next && (solved || shown) ? button("Next exercise", () => act.openExercise(next.id), { class: "primary" }) : nothing}
      ${solved || shown ? nextInSet(heading, act) : nothing}
      ${
        solved
          ? nothing
          : html`${button("Hint", act.toggleHint, { class: "outlined", pressed: hintShown })}
            ${button("This is impossible", act.callImpossible, { class: "outlined", disabled: shown })}
            ${button("Show a solution", act.showSolution, { class: "outlined" })}`
      }
      ${button("Start again", act.startAgain, { class: "outlined" })}
    </div>
    ${setLine(heading, act)}`;
}
