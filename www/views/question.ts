/** A generated exercise that asks for marks or numbers, and the heading that all exercises have. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { LEVELS, type SetPlace } from "../content/practice.ts";
import type { Facts } from "../model/facts.ts";
import type { Question } from "../model/task.ts";
import { button, type Content, choice, counted, icon, iconButton, rich } from "./parts.ts";
import { rulingView } from "./ruling.ts";

export interface HeadingSlice {
  readonly title: string;
  readonly place: SetPlace | null;
  readonly ticked: boolean;
  readonly misses: number;
  readonly confined: boolean;
}

export interface QuestionSlice {
  readonly heading: HeadingSlice;
  /** `null` while it is being fetched. */
  readonly standing: Facts["standing"];
  readonly colours: ArrayLike<number>;
  readonly hint: string | null;
}

export type HeadingActions = Can<"goTo" | "openGenerated" | "shareSet">;
type QuestionActions = HeadingActions &
  Can<"chooseNumber" | "checkAnswer" | "showMe" | "startAgain" | "toggleHint">;

const BEND_NUMBERS = [0, 1, 2, 3].map((value) => [value, String(value)] as const);

export function exerciseHeading(slice: HeadingSlice, act: HeadingActions): TemplateResult {
  const { title, place, ticked, misses, confined } = slice;
  return html`<div class="exercise-heading">
    ${confined ? nothing : iconButton("back", "All exercises", () => act.goTo("choosing"))}
    <h3>${place ? `${place.number}. ` : ""}${title}</h3>
    ${ticked ? html`<span class="good" role="img" aria-label="Solved before">${icon("check")}</span>` : nothing}
    ${misses > 0 && !ticked ? html`<small class="quiet">${counted(misses, "miss", "misses")}</small>` : nothing}
  </div>`;
}

/** The set that the exercise is of, and the ways through it. */
export function setLine({ place, confined }: HeadingSlice, act: HeadingActions): Content {
  if (!place) return nothing;
  const { set, level, seed, number } = place;
  const go = (by: number) => () => act.openGenerated(`${set}-${number + by}`);
  return html`<div class="set-line">
    <span>${LEVELS[level - 1]?.[1]}, set ${seed}</span>
    ${confined ? nothing : button("Share the set", act.shareSet)}
    ${iconButton("back", "Previous in the set", go(-1), { disabled: number === 1 })}
    ${iconButton("forward", "Next in the set", go(1))}
  </div>`;
}

export function nextInSet({ place }: HeadingSlice, act: HeadingActions): Content {
  if (!place) return nothing;
  return button("Next exercise", () => act.openGenerated(`${place.set}-${place.number + 1}`), {
    class: "primary",
  });
}

export function questionView(slice: QuestionSlice, act: QuestionActions): TemplateResult {
  const { heading, standing, colours, hint } = slice;
  if (!standing?.question)
    return html`${exerciseHeading(heading, act)}<p role="status">Loading the question…</p>`;
  const { question, ruling, shown, draft } = standing;
  const { numbers, marks } = draft;
  const open = !standing.done;
  const row = (name: Question["prompt"], which: number) => {
    const label = which === 0 ? "Bend number" : "Monotonic bend number";
    const choose = (value: number | null) => open && value !== null && act.chooseNumber(which, value);
    return html`<div class="number-row"><span class="math">${rich(name)} =</span>
      ${choice(label, BEND_NUMBERS, numbers[which], choose)}</div>`;
  };
  const incomplete = question.marking
    ? marks.vertices.length + marks.faces.length === 0
    : question.numbers.some((_, which) => numbers[which] == null);
  const outlined = { class: "outlined" };
  return html`${exerciseHeading(heading, act)}
    <div class=${ruling ? "question ruled" : "question"}>
      <p class="prompt">${rich(question.prompt)}</p>
      ${question.numbers.length > 0 ? html`<div class="row numbers">${question.numbers.map(row)}</div>` : nothing}
      <p class=${ruling ? "ruling news" : "ruling"} role="status">${ruling ? rulingView(ruling, shown, colours) : nothing}</p>
      ${hint && open ? html`<p class="aside news" role="status">${hint}</p>` : nothing}
    </div>
    <div class="actions">
      ${
        open
          ? html`${button("Check", act.checkAnswer, { class: "primary", disabled: incomplete })}
            ${button("Hint", act.toggleHint, { ...outlined, pressed: hint !== null })}
            ${button("Show a solution", act.showMe, outlined)}`
          : html`${nextInSet(heading, act)}${button("Start again", act.startAgain, outlined)}`
      }
    </div>
    ${setLine(heading, act)}`;
}
