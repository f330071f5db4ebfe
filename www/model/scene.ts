/** A scene is all that is on show. It is never changed: an action puts a new one in its place. */
import type { Claim, Exercise, Goal, Layers, Solution, Theorem } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { type Drawing, EMPTY_DRAWING } from "./drawing.ts";
import { GRAPH_ONLY, type Mode, type PictureKind, type Range } from "./settings.ts";
import type { Task } from "./task.ts";

/** Where the player is in a run or in a proof. */
export interface Position {
  /** How many steps are done. `null` is the finished picture, before anyone has stepped. */
  readonly step: number | null;
  /** The steps that the player keeps to. */
  readonly range: Range | null;
}

/** A lecture's still keeps to the last step, whatever its number. */
export const STILL: Range = [1e9, 1e9];
export const isStill = ({ range }: Position): boolean => range?.[0] === STILL[0];

export interface Run extends Position {
  /** The method that has been stepped through. It stays on show if the search finds a better one. */
  readonly method: string | null;
}

export interface OpenProof extends Position {
  readonly theorem: Theorem;
  /** Whether an author has set the proof, so that the reader cannot close it on their page. */
  readonly fixed: boolean;
  /**
   * The bounds that it proves, which stay the same while it is read: those of the theorems, those
   * that the search ends with, or those that the search had reached when the proof was opened.
   */
  readonly basis: "theorems" | "search" | Frozen<Solution>;
  /** The vertex that the user leaves out of the obstruction, and what the search knows of the rest. */
  readonly without: number | null;
  readonly trial: { readonly found: Frozen<Solution> | null; readonly searching: boolean } | null;
}

/** A key of a stored document, and its value as JSON text. */
export type Field = readonly [key: string, json: string];

/** What the opened document held that this release does not know. It is written back as it came. */
export interface Carried {
  readonly document: readonly Field[];
  readonly graph: readonly Field[];
  /** By the vertex's id. */
  readonly vertices: ReadonlyMap<number, readonly Field[]>;
  readonly exercise: readonly Field[];
  readonly layers: readonly string[];
  /** The exercise that has those fields, for a mode that makes no use of it. */
  readonly unused: Readonly<Exercise> | null;
}

export interface Scene {
  readonly drawing: Drawing;
  readonly mode: Mode;
  readonly title: string;
  /** A lecturer's words. */
  readonly note: string;
  /** The limits that the user's own paths are held to. */
  readonly goal: Readonly<Goal> | null;
  readonly task: Task | null;
  /** The chosen method; `null`, or one that does not apply, gives the best. */
  readonly algorithm: string | null;
  /** A second method, shown beside the first. */
  readonly compare: string | null;
  readonly tighten: boolean;
  /** What the search has found for this graph, and whether it goes on. */
  readonly found: Frozen<Solution> | null;
  readonly searching: boolean;
  /** The player is a stack. The run is at the bottom, and the proof on show is the last. */
  readonly run: Run;
  readonly proofs: readonly OpenProof[];
  readonly speed: number;
  /** Whether a press goes a whole round (a vertex explored, a triangle) rather than one path. */
  readonly coarse: boolean;
  readonly layers: Readonly<Layers>;
  /** The one picture that is shown, if not both. */
  readonly only: PictureKind | null;
  readonly hideVerdict: boolean;
  /** The claim whose written reason is open. */
  readonly explanation: Claim | null;
  readonly pseudocode: boolean;
  readonly carried: Carried | null;
}

export const FINISHED: Run = { method: null, step: null, range: null };

export const EMPTY_SCENE: Scene = {
  drawing: EMPTY_DRAWING,
  mode: "explore",
  title: "",
  note: "",
  goal: null,
  task: null,
  algorithm: null,
  compare: null,
  tighten: false,
  found: null,
  searching: false,
  run: FINISHED,
  proofs: [],
  speed: 1,
  coarse: false,
  layers: GRAPH_ONLY,
  only: null,
  hideVerdict: false,
  explanation: null,
  pseudocode: false,
  carried: null,
};

export const positionOf = ({ run, proofs }: Scene): Position => proofs.at(-1) ?? run;

/** The scene with a change to the top of the player's stack. */
export function withTop(scene: Scene, change: Partial<OpenProof>): Scene {
  const top = scene.proofs.at(-1);
  if (top) return { ...scene, proofs: scene.proofs.with(-1, { ...top, ...change }) };
  return { ...scene, run: { ...scene.run, ...change } };
}

/** The run as it is first shown. The finished paths would give away a verdict that is hidden. */
export const freshRun = ({ hideVerdict }: Scene): Run => (hideVerdict ? { ...FINISHED, step: 0 } : FINISHED);

export const haveOneGraph = (one: Drawing, other: Drawing): boolean =>
  one.ids === other.ids && one.edges === other.edges;

/** The scene with another drawing, and without all that was true only of the old graph. */
export function withDrawing(scene: Scene, drawing: Drawing): Scene {
  if (haveOneGraph(scene.drawing, drawing)) return { ...scene, drawing };
  const task = scene.task?.source.kind === "player" ? null : scene.task;
  const layers = { ...scene.layers, graph: true };
  return { ...scene, drawing, task, layers, found: null, run: freshRun(scene), proofs: [] };
}

/** The search's paths for each bound, or `null` where a construction does as well. */
export function foundPaths({ found }: Scene) {
  const paths = (bound?: Frozen<Solution>["bends"]) =>
    bound?.upperSource?.kind === "search" ? bound.paths : null;
  return [paths(found?.bends), paths(found?.monotonicBends)] as const;
}

/** The scene with a report of the search. Paths that it has already stay, unless the new ones bend less. */
export function withFound(scene: Scene, report: Frozen<Solution>): Scene {
  const better = (key: "bends" | "monotonicBends") => {
    const [old, next] = [scene.found?.[key], report[key]];
    const stays = old?.upperSource?.kind === "search" && Number(old.upper) <= (next.upper ?? Infinity);
    return stays ? { ...next, upper: old.upper, paths: old.paths, upperSource: old.upperSource } : next;
  };
  return { ...scene, found: { ...report, bends: better("bends"), monotonicBends: better("monotonicBends") } };
}

/** Whether the student has asked to be shown an answer. */
export const wasShown = ({ task }: Scene): boolean =>
  task?.replies.some(({ kind }) => kind === "showMe") ?? false;
