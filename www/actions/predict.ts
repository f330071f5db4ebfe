/** Predict the step. `scoreOf` in state/prediction.ts tells how it is going. */
import { judgePrediction, predictionStops, type Reply } from "../engine/asking.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import type { Lab } from "../state/lab.ts";
import { openStop, Prediction, scoreOf } from "../state/prediction.ts";
import { closeDialog } from "./dialogs.ts";
import { stopMarking } from "./marking.ts";
import { attempt, notify } from "./messages.ts";
import { pause, seek } from "./player.ts";
import { noteMiss, tick } from "./progress.ts";
import { showRuling } from "./ruling.ts";

async function fetchStops(lab: Lab, prediction: Prediction): Promise<void> {
  const { desk } = lab;
  try {
    await loadLibrary();
    prediction.stops = predictionStops(prediction.run);
  } finally {
    if (desk.prediction === prediction && !prediction.stops) desk.prediction = null;
  }
  if (lab.desk.prediction !== prediction) return;
  if (scoreOf(lab)?.total) nextQuestion(lab);
  else {
    desk.prediction = null;
    notify(lab, "info", "From here on, this run has nothing to predict.");
  }
}

/** Starts afresh from the present step, or from the first if the run is at its end; or stops. */
export function setPredicting(lab: Lab, on: boolean): void {
  const { desk, drawing } = lab;
  if (desk.prediction) {
    showRuling(lab, null);
    stopMarking(lab);
  }
  desk.prediction = null;
  const { method } = lab.facts.main;
  if (!on) return;
  if (method === null || method.startsWith("best")) {
    notify(
      lab,
      "info",
      "These paths come from no single algorithm. Choose one, and its steps can be predicted.",
    );
    return;
  }
  const [first, last] = lab.range;
  const from = lab.step === last ? first : lab.step;
  const prediction = new Prediction({ labels: drawing.labels, edges: drawing.edges, method }, from);
  [desk.prediction, desk.compare] = [prediction, null];
  closeDialog(lab);
  seek(lab, from);
  attempt(lab, () => fetchStops(lab, prediction));
}

export function predictAgain(lab: Lab): void {
  setPredicting(lab, false);
  seek(lab, lab.range[0]);
  setPredicting(lab, true);
}

/** Judges a reply to the open question. After a right one the run takes its step. */
export function predict(lab: Lab, reply: Reply): void {
  const { prediction } = lab.desk;
  const [index, stop] = openStop(lab) ?? [];
  if (!prediction || index === undefined || !stop) return;
  const ruling = judgePrediction(prediction.run, index, reply);
  const id = `predict-${prediction.run.method}`;
  pause(lab);
  if (ruling.right) {
    prediction.results.set(index, !prediction.missed);
    if (openStop(lab)?.[1].step !== stop.step) seek(lab, stop.step + 1);
    // Once a path has come, the grid is the news.
    if (!stop.question.marking) lab.ui.front = "grid";
    const score = scoreOf(lab);
    if (score?.through && 2 * score.right >= score.total) tick(lab, "exercise", id);
  } else noteMiss(lab, "exercise", id);
  prediction.missed = !ruling.right;
  prediction.given = reply === stop.question.solution;
  prediction.ruledAt = lab.step;
  stopMarking(lab);
  showRuling(lab, ruling);
}

/** Gives the run's own answer, which does not count as right. */
export function showPrediction(lab: Lab): void {
  const { prediction } = lab.desk;
  const [, stop] = openStop(lab) ?? [];
  if (!prediction || !stop) return;
  prediction.missed = true;
  predict(lab, stop.question.solution);
}

/** Goes to the open question, which after a wrong reply is the same again, or else to the end. */
export function nextQuestion(lab: Lab): void {
  const [, stop] = openStop(lab) ?? [];
  showRuling(lab, null);
  seek(lab, stop?.step ?? lab.range[1]);
  lab.ui.front = stop && !stop.question.path ? "graph" : "grid";
}
