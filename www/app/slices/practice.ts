/** The slices of Practise, of its questions and of Predict the step. */
import { catalogue } from "../../content/catalogue.ts";
import { PREDICTED, placeOf, setName } from "../../content/practice.ts";
import { taskKey } from "../../model/progress.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isPractisedRun, setFormOf, setPlaceOf, trackedId } from "../../state/practice.ts";
import { posedStop, predictionOf, scoreOf } from "../../state/prediction.ts";
import { attemptAt, isTicked } from "../../state/progress.ts";
import type { ListedExercise, PractiseSlice } from "../../views/practise.ts";
import type { PredictSlice } from "../../views/predict-card.ts";
import type { HeadingSlice, QuestionSlice } from "../../views/question.ts";

export function practiseSlice(lab: ReadonlyLab): PractiseSlice {
  const graded = catalogue().exercises;
  const listed = (key: string, title: string, note: string): ListedExercise => {
    const { misses, paths } = attemptAt(lab, "exercise", key);
    const solved = graded.some(({ id }) => id === key)
      ? isTicked(lab, "exercise", key)
      : lab.exercises.get(key)?.solved;
    return { key, title, note, standing: solved ? "solved" : misses > 0 || paths ? "begun" : null };
  };
  const own = [...lab.exercises].filter(
    ([key, { activity }]) => activity === "exercise" && !placeOf(key) && graded.every(({ id }) => id !== key),
  );
  const { level, seed } = setFormOf(lab);
  return {
    exercises: [
      ...graded.map(({ id, title, summary }, index) => listed(id, `${index + 1}. ${title}`, summary)),
      ...own.map(([key, { history }]) => listed(key, history.current.title || "Exercise", "")),
    ],
    level,
    seed,
    solved: (topic) => {
      const prefix = taskKey("exercise", `${setName(topic, level, Number(seed))}-`);
      return [...lab.progress.ticks].filter((key) => key.startsWith(prefix)).length;
    },
    predicted: (method) => isTicked(lab, "exercise", `predict-${method}`),
  };
}

export function headingSlice(lab: ReadonlyLab): HeadingSlice {
  const id = trackedId(lab.desk) ?? "";
  const index = catalogue().exercises.findIndex((graded) => graded.id === id);
  return {
    title: `${index < 0 ? "" : `${index + 1}. `}${lab.drawing.title || "Exercise"}`,
    place: setPlaceOf(lab),
    ticked: isTicked(lab, "exercise", id),
    misses: attemptAt(lab, "exercise", id).misses,
    confined: lab.ui.confined,
  };
}

export function questionSlice(lab: ReadonlyLab): QuestionSlice {
  const { posed, marking, ruling, hintShown, solved, answer } = lab.desk;
  return {
    heading: headingSlice(lab),
    question: posed?.generated?.question ?? null,
    ruling,
    unmarked: marking !== null && marking.marks.vertices.length + marking.marks.faces.length === 0,
    numbers: posed?.numbers ?? [],
    colours: lab.facts.colours,
    hint: hintShown ? (posed?.generated?.hint ?? null) : null,
    solved,
    shown: answer === "shown",
  };
}

/** `null` where the step card has the word. */
export function predictSlice(lab: ReadonlyLab): PredictSlice | null {
  const { desk } = lab;
  const [prediction, score] = [predictionOf(lab), scoreOf(lab)];
  if (!prediction || !score) return null;
  const question = posedStop(lab)?.question ?? null;
  if (!question && !desk.ruling && !(score.through && lab.step === lab.range[1])) return null;
  const { method } = prediction.run;
  const isPractised = isPractisedRun(lab.mode, desk) && PREDICTED.some(([id]) => id === method);
  return {
    ...score,
    question,
    ruling: desk.ruling,
    given: prediction.given,
    marks: desk.marking?.marks ?? null,
    colours: lab.facts.colours,
    practised: isPractised ? method : null,
  };
}
