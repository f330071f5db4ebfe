/** An exercise: its goal, live feedback, and the ways out. */
import { html, nothing, type TemplateResult } from "lit";
import { isPossible, openExercise, showSolution, solvedBy, startAgain } from "../actions/exercise.ts";
import { EXERCISES } from "../content/exercises.ts";
import { term } from "../dialogs/definition.ts";
import { pickExercise } from "../dialogs/exercises.ts";
import type { Lab } from "../state/lab.ts";
import { reasonsOf } from "../state/study.ts";
import type { Goal } from "../state/work.ts";
import { bendLimit, button, type Content, counted, icon } from "./parts.ts";
import { faultList, pathButtons } from "./paths.ts";
import { searchStatus } from "./verdict.ts";
import { proofView } from "./why.ts";

const GENERAL_HINT =
  "Start with a vertex that has many neighbours, and give it a long path. Paths may cross freely: only a shared grid edge counts.";

function refutation(lab: Lab, goal: Goal): Content {
  const claim = goal.monotonic ? "monotonicBends" : "bends";
  const reason = reasonsOf(lab.facts.model).find((other) => other.claim === claim);
  return reason ? proofView(reason) : nothing;
}

function outcome(lab: Lab, goal: Goal): TemplateResult {
  const { answer } = lab.desk;
  const solved = solvedBy(lab);
  const possible = isPossible(lab);
  const good = (text: string) => html`<p class="outcome good">${icon("check")}${text}</p>`;
  if (solved === "paths") return good("Solved. Every edge is right, and no path bends too often.");
  if (answer !== null && possible === false) {
    const said = solved
      ? good("Right: it is impossible.")
      : html`<p class="outcome">There is no solution.</p>`;
    return html`${said}${refutation(lab, goal)}`;
  }
  if (answer !== null && possible === null) {
    return html`<p class="outcome">It is not known whether this can be done.</p>${searchStatus(lab)}`;
  }
  if (answer === "impossible") {
    return html`<p class="outcome bad">Not so: it can be done. “Show a solution” has the proof.</p>`;
  }
  if (lab.facts.feedback?.solved)
    return html`<p class="outcome">This is one solution. You can reshape it.</p>`;
  const left = lab.work.paths?.filter((path) => path.length === 0).length ?? 0;
  return html`${faultList(lab)}${left > 0 ? html`<p class="quiet">${counted(left, "path")} still to draw.</p>` : nothing}`;
}

export function exerciseView(lab: Lab): TemplateResult {
  const { desk, work, ui } = lab;
  const { goal } = work;
  if (!goal) return html``;
  const index = EXERCISES.findIndex(({ title }) => title === work.title);
  const solved = solvedBy(lab) !== null;
  const hasNext = index >= 0 && index + 1 < EXERCISES.length && !ui.confined;
  const next = () => openExercise(lab, index + 1);
  const heading = `${index < 0 ? "" : `${index + 1}. `}${work.title || "Exercise"}`;
  return html`
    <h3>${ui.confined ? heading : button(lab, html`<span>${heading}</span>${icon("down")}`, (source) => pickExercise(lab, source), { class: "picker" })}</h3>
    <p class="task">Represent this graph by ${goal.monotonic ? html`${term(lab, "monotonic", "monotonic")} ` : nothing}paths
      with <b>${bendLimit(goal.maxBends)}</b>${goal.maxBends > 0 ? " each" : ""}.</p>
    ${pathButtons(lab)}
    <div class="feedback" role="status">${outcome(lab, goal)}</div>
    ${desk.hintShown && !solved ? html`<p class="aside" role="status">${goal.hint || GENERAL_HINT}</p>` : nothing}
    <div class="actions">
      ${hasNext && (solved || desk.answer === "shown") ? button(lab, "Next exercise", next, { class: "primary" }) : nothing}
      ${
        solved
          ? nothing
          : html`${button(lab, "Hint", () => Object.assign(desk, { hintShown: !desk.hintShown }), { class: "outlined", pressed: desk.hintShown })}
            ${button(lab, "This is impossible", () => Object.assign(desk, { answer: "impossible" }), { class: "outlined", disabled: desk.answer === "shown" })}
            ${button(lab, "Show a solution", () => showSolution(lab), { class: "outlined" })}`
      }
      ${button(lab, "Start again", () => startAgain(lab), { class: "outlined" })}
    </div>`;
}
