/** The slices of Practise, of its questions and of Predict the step. */
import { catalogue } from "../../content/catalogue.ts";
import { predictionId, setName } from "../../content/practice.ts";
import { isSent } from "../../state/exercise-identity.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { attemptAt, exerciseOf, setFormOf, setPlaceOf } from "../../state/practice.ts";
import { isProving } from "../../state/queries.ts";
import { markingOf, openQuestion } from "../../state/tasks.ts";
import type { ListedExercise, PractiseSlice } from "../../views/practise.ts";
import type { PredictSlice } from "../../views/predict-card.ts";
import type { HeadingSlice, QuestionSlice } from "../../views/question.ts";

export function practiseSlice(lab: ReadonlyLab): PractiseSlice {
  const { ticks, attempts } = lab.progress;
  const entry = (key: string, title: string, note: string): ListedExercise => {
    const { misses, paths, earlier } = attemptAt(lab, `exercise:${key}`);
    const standing = ticks.has(`exercise:${key}`)
      ? "solved"
      : misses > 0 || paths || earlier
        ? "begun"
        : null;
    return { key, title, note, standing };
  };
  const listed = catalogue().exercises.map(({ id, title, summary }, at) =>
    entry(id, `${at + 1}. ${title}`, summary),
  );
  const own = [...attempts].flatMap(([key, { document }]) =>
    isSent(key) && document
      ? [
          entry(
            key.replace("exercise:", ""),
            String(document.title ?? "Exercise"),
            "Made by you, or sent to you.",
          ),
        ]
      : [],
  );
  const { level, seed } = setFormOf(lab);
  return {
    exercises: [...listed, ...own],
    level,
    seed,
    solved: (topic) => {
      const prefix = `exercise:${setName(topic, level, Number(seed))}-`;
      return [...ticks].filter((key) => key.startsWith(prefix)).length;
    },
    predicted: (method) => ticks.has(`exercise:${predictionId(method)}`),
  };
}

export function headingSlice(lab: ReadonlyLab): HeadingSlice {
  const id = exerciseOf(lab)?.key;
  const index = catalogue().exercises.findIndex((graded) => graded.id === id);
  return {
    title: `${index < 0 ? "" : `${index + 1}. `}${lab.scene.title || "Exercise"}`,
    place: setPlaceOf(lab),
    // An author's exercise in a course page is in no list that a tick could belong to.
    ticked: lab.progress.ticks.has(`exercise:${id}`) && !(lab.ui.confined && isSent(`exercise:${id}`)),
    misses: attemptAt(lab, `exercise:${id}`).misses,
    confined: lab.ui.confined,
  };
}

export function questionSlice(lab: ReadonlyLab): QuestionSlice {
  const { standing, colours } = lab.facts;
  return {
    heading: headingSlice(lab),
    standing,
    colours,
    hint: (lab.activity.hintShown && exerciseOf(lab)?.hint) || null,
  };
}

/** `null` where the step card has the word. */
export function predictSlice(lab: ReadonlyLab): PredictSlice | null {
  const [{ standing, colours, range }, { task }] = [lab.facts, lab.scene];
  if (task?.ask?.kind !== "predict" || !standing || isProving(lab)) return null;
  const question = openQuestion(lab);
  if (!question && !standing.ruling && !(standing.done && lab.step === range[1])) return null;
  return {
    standing,
    question,
    checks: markingOf(lab)?.most === Infinity,
    colours,
    source: task.source.kind,
    method: task.ask.method,
  };
}
