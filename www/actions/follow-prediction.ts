/** Holding the player at the open question, however it was moved. Only `followUp` uses this. */
import type { Lab } from "../state/lab.ts";
import { openStop, posedStop, predictionOf } from "../state/prediction.ts";
import { startMarking, stopMarking } from "./marking.ts";
import { pause, seek } from "./player.ts";
import { predict, predictAgain } from "./predict.ts";
import { showRuling } from "./ruling.ts";

export function followPrediction(lab: Lab): void {
  const { desk, drawing } = lab;
  const prediction = predictionOf(lab);
  if (!prediction || lab.drafting) return;
  const { labels, edges, method } = prediction.run;
  if (labels !== drawing.labels || edges !== drawing.edges || method !== lab.facts.main.method) {
    predictAgain(lab);
    return;
  }
  if (desk.ruling && lab.step !== prediction.ruledAt) showRuling(lab, null);
  const limit = prediction.stops ? openStop(lab)?.[1].step : prediction.from;
  if (limit !== undefined && lab.step > limit) seek(lab, limit);

  const question = posedStop(lab)?.question;
  if (!question) {
    stopMarking(lab);
    if (!desk.ruling) desk.flags = null;
    return;
  }
  pause(lab);
  if (desk.flags?.about !== question.about) {
    desk.flags = { about: question.about };
    if (question.marking) startMarking(lab, question.marking, question.count ?? undefined);
    if (desk.prediction) desk.prediction.inGraph = question.marking !== null;
    if (question.path) lab.ui.front = "grid";
  }
  const { marking } = desk;
  if (marking?.marks[marking.kind].length === question.count)
    predict(lab, { kind: "marks", value: marking.marks });
}
