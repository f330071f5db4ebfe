/** Questions and rulings, which come from the library module. Await `loadLibrary` first. */
import * as bindings from "../../build/library.js";
import type { Frozen } from "../frozen.ts";
import { guard } from "./library.ts";

export type Question = Frozen<bindings.Question>;
export type Reply = Frozen<bindings.Reply>;
export type Ruling = Frozen<bindings.Ruling>;
export type Stop = Frozen<bindings.Stop>;
export type Generated = Frozen<bindings.Generated>;

/** A construction's run on a graph. */
export interface Run {
  readonly labels: readonly string[];
  readonly edges: readonly (readonly [number, number])[];
  readonly method: string;
}

const packed = ({ labels, edges, method }: Run): [string[], Uint32Array, string] => [
  [...labels],
  Uint32Array.from(edges.flat()),
  method,
];

export const predictionStops = (run: Run): readonly Stop[] =>
  guard(() => bindings.predictionStops(...packed(run)));

/** Rust only reads a reply, though its generated types do not say so. */
export const judgePrediction = (run: Run, stop: number, reply: Reply): Ruling =>
  guard(() => bindings.judgePrediction(...packed(run), stop, reply as bindings.Reply));

export const generateExercise = (id: string): Generated => guard(() => bindings.generateExercise(id));

export const judgeExercise = (id: string, reply: Reply): Ruling =>
  guard(() => bindings.judgeExercise(id, reply as bindings.Reply));
