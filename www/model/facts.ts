/** What Rust has worked out about a scene. */
import type {
  Claim,
  Feedback,
  Figure,
  GraphLook,
  Model,
  Outline,
  Playing,
  SearchTask,
  Standing,
  Subject,
  Summary,
} from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { clamp, type Point } from "../geometry.ts";
import type { Drawing } from "./drawing.ts";
import type { PictureKind, Range } from "./settings.ts";

/** A WebAssembly object that someone else holds and frees. */
export type Lent<T> = Readonly<Omit<T, "free" | typeof Symbol.dispose>>;

/** One representation on a grid panel: an algorithm's run, the search's paths, or the user's own. */
export interface Showing {
  readonly method: string | null;
  readonly run: Lent<Playing>;
  readonly outline: Frozen<Outline>;
}

export interface Facts {
  readonly model: Lent<Model>;
  readonly summary: Frozen<Summary>;
  readonly colours: ArrayLike<number>;
  /** What the player plays, and what is compared with it. */
  readonly main: Showing;
  readonly second: Showing | null;
  /** What the pictures show: the same, or else the paths that a wrong reply leads to. */
  readonly pictured: Showing;
  /** How the user's own paths are doing, where there are any. */
  readonly feedback: Frozen<Feedback> | null;
  /** Where the task stands, once it can be judged. */
  readonly standing: Frozen<Standing> | null;
  /** The steps that the player keeps to, and the step of an open prediction, which it does not pass. */
  readonly range: Range;
  readonly limit: number;
  /** The step, the layers and the evidence that the graph's picture has. */
  readonly look: Frozen<Omit<GraphLook, "markSize">>;
  /** The claim whose written reason is open. */
  readonly explanation: Claim | null;
  /** The one picture that is shown, if not both. */
  readonly only: PictureKind | null;
  /** Whether a generated question is asked. The run would give its answer away, so there is no player. */
  readonly isAsked: boolean;
  /** Whether the bend numbers are kept back, and whether the grid and the method's name are too. */
  readonly secret: boolean;
  readonly covered: boolean;
  /** Whether the proof on show waits for the search. */
  readonly waiting: boolean;
  /** The lower bound that a proof of one is about. The search may have raised the bound since it was opened. */
  readonly proved: number;
}

/** The graph's zoom and the grid panel's size, so that a figure has the screen's proportions. */
export interface Proportions {
  readonly graphZoom: number;
  readonly gridSize: Point;
}

/** The pictures of a scene as a figure, for a file, a slide or paper. */
export function figureOf({ points }: Drawing, facts: Facts, { graphZoom, gridSize }: Proportions): Figure {
  const zoom = clamp(graphZoom, 0.8, 1.6);
  return {
    parts: facts.only ?? "both",
    blackAndWhite: false,
    positions: points.map(([x, y]) => [x * zoom, y * zoom]),
    graph: { ...facts.look, markSize: 1 },
    grid: { step: facts.look.step, size: [...gridSize], markSize: 1 },
    compare: facts.pictured === facts.main ? facts.second?.method : null,
  };
}

/** What is lit in every panel: one subject, with its vertices. */
export interface Lighting {
  readonly vertices: readonly number[];
  readonly subjects: readonly Frozen<Subject>[];
}

export const SEARCH_LIMIT_MS = 20_000;

export type SearchStatus = Readonly<
  | { kind: "idle" }
  | { kind: "running"; task: SearchTask; elapsedMs: number }
  | { kind: "finished" }
  | { kind: "cancelled" }
  | { kind: "failed"; reason: string }
>;
