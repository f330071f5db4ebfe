/** Takes the step card's place while there is a question, a ruling or a score. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Facts } from "../model/facts.ts";
import type { Question, Source } from "../model/task.ts";
import { button, type Content, counted, rich } from "./parts.ts";
import { rulingView } from "./ruling.ts";

export interface PredictSlice {
  /** With neither a question nor a ruling, the run is through. */
  readonly standing: NonNullable<Facts["standing"]>;
  readonly question: Question | null;
  /** Whether the marks must be handed in, since any number of them may be right. */
  readonly checks: boolean;
  readonly colours: ArrayLike<number>;
  readonly source: Source["kind"];
  readonly method: string;
}

type PredictActions = Can<
  "reply" | "checkAnswer" | "showMe" | "goToQuestion" | "startAgain" | "setPredicting" | "practisePredicting"
>;

function howToReply({ marking, count, path }: Question): string {
  if (path) return "Drag along the grid.";
  if (marking === "faces") return "Choose it in the graph.";
  return count === 1 ? "Choose it in the graph." : `Choose ${count === 2 ? "two" : "them"} in the graph.`;
}

function replies({ checks, colours }: PredictSlice, question: Question, act: PredictActions): TemplateResult {
  const { options, marking, path } = question;
  const option = (text: Question["prompt"], value: number) =>
    button(rich(text, colours), () => act.reply({ kind: "choice", value }), { class: "outlined option" });
  return html`${marking || path ? html`<span class="hint">${howToReply(question)}</span>` : nothing}
    ${options.map(option)}
    ${checks ? button("Check", act.checkAnswer, { class: "primary" }) : nothing}
    ${marking || path ? button("Show me", act.showMe) : nothing}`;
}

function parts(slice: PredictSlice, act: PredictActions): [words: Content, buttons: Content] {
  const { question, colours, source, method } = slice;
  const { ruling, shown, total, settled, credited } = slice.standing;
  const main = { class: "primary" };
  if (ruling) {
    const onward = !ruling.right ? "Try again" : settled < total ? "Next question" : "Finish";
    return [
      rulingView(ruling, shown && ruling.right, colours),
      html`${button(onward, act.goToQuestion, main)}${ruling.right ? nothing : button("Show me", act.showMe)}`,
    ];
  }
  if (question) {
    const place = html`<span class="quiet place">${settled + 1}/${total}</span>`;
    return [html`${place} ${rich(question.prompt, colours)}`, replies(slice, question, act)];
  }
  return [
    html`The run is through. You had <b>${credited} of ${counted(total, "prediction")}</b> right at the first try.`,
    html`${source === "exercise" ? button("Another graph", () => act.practisePredicting(method, true), main) : nothing}
      ${button("Predict again", act.startAgain, { class: "outlined" })}
      ${source === "player" ? button("Stop predicting", () => act.setPredicting(false), { class: "outlined" }) : nothing}`,
  ];
}

export function predictCard(slice: PredictSlice, act: PredictActions): TemplateResult {
  const [words, buttons] = parts(slice, act);
  return html`<section class="predict-card" aria-label="Predict the step">
    <p aria-live="polite" aria-atomic="true" tabindex="0"><span>${words}</span></p>
    <div class="actions">${buttons}</div>
  </section>`;
}
