/** The course, as scripts/course/ compiles it from the Markdown in www/course/. */
import type { PictureKind } from "./settings.ts";
import type { Stored } from "./stored.ts";

type Tag = "p" | "statement" | "ul" | "ol" | "li" | "b" | "i" | "math" | "sub" | "sup" | "vertex";

export type Prose = readonly (
  | string
  | { readonly tag: Tag; readonly children: Prose }
  | { readonly tag: "term"; readonly term: string; readonly children: Prose }
)[];

export interface Scene {
  readonly document: Stored;
  /** The one picture to show, if not both. */
  readonly only: PictureKind | null;
  /** Whether the reader draws paths, steps through a run, chooses the size of a sun, or predicts. */
  readonly draws: boolean;
  readonly player: boolean;
  readonly sizes: boolean;
  readonly predict: boolean;
  /** Whether the bend numbers are on show. */
  readonly verdict: boolean;
}

/** What the reader picks: monotonic paths, centres of suns, bends for triangles, or the way round the outside. */
export type Picking = "climbing" | "centres" | "bends" | "walk";

/** A vertex, a face, or a vertex for a face. */
export interface Picked {
  readonly vertex?: number;
  readonly face?: number;
}

/** A task is done when all of these hold. docs/course.md explains them. */
export interface Until {
  readonly solved?: true;
  readonly end?: true;
  readonly cases?: true;
  readonly drawn?: number;
  readonly fitted?: number;
  readonly clique?: "edge" | "claw";
  readonly edges?: number;
  readonly suns?: number;
  readonly bends?: number;
  readonly monotonicBends?: number;
  readonly class?: "maximal" | "cactus";
  readonly pick?: Picking;
}

export interface Task {
  readonly scene: Scene;
  /** Whether the scene is a new one. If not, the task goes on with the drawing of the one before. */
  readonly fresh: boolean;
  readonly prompt: Prose;
  readonly until: Until;
  readonly after: Prose;
  /** What stands beside its scene in a lecture, as plain text. */
  readonly note: string;
}

export interface Page {
  readonly id: string;
  readonly title: string;
  readonly text: Prose;
  readonly tasks: readonly Task[];
}

export interface Chapter {
  readonly title: string;
  readonly pages: readonly Page[];
}

export type Course = readonly Chapter[];
