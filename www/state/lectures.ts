/** Between the scenes of a lecture and the scene on show. */
import { guard } from "../engine/index.ts";
import { deckFile, deckFrames } from "../engine/on-demand.ts";
import { messageOf } from "../errors.ts";
import type { Frozen } from "../frozen.ts";
import { type Facts, figureOf, SEARCH_LIMIT_MS } from "../model/facts.ts";
import { graphOf, numberedGraph } from "../model/graphs.ts";
import { type Lecture, lectureDocument, type SceneChanges } from "../model/lecture.ts";
import { isStill, positionOf, type Scene, STILL, withFound, withTop } from "../model/scene.ts";
import type { Stored } from "../model/stored.ts";
import { same } from "../model/versions.ts";
import { documentOf, sceneOf } from "./documents.ts";
import { Evaluator } from "./evaluate.ts";
import type { ReadonlyLab } from "./lab.ts";
import { documentOnShow } from "./queries.ts";
import type { Search } from "./searcher.ts";

function inScene<T>(index: number, what: string, use: () => T): T {
  try {
    return use();
  } catch (cause) {
    throw new Error(`Scene ${index + 1} cannot be ${what}: ${messageOf(cause)}`, { cause });
  }
}

/** A lecture's scene as the class first sees it. One without `step` and `steps` is a still. */
export function arrivalAt(stored: Frozen<Stored>, index: number): Scene {
  const scene = inScene(index, "shown", () =>
    sceneOf(stored.mode === "tour" ? { ...stored, mode: "explore" } : stored),
  );
  const [first = null, second] = stored.present?.filter((panel) => panel !== "steps") ?? [];
  const start = stored.steps ? { step: stored.steps[0] } : stored.step == null ? { range: STILL } : {};
  return withTop({ ...scene, only: scene.only ?? (second ? null : first) }, start);
}

/**
 * The scene on show, to be put in a lecture: from the present step on, or with the steps that it had there.
 * One that has only its last step is a still. The class starts with no replies.
 */
export function asLectureScene(lab: ReadonlyLab, steps: "from here" | "as before"): Stored {
  const { scene } = lab.activity.desk;
  const stored = documentOnShow(lab);
  // A hidden verdict covers a proof, but its steps are still there.
  const shown = withFacts({ ...scene, hideVerdict: false }, ({ main, range, look }) => {
    const wasStill = lab.activity.kind === "lecture" && isStill(positionOf(lab.activity.start));
    const first = steps === "from here" ? look.step : wasStill ? range[1] : range[0];
    const last = Math.max(first, range[1]);
    return { algorithm: main.method, steps: first === main.outline.stepCount ? null : [first, last] };
  });
  const outside = stored.mode === "tour" && { mode: scene.mode, lesson: null, page: null };
  const unbegun = { step: null, returnTo: [], replies: [], repliesTo: null };
  return { ...stored, ...outside, ...unbegun, ...(shown as Partial<Stored>), note: scene.note || null };
}

/** What the scene on show would put in place of the one that it began as. Words and steps can be edited meanwhile. */
export function changesOnShow(lab: ReadonlyLab): SceneChanges {
  const { activity } = lab;
  const changed = asLectureScene(lab, "as before");
  const before = activity.kind === "lecture" ? positionOf(activity.start).range : null;
  const hasItsSteps = same(before, positionOf(activity.desk.scene).range);
  return ({ title, note, step, steps }) => {
    const keepsSteps = hasItsSteps || (steps && !same(steps, before));
    return { ...changed, title, note, ...(keepsSteps && { step, steps }) };
  };
}

/** Whether the scene on show has another drawing than in its lecture, or is only set in another way. */
export function changeOf({ activity }: ReadonlyLab): "drawing" | "settings" | null {
  if (activity.kind !== "lecture") return null;
  const differ = (part: (scene: Scene) => unknown) => !same(part(activity.start), part(activity.desk.scene));
  const isRedrawn = activity.start.drawing !== activity.desk.scene.drawing;
  if (isRedrawn && differ(({ drawing }) => [graphOf(drawing), drawing.paths])) return "drawing";
  return differ((scene) => [scene.algorithm, scene.compare, scene.tighten, scene.layers]) ? "settings" : null;
}

/** The lecture on show, with the place in it; `null` outside a lecture. */
export function lectureOnShow({ activity, lecture }: ReadonlyLab): Stored | null {
  if (activity.kind !== "lecture") return null;
  const [now, start] = [activity.desk.scene, activity.start].map(documentOf);
  return {
    ...lectureDocument(activity.chapter ?? lecture),
    sceneIndex: activity.index || null,
    sceneNow: same(now, start) ? null : now,
  };
}

/** Evaluates a scene that is not on show. The facts are good only during `use`. */
export function withFacts<T>(scene: Scene, use: (facts: Facts) => T): T {
  const evaluator = new Evaluator();
  try {
    return use(evaluator.evaluate(scene));
  } finally {
    evaluator.release();
  }
}

/** The scene as it is on show once each search that its pictures wait for has ended. */
export async function afterSearching(given: Scene, search: Search): Promise<Scene> {
  const options = { timeLimitMs: SEARCH_LIMIT_MS, signal: new AbortController().signal, onProgress() {} };
  const isIncomplete = withFacts({ ...given, searching: true }, (facts) => {
    const lacksPaths = facts.main.method !== given.algorithm || (given.compare !== null && !facts.second);
    return facts.summary.searchable && (facts.waiting || facts.explanation !== null || lacksPaths);
  });
  const scene = isIncomplete ? withFound(given, await search(graphOf(given.drawing), options)) : given;
  const without = scene.proofs.at(-1)?.without ?? null;
  const rest = without !== null && withFacts(scene, ({ main }) => guard(() => main.run.remainder(without)));
  if (!rest) return scene;
  return withTop(scene, {
    trial: { found: await search(numberedGraph(...rest), options), searching: false },
  });
}

function framesOf(scene: Scene): string {
  const { title, note, pseudocode } = scene;
  const contents = withFacts(scene, (facts) => {
    const [first, last] = facts.range;
    const position = positionOf(scene);
    const steps: [number, number] | null = isStill(position) ? null : [position.step ?? first, last];
    const figure = figureOf(scene.drawing, facts, { graphZoom: 1, gridSize: [560, 480] });
    return guard(() => facts.main.run.deckContents({ note, steps, figure, pseudocode }));
  });
  return deckFrames(title, note, contents);
}

/** A lecture as a Beamer document, which shows what a hidden verdict covers. The library module must be loaded. */
export async function deckOf(lecture: Frozen<Lecture>, link: string | null, search: Search): Promise<string> {
  const frames: string[] = [];
  for (const [index, stored] of lecture.scenes.entries()) {
    const scene = await afterSearching({ ...arrivalAt(stored, index), hideVerdict: false }, search);
    frames.push(inScene(index, "exported", () => framesOf(scene)));
  }
  return deckFile(lecture.title, frames, link);
}
