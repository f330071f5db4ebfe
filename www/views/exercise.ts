/** An exercise: its goal, live feedback, and the ways out. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { EXERCISES } from "../content/exercises.ts";
import type { Reason } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Answer } from "../model/settings.ts";
import type { Goal } from "../model/work.ts";
import { type FaultsSlice, faultList } from "./faults.ts";
import { bendLimit, button, counted, icon } from "./parts.ts";
import { type PathsSlice, pathButtons } from "./paths.ts";
import { type SearchActions, type SearchSlice, searchStatus } from "./search.ts";
import { term } from "./term.ts";
import { proofView } from "./why.ts";

export interface OutcomeSlice {
  readonly answer: Answer | null;
  readonly solvedBy: "paths" | "impossible" | null;
  readonly possible: boolean | null;
  /** Why the goal cannot be met, once the student has answered. */
  readonly refutation: Frozen<Reason> | null;
  readonly undrawn: number;
  readonly faults: FaultsSlice;
  readonly search: SearchSlice;
}

export interface ExerciseSlice {
  /** That of a graded exercise is its id. */
  readonly key: string;
  readonly title: string;
  readonly goal: Goal;
  readonly hintShown: boolean;
  readonly confined: boolean;
  readonly paths: PathsSlice;
  readonly outcome: OutcomeSlice;
}

type ExerciseActions = SearchActions &
  Can<
    "select" | "showDialog" | "openExercise" | "toggleHint" | "callImpossible" | "showSolution" | "startAgain"
  >;

const GENERAL_HINT =
  "Start with a vertex that has many neighbours, and give it a long path. Paths may cross freely: only a shared grid edge counts.";

function outcomeView(slice: OutcomeSlice, act: SearchActions): TemplateResult {
  const { answer, solvedBy: solved, possible, refutation, undrawn, faults, search } = slice;
  const good = (text: string) => html`<p class="outcome good">${icon("check")}${text}</p>`;
  if (solved === "paths") return good("Solved. Every edge is right, and no path bends too often.");
  if (answer !== null && possible === false) {
    const said = solved
      ? good("Right: it is impossible.")
      : html`<p class="outcome">There is no solution.</p>`;
    return html`${said}${refutation ? proofView(refutation) : nothing}`;
  }
  if (answer !== null && possible === null) {
    return html`<p class="outcome">It is not known whether this can be done.</p>${searchStatus(search, act)}`;
  }
  if (answer === "impossible") {
    return html`<p class="outcome bad">Not so: it can be done. “Show a solution” has the proof.</p>`;
  }
  if (faults.feedback?.solved) return html`<p class="outcome">This is one solution. You can reshape it.</p>`;
  return html`${faultList(faults)}${undrawn > 0 ? html`<p class="quiet">${counted(undrawn, "path")} still to draw.</p>` : nothing}`;
}

export function exerciseView(slice: ExerciseSlice, act: ExerciseActions): TemplateResult {
  const { key, title, goal, hintShown, confined, paths, outcome } = slice;
  const index = EXERCISES.findIndex(({ id }) => id === key);
  const solved = outcome.solvedBy !== null;
  const shown = outcome.answer === "shown";
  const next = index >= 0 && !confined ? EXERCISES.at(index + 1) : undefined;
  const heading = `${index < 0 ? "" : `${index + 1}. `}${title || "Exercise"}`;
  return html`
    <h3>${confined ? heading : button(html`<span>${heading}</span>${icon("down")}`, (anchor) => act.showDialog({ kind: "exercises", anchor }), { class: "picker" })}</h3>
    <p class="task">Represent this graph by ${goal.monotonic ? html`${term("monotonic", "monotonic")} ` : nothing}paths
      with <b>${bendLimit(goal.maxBends)}</b>${goal.maxBends > 0 ? " each" : ""}.</p>
    ${pathButtons(paths, act)}
    <div class="feedback" role="status">${outcomeView(outcome, act)}</div>
    ${hintShown && !solved ? html`<p class="aside" role="status">${goal.hint || GENERAL_HINT}</p>` : nothing}
    <div class="actions">
      ${next && (solved || shown) ? button("Next exercise", () => act.openExercise(next.id), { class: "primary" }) : nothing}
      ${
        solved
          ? nothing
          : html`${button("Hint", act.toggleHint, { class: "outlined", pressed: hintShown })}
            ${button("This is impossible", act.callImpossible, { class: "outlined", disabled: shown })}
            ${button("Show a solution", act.showSolution, { class: "outlined" })}`
      }
      ${button("Start again", act.startAgain, { class: "outlined" })}
    </div>`;
}
