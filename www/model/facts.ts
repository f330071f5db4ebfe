/** What Rust has worked out about a drawing. */
import type { Feedback, Model, Outline, Playing, Subject, Summary, Task } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";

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
  readonly main: Showing;
  readonly second: Showing | null;
  /** How the user's own paths are doing, where there are any. */
  readonly feedback: Frozen<Feedback> | null;
}

/** What is lit in every panel: one subject, with its vertices. */
export interface Lighting {
  readonly vertices: readonly number[];
  readonly subjects: readonly Frozen<Subject>[];
}

export const SEARCH_LIMIT_MS = 20_000;

export type SearchStatus = Readonly<
  | { kind: "idle" }
  | { kind: "running"; task: Task; elapsedMs: number }
  | { kind: "finished" }
  | { kind: "cancelled" }
  | { kind: "failed"; reason: string }
>;
