/** Practise: everything that there is to do, with what has been done. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import { exampleDocument } from "../content/examples.ts";
import { LARGEST_SEED, LEVELS, PREDICTED, TOPIC_IDS, TOPICS, type Topic } from "../content/practice.ts";
import { thumbnail } from "../model/pictures.ts";
import { pictureNode } from "../stage/shapes.ts";
import { on, typedIn } from "./events.ts";
import { button, type Content, choice, icon } from "./parts.ts";

export interface ListedExercise {
  readonly key: string;
  readonly title: string;
  readonly note: string;
  readonly standing: "solved" | "begun" | null;
}

export interface PractiseSlice {
  /** The graded ones, and after them those that the user has made or been sent. */
  readonly exercises: readonly ListedExercise[];
  readonly level: number;
  readonly seed: string;
  /** How many of each topic's set are solved. */
  readonly solved: (topic: Topic) => number;
  readonly predicted: (method: string) => boolean;
}

type PractiseActions = Can<
  "openExercise" | "openSet" | "editSetForm" | "practisePredicting" | "showExerciseMaker" | "showDialog"
>;

const done = (text: string): TemplateResult =>
  html`<span class="standing good">${icon("check")}${text}</span>`;

function tile(
  title: string,
  note: string,
  standing: Content,
  open: () => unknown,
  picture: unknown = nothing,
) {
  return html`<li>${button(html`${picture}<span><b>${title}</b> <small>${note}</small></span> ${standing}`, open)}</li>`;
}

export function practiseView(slice: PractiseSlice, act: PractiseActions): TemplateResult {
  const exercise = ({ key, title, note, standing }: ListedExercise) => {
    const mark =
      standing === "solved" ? done("solved") : html`<span class="standing quiet">${standing}</span>`;
    return tile(title, note, mark, () => act.openExercise(key));
  };
  const topic = (id: Topic) => {
    const count = slice.solved(id);
    return tile(TOPICS[id].title, TOPICS[id].note, count > 0 ? done(`${count} solved`) : nothing, () =>
      act.openSet(id),
    );
  };
  const run = ([method, example]: (typeof PREDICTED)[number]) => {
    const { name, result } = methodOf(method);
    const picture = memo([example], () => pictureNode(thumbnail(exampleDocument(example).graph)));
    const open = () => act.practisePredicting(method, false);
    return tile(name, result, slice.predicted(method) ? done("done") : nothing, open, picture);
  };
  const setSeed = on((event) => act.editSetForm({ seed: typedIn(event) }));
  return html`<section class="practise" aria-label="Practise"><div>
    <section>
      <h2>First exercises</h2>
      <p class="quiet">Draw the paths of a small graph. They get harder, and some cannot be done.</p>
      <ul class="tiles">${slice.exercises.map(exercise)}</ul>
    </section>
    <section>
      <h2>Endless exercises</h2>
      <p class="quiet">A set’s number gives everyone the same exercises.</p>
      <div class="row">
        ${choice("Difficulty", LEVELS, slice.level, (level) => act.editSetForm({ level }))}
        <label class="field">Set <input type="number" min="0" max=${LARGEST_SEED} .value=${slice.seed} @input=${setSeed}></label>
      </div>
      <ul class="tiles">${TOPIC_IDS.map(topic)}</ul>
    </section>
    <section>
      <h2>Predict the step</h2>
      <p class="quiet">The algorithm stops, and you say what it does next. For your own graph, press Predict in Explore.</p>
      <ul class="tiles">${PREDICTED.map(run)}</ul>
    </section>
    <div class="actions">
      ${button("Save or open your progress", () => act.showDialog({ kind: "progress" }), { class: "outlined" })}
      ${button("Make an exercise from your graph", act.showExerciseMaker, { class: "outlined" })}
    </div>
  </div></section>`;
}
