/** Marks on the graph: those that a student makes to answer a question, and those that reply. */
import type { Edge } from "./drawing.ts";

/** Faces go by their index in the almost-dual, as in `Model.face`. A link joins two faces. */
export interface Marks {
  readonly vertices: readonly number[];
  readonly faces: readonly number[];
  readonly links: readonly Edge[];
}

export const NO_MARKS: Marks = { vertices: [], faces: [], links: [] };

/** While there is one, a tap on the graph marks, and neither selects nor edits. */
export interface Marking {
  /** With "links", a tap puts a node in a face, and a tap on a second face joins or parts the two. */
  readonly kind: keyof Marks;
  /** How many vertices or faces may be marked. One more takes the place of the oldest. */
  readonly most: number;
  readonly marks: Marks;
  /** The face that the next link starts from. */
  readonly held: number | null;
}

/** What the graph says back: what a question is about, and what is right and wrong. */
export type Flags = Readonly<Partial<Record<"about" | "good" | "bad", Marks>>>;
