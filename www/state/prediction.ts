/** Predict the step: where the player must stop, and how the student is doing. */
import type { Run, Stop } from "../engine/asking.ts";
import type { ReadonlyLab } from "./lab.ts";
import { isProving } from "./queries.ts";

export class Prediction {
  /** The run's questions; `null` while they are being fetched. */
  stops: readonly Stop[] | null = null;
  /** For each question that is settled, by its index, whether the first reply was right. */
  readonly results = new Map<number, boolean>();
  /** Whether the open question has had a wrong reply. */
  missed = false;
  /** Whether the desk's ruling is on the run's own answer, and not the student's. */
  given = false;
  /** Whether the latest question is answered in the graph, which then needs a phone's whole room. */
  inGraph = false;
  /** The step at which the desk's ruling is on show. */
  ruledAt = -1;

  /** The questions before the step `from` are left out. */
  constructor(
    readonly run: Run,
    readonly from: number,
  ) {}
}

export interface Score {
  /** How many questions there are, how many are settled, and how many were right at the first try. */
  readonly total: number;
  readonly settled: number;
  readonly right: number;
  /** Whether all are settled. */
  readonly through: boolean;
}

/** The prediction, unless a proof has the player for now. */
export const predictionOf = (lab: ReadonlyLab) =>
  lab.desk.prediction && !isProving(lab) ? lab.desk.prediction : null;

/** The questions that are asked, each with its index. */
function askedStops(lab: ReadonlyLab): [index: number, stop: Stop][] {
  const prediction = predictionOf(lab);
  const [, last] = lab.range;
  if (!prediction?.stops) return [];
  return [...prediction.stops.entries()].filter(([, { step }]) => step >= prediction.from && step < last);
}

/** The first question that is not settled. The player goes no further. */
export function openStop(lab: ReadonlyLab): [index: number, stop: Stop] | null {
  return askedStops(lab).find(([index]) => !predictionOf(lab)?.results.has(index)) ?? null;
}

/** The question that awaits a reply now. */
export function posedStop(lab: ReadonlyLab): Stop | null {
  const [, stop] = openStop(lab) ?? [];
  return stop?.step === lab.step && !lab.desk.ruling ? stop : null;
}

/** `null` unless steps are being predicted and the questions have come. */
export function scoreOf(lab: ReadonlyLab): Score | null {
  const prediction = predictionOf(lab);
  if (!prediction?.stops) return null;
  const [total, results] = [askedStops(lab).length, [...prediction.results.values()]];
  const right = results.filter(Boolean).length;
  return { total, settled: results.length, right, through: results.length >= total };
}
