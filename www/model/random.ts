import { type DrawnGraph, type Family, guard, wasm } from "../engine/index.ts";
import { DRAWING_LIMIT } from "./drawing.ts";
import { numberedGraph, pairs } from "./graphs.ts";

/** The form for random graphs, as typed. */
export interface RandomForm {
  readonly family: Family;
  readonly order: string;
  readonly seed: string;
}

/** A sun's centre is complete, so its edges outgrow the page long before its vertices do. */
const LARGEST_SUN = 300;

export function wholeNumber(text: string, name: string, low: number, high: number): number {
  const value = Number(text);
  if (text.trim() !== "" && Number.isInteger(value) && value >= low && value <= high) return value;
  throw new Error(`The ${name} must be a whole number from ${low} to ${high}.`);
}

function generated(family: Family, order: number, seed: number): DrawnGraph {
  const packed = guard(() => wasm.randomGraph(family, order, seed));
  return numberedGraph(packed[0], pairs(packed.subarray(1)));
}

/** The graph that the form asks for; throws if a field is out of range. */
export function randomGraph(form: RandomForm): { graph: DrawnGraph; seed: number } {
  const largest = form.family === "sun" ? LARGEST_SUN : DRAWING_LIMIT.vertices;
  const order = wholeNumber(form.order, "number of vertices", 1, largest);
  const seed = wholeNumber(form.seed, "seed", 0, 999_999_999);
  return { graph: generated(form.family, order, seed), seed };
}

/** The sun with this many central vertices. */
export const sunGraph = (size: number): DrawnGraph => generated("sun", 2 * size, 0);
