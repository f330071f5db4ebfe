/** The course, as scripts/course/ compiles it from the Markdown in www/course/. */
import type { Stored } from "./stored.ts";
import type { Ask } from "./task.ts";

type Tag = "p" | "statement" | "ul" | "ol" | "li" | "b" | "i" | "math" | "sub" | "sup" | "vertex";

export type Prose = readonly (
  | string
  | { readonly tag: Tag; readonly children: Prose }
  | { readonly tag: "term"; readonly term: string; readonly children: Prose }
)[];

export interface PageTask {
  /** Its scene, as the task begins. */
  readonly document: Stored;
  /** Whether the scene is a new one. If not, the task goes on with the drawing of the one before. */
  readonly fresh: boolean;
  readonly ask: Ask;
  /** Whether the player is on show, whether the size of a sun is chosen, and whether the bend numbers are on show. */
  readonly player: boolean;
  readonly sizes: boolean;
  readonly verdict: boolean;
  readonly prompt: Prose;
  readonly after: Prose;
  /** What stands beside its scene in a lecture, as plain text. */
  readonly note: string;
}

export interface Page {
  readonly id: string;
  readonly title: string;
  readonly text: Prose;
  readonly tasks: readonly PageTask[];
}

export interface Chapter {
  readonly title: string;
  readonly pages: readonly Page[];
}

export type Course = readonly Chapter[];
