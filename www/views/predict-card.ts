/** Takes the step card's place while there is a question, a ruling or a score. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Question, Ruling } from "../engine/asking.ts";
import type { Marks } from "../model/marks.ts";
import { button, type Content, counted, rich } from "./parts.ts";
import { rulingView } from "./ruling.ts";

export interface PredictSlice {
  /** With neither of these, the run is through. */
  readonly question: Question | null;
  readonly ruling: Ruling | null;
  /** Whether the ruling is on the run's own answer. */
  readonly given: boolean;
  readonly marks: Marks | null;
  readonly colours: ArrayLike<number>;
  readonly total: number;
  readonly settled: number;
  readonly right: number;
  /** The algorithm, where another graph can take this one's place. */
  readonly practised: string | null;
}

type PredictActions = Can<
  "predict" | "showPrediction" | "nextQuestion" | "predictAgain" | "setPredicting" | "practisePredicting"
>;

function howToReply({ marking, count, path }: Question): string {
  if (path) return "Drag along the grid.";
  if (marking === "faces") return "Choose it in the graph.";
  return count === 1 ? "Choose it in the graph." : `Choose ${count === 2 ? "two" : "them"} in the graph.`;
}

function replies({ marks, colours }: PredictSlice, question: Question, act: PredictActions): TemplateResult {
  const { options, marking, count, path } = question;
  const check = () => marks && act.predict({ kind: "marks", value: marks });
  const option = (text: Question["prompt"], value: number) =>
    button(rich(text, colours), () => act.predict({ kind: "choice", value }), { class: "outlined option" });
  return html`${marking || path ? html`<span class="hint">${howToReply(question)}</span>` : nothing}
    ${options.map(option)}
    ${marking && count === null ? button("Check", check, { class: "primary" }) : nothing}
    ${marking || path ? button("Show me", act.showPrediction) : nothing}`;
}

function parts(slice: PredictSlice, act: PredictActions): [words: Content, buttons: Content] {
  const { question, ruling, given, colours, total, settled, right, practised } = slice;
  const main = { class: "primary" };
  if (ruling) {
    const onward = !ruling.right ? "Try again" : settled < total ? "Next question" : "Finish";
    return [
      rulingView(ruling, given, colours),
      html`${button(onward, act.nextQuestion, main)}${ruling.right ? nothing : button("Show me", act.showPrediction)}`,
    ];
  }
  if (question) {
    const place = html`<span class="quiet place">${settled + 1}/${total}</span>`;
    return [html`${place} ${rich(question.prompt, colours)}`, replies(slice, question, act)];
  }
  return [
    html`The run is through. You had <b>${right} of ${counted(total, "prediction")}</b> right at the first try.`,
    html`${practised ? button("Another graph", () => act.practisePredicting(practised, true), main) : nothing}
      ${button("Predict again", act.predictAgain, { class: "outlined" })}
      ${button("Stop predicting", () => act.setPredicting(false), { class: "outlined" })}`,
  ];
}

export function predictCard(slice: PredictSlice, act: PredictActions): TemplateResult {
  const [words, buttons] = parts(slice, act);
  return html`<section class="predict-card" aria-label="Predict the step">
    <p aria-live="polite" aria-atomic="true" tabindex="0"><span>${words}</span></p>
    <div class="actions">${buttons}</div>
  </section>`;
}
