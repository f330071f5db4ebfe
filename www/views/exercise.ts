/** An exercise: its goal, live feedback, and the ways out. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { catalogue } from "../content/catalogue.ts";
import type { Reason } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Facts } from "../model/facts.ts";
import type { Ruling } from "../model/task.ts";
import { brief, faultList } from "./feedback.ts";
import { button, type Content, icon, plain } from "./parts.ts";
import { type PathsSlice, pathButtons } from "./paths.ts";
import { exerciseHeading, type HeadingActions, type HeadingSlice, nextInSet, setLine } from "./question.ts";
import { type SearchActions, type SearchSlice, searchStatus } from "./search.ts";
import { proofView } from "./why.ts";

export interface ExerciseSlice {
  /** That of a listed exercise is its id. */
  readonly key: string;
  readonly heading: HeadingSlice;
  /** `null` until it is asked for; empty if the exercise has none of its own. */
  readonly hint: string | null;
  readonly paths: PathsSlice;
  /** Whether the student has looked at the solution. */
  readonly shown: boolean;
  /** Whether the exercise could have a tick and has none. */
  readonly lacksTick: boolean;
  /** Whether paths that the student drew have been replaced. */
  readonly hasOwnPaths: boolean;
  readonly ruling: Ruling | null;
  readonly feedback: Facts["feedback"];
  /** Why the goal cannot be met, where the ruling shows that. */
  readonly refutation: Frozen<Reason> | null;
  readonly search: SearchSlice;
}

type ExerciseActions = SearchActions &
  HeadingActions &
  Can<"select" | "openExercise" | "toggleHint" | "reply" | "showMe" | "startAgain">;

function evidenceView({ ruling, feedback, refutation, search }: ExerciseSlice, act: SearchActions): Content {
  if (refutation) return proofView(refutation);
  if (ruling?.evidence === "search") return searchStatus(search, act);
  if (ruling && ruling.evidence !== "faults") return nothing;
  return html`${faultList(feedback)}${feedback?.undrawn ? html`<p class="quiet">${feedback.undrawn}</p>` : nothing}`;
}

export function exerciseView(slice: ExerciseSlice, act: ExerciseActions): TemplateResult {
  const { key, heading, hint, paths, shown, ruling, feedback } = slice;
  const { exercises, generalHint } = catalogue();
  const index = exercises.findIndex(({ id }) => id === key);
  const [text, solved] = [plain(ruling?.text ?? []), Boolean(ruling?.right) && !shown];
  const outcome = html`<p class="outcome ${solved ? "good" : ruling?.miss ? "bad" : ""}">${solved ? icon("check") : nothing}${text}</p>`;
  const next = index >= 0 && !heading.confined ? exercises.at(index + 1) : undefined;
  const advice = [
    shown && ruling?.right && slice.hasOwnPaths && "Undo brings back your own paths.",
    (solved || shown) && slice.lacksTick && "For the tick, press Start again and solve it without help.",
  ]
    .filter(Boolean)
    .join(" ");
  const outlined = { class: "outlined" };
  return html`
    ${exerciseHeading(heading, act)}
    <p class="task">${brief(feedback)}</p>
    ${pathButtons(paths, act)}
    <div class=${text || feedback?.faults.length ? "feedback news" : "feedback"} role="status">${text ? outcome : nothing}${evidenceView(slice, act)}</div>
    ${advice ? html`<p class="quiet">${advice}</p>` : nothing}
    ${hint !== null && !solved ? html`<p class="aside news" role="status">${hint || generalHint}</p>` : nothing}
    <div class="actions">
      ${next && (solved || shown) ? button("Next exercise", () => act.openExercise(next.id), { class: "primary" }) : nothing}
      ${solved || shown ? nextInSet(heading, act) : nothing}
      ${
        solved
          ? nothing
          : html`${button("Hint", act.toggleHint, { ...outlined, pressed: hint !== null })}
            ${button("This is impossible", () => act.reply({ kind: "impossible" }), { ...outlined, disabled: shown })}
            ${button("Show a solution", act.showMe, outlined)}`
      }
      ${button("Start again", act.startAgain, outlined)}
    </div>
    ${setLine(heading, act)}`;
}
