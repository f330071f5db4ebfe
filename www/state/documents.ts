/** Between a desk and the stored document. */

import { bookmarkOf, taskName } from "../content/course.ts";
import { asksQuestion } from "../content/practice.ts";
import type { Frozen } from "../frozen.ts";
import { copyPaths, type Drawing, requireDrawable } from "../model/drawing.ts";
import { drawingOf, graphOf, intersectionEdges } from "../model/graphs.ts";
import { withPaths } from "../model/path-edits.ts";
import type { Mode } from "../model/settings.ts";
import { DEFAULT_GOAL, LAYER_NAMES, modeOf, type Stored } from "../model/stored.ts";
import { Desk, type Place } from "./desk.ts";
import { identify } from "./exercise-identity.ts";
import type { Entry } from "./history.ts";
import type { ReadonlyLab } from "./lab.ts";
import { Lesson } from "./lesson.ts";
import { litClaim } from "./queries.ts";
import { carriedOf, withCarried } from "./unknown.ts";

const OVERLAYS = ["almostDual", "reduced", "niceLabelling"] as const;

/** The desk as a document: as it is, or with an earlier entry of its history. */
export function toDocument(desk: Frozen<Desk>, mode: Mode, earlier?: Entry<Drawing, Place>): Stored {
  const { state: drawing, note: place } = earlier ?? { state: desk.history.current, note: desk.place };
  const layers = OVERLAYS.filter((key) => desk.layers[key]).map((key) => LAYER_NAMES[key]);
  const lesson = mode === "tour" ? desk.lesson : null;
  const stored: Stored = {
    graph: graphOf(drawing),
    title: drawing.title || undefined,
    mode: mode === "tour" ? mode : desk.activity,
    algorithm: place.algorithm ?? undefined,
    compare: desk.compare ?? undefined,
    step: place.step ?? undefined,
    steps: desk.range && !earlier ? [...desk.range] : undefined,
    proof: earlier ? undefined : desk.proof,
    tighten: desk.tighten,
    layers: desk.layers.graph ? layers : [...layers, LAYER_NAMES.alone],
    paths: drawing.paths ? copyPaths(drawing.paths) : undefined,
    exercise: drawing.goal
      ? { ...drawing.goal, id: drawing.goal.id ?? undefined, hint: drawing.goal.hint || undefined }
      : undefined,
    lesson: lesson?.released,
    page: lesson?.released === null ? taskName(lesson.page, lesson.part) : undefined,
  };
  return withCarried(stored, drawing, desk.replaced);
}

/** How the page is set, beyond the desk. Defaults are left out. */
function preparedOf(lab: ReadonlyLab): Partial<Stored> {
  const { ui, player } = lab;
  return {
    hideVerdict: ui.verdictHidden,
    explanation: ui.tab === "why" ? litClaim(lab) : null,
    pseudocode: ui.pseudocode,
    coarse: player.coarse,
    speed: player.speed === 1 ? null : player.speed,
    present: ui.presenting ? [...ui.panels] : null,
  };
}

/** The desk in front. The algorithm on show is named even if nobody chose it, since the step counts along its run. */
export function currentDocument(lab: ReadonlyLab): Stored {
  const prepared = preparedOf(lab);
  const stored = { ...toDocument(lab.desk, lab.mode), ...prepared, algorithm: lab.facts.main.method };
  if (!stored.unknown) return stored;
  // A value that this release does not know gives way to one that the user has set.
  const set = Object.entries(prepared).flatMap(([key, value]) => (value ? [key] : []));
  const document = stored.unknown.document.filter(([key]) => !set.includes(key));
  return { ...stored, unknown: { ...stored.unknown, document } };
}

/** The desk for a document that has been `understood`. */
export function fromDocument(stored: Stored): Desk {
  const mode = modeOf(stored);
  const bookmark = mode === "tour" ? bookmarkOf(stored) : null;
  const viewing = stored.mode === "watch" ? "watch" : "explore";
  const activity =
    mode === "tour"
      ? (bookmark?.activity ?? viewing)
      : mode === "explore" || mode === "lecture"
        ? viewing
        : mode;

  let drawing: Drawing = { ...drawingOf(stored.graph), title: stored.title ?? "" };
  if (activity === "sandbox" || (activity === "exercise" && !asksQuestion(stored.exercise?.id))) {
    drawing = withPaths(drawing, stored.paths ?? drawing.ids.map(() => []));
    const edges = intersectionEdges(drawing.paths ?? []);
    if (!edges) throw new Error("One of the saved paths runs over itself, so it is no grid path.");
    requireDrawable(drawing.ids.length, edges.length);
  }
  const identity = activity === "exercise" ? identify(stored) : null;
  if (identity) {
    const { maxBends, monotonic, hint } = stored.exercise ?? DEFAULT_GOAL;
    drawing = {
      ...drawing,
      goal: { id: identity.id, maxBends, monotonic: monotonic ?? false, hint: hint ?? "" },
    };
  }

  const desk = new Desk({ ...drawing, carried: carriedOf(stored, drawing) });
  desk.activity = activity;
  desk.lesson = bookmark && new Lesson(bookmark);
  desk.exerciseKey = identity?.key ?? "";
  desk.algorithm = stored.algorithm ?? null;
  desk.compare = stored.compare ?? null;
  desk.step = stored.step ?? null;
  desk.proof = stored.proof ?? null;
  desk.range = stored.steps ?? null;
  desk.tighten = stored.tighten ?? false;
  const layers = stored.layers ?? [];
  desk.layers.graph = !layers.includes(LAYER_NAMES.alone);
  for (const key of OVERLAYS) desk.layers[key] = layers.includes(LAYER_NAMES[key]);
  return desk;
}
