import type { Layers } from "../engine/index.ts";
import { History } from "./history.ts";
import type { Work } from "./work.ts";

/** What the panels do: edit the graph, only look, draw paths freely, or draw paths for a goal. */
export type Activity = "explore" | "watch" | "sandbox" | "exercise";

/** Each mode keeps its own desk, so a look at the tour never costs the user a drawing. */
export type Mode = "explore" | "sandbox" | "exercise" | "tour";

/** In place of drawing paths, a student may call the goal impossible or ask for the solution. */
export type Answer = "impossible" | "shown";

export const GRAPH_ONLY: Readonly<Layers> = {
  graph: true,
  almostDual: false,
  reduced: false,
  niceLabelling: false,
};

/** One piece of work with its undo history and the way it is being looked at. */
export class Desk {
  readonly history: History<Work>;
  activity: Activity = "explore";
  /** The chosen method; `null`, or one that does not apply, gives the best. */
  algorithm: string | null = null;
  /** A second method, shown beside the first. */
  compare: string | null = null;
  /** How many steps are done; `null` stays at the end whatever their number. */
  step: number | null = null;
  /** Whether the player has been used on this graph. Until then it invites rather than narrates. */
  stepped = false;
  tighten = false;
  layers: Layers = { ...GRAPH_ONLY };
  /** The tour's lesson, and whether the reader has done what it asks. */
  lesson = 0;
  lessonDone = false;
  answer: Answer | null = null;
  hintShown = false;
  /** Whether `epg-solved` has fired for this exercise. */
  solved = false;
  /** Whether this is the user's own work, and so worth saving. */
  touched = false;

  constructor(work: Work) {
    this.history = new History(work);
  }
}
