/** Between a desk and the stored document, which links, files and the autosave all hold. */

import { LESSONS } from "../content/lessons.ts";
import type { Document as Stored } from "../engine/index.ts";
import { Desk, type Mode } from "./desk.ts";
import { fromDrawing, intersectionEdges, toDrawing } from "./drawing.ts";
import { withPaths } from "./path-edits.ts";
import { requireDrawable, type Work } from "./work.ts";

export type { Stored };

const LAYER_NAMES = [
  ["almostDual", "almost-dual"],
  ["reduced", "reduced"],
  ["niceLabelling", "nice-labelling"],
] as const;

/** In the stored list of layers, this one hides the graph under the others. */
const ALONE = "alone";

export const DEFAULT_GOAL = { maxBends: 1, monotonic: false, hint: "" };

export function toDocument(desk: Desk, mode: Mode): Stored {
  const work = desk.history.current;
  const layers: string[] = LAYER_NAMES.filter(([key]) => desk.layers[key]).map(([, name]) => name);
  return {
    graph: toDrawing(work),
    title: work.title || undefined,
    mode: mode === "tour" ? mode : desk.activity,
    algorithm: desk.algorithm ?? undefined,
    compare: desk.compare ?? undefined,
    step: desk.step ?? undefined,
    tighten: desk.tighten,
    layers: desk.layers.graph ? layers : [...layers, ALONE],
    paths: work.paths ? [...work.paths] : undefined,
    exercise: work.goal ? { ...work.goal, hint: work.goal.hint || undefined } : undefined,
    lesson: mode === "tour" ? desk.lesson : undefined,
  };
}

export function modeOf({ mode = "explore", paths }: Stored): Mode {
  if (mode !== "explore" && mode !== "watch") return mode;
  return paths ? "sandbox" : "explore";
}

export function fromDocument(stored: Stored): Desk {
  const mode = modeOf(stored);
  const lesson = Math.min(stored.lesson ?? 0, LESSONS.length - 1);
  const viewing = stored.mode === "watch" ? "watch" : "explore";
  const activity =
    mode === "tour" ? (LESSONS[lesson]?.activity ?? viewing) : mode === "explore" ? viewing : mode;

  let work: Work = { ...fromDrawing(stored.graph), title: stored.title ?? "" };
  if (activity === "sandbox" || activity === "exercise") {
    work = withPaths(work, stored.paths ?? work.ids.map(() => []));
    const edges = intersectionEdges(work.paths ?? []);
    if (!edges) throw new Error("One of the saved paths runs over itself, so it is no grid path.");
    requireDrawable(work.ids.length, edges.length);
  }
  if (activity === "exercise") {
    const goal = stored.exercise ?? DEFAULT_GOAL;
    work = {
      ...work,
      goal: { maxBends: goal.maxBends, monotonic: goal.monotonic ?? false, hint: goal.hint ?? "" },
    };
  }

  const desk = new Desk(work);
  desk.activity = activity;
  desk.lesson = lesson;
  desk.algorithm = stored.algorithm ?? null;
  desk.compare = stored.compare ?? null;
  desk.step = stored.step ?? null;
  desk.tighten = stored.tighten ?? false;
  const layers = stored.layers ?? [];
  desk.layers.graph = !layers.includes(ALONE);
  for (const [key, name] of LAYER_NAMES) desk.layers[key] = layers.includes(name);
  return desk;
}
