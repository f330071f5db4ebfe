import type { Ruling } from "../engine/asking.ts";
import type { Layers, Theorem } from "../engine/index.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Lecture } from "../model/lecture.ts";
import type { Flags, Marking } from "../model/marks.ts";
import { type Activity, type Answer, GRAPH_ONLY, type Range, type Slot } from "../model/settings.ts";
import { type Entry, History } from "./history.ts";
import type { Lesson } from "./lesson.ts";
import type { Posed } from "./practice.ts";
import type { Prediction } from "./prediction.ts";

/** Where the player is. A step counts along one algorithm's run. */
export interface Place {
  readonly algorithm: string | null;
  readonly step: number | null;
  readonly stepped: boolean;
}

/** One piece of work with its undo history and the way it is being looked at. */
export class Desk {
  readonly history: History<Drawing, Place>;
  activity: Activity = "explore";
  /** The chosen method; `null`, or one that does not apply, gives the best. */
  algorithm: string | null = null;
  /** A second method, shown beside the first. */
  compare: string | null = null;
  /** The methods that the user has chosen, in place of any unknown one that the drawing carries. */
  readonly replaced = new Set<Slot>();
  /** How many steps are done; `null` stays at the end whatever their number. */
  step: number | null = null;
  /** Whether the player has been used on this graph. Until then it invites rather than narrates. */
  stepped = false;
  /** The proof in the player, in place of the algorithm's run. */
  proof: Theorem | null = null;
  /** Where closing it leads, the nearest last. */
  beneath: Pick<Desk, "proof" | "step" | "stepped">[] = [];
  /** The vertex that the user leaves out of its obstruction. */
  without: number | null = null;
  tighten = false;
  layers: Layers = { ...GRAPH_ONLY };
  /** The page of the course that this desk belongs to. */
  lesson: Lesson | null = null;
  /** The scene that this desk shows: of a chapter or, without one, of the user's lecture. */
  slide: { readonly chapter: Lecture | null; readonly index: number } | null = null;
  /** What tells this exercise from the others. */
  exerciseKey = "";
  answer: Answer | null = null;
  hintShown = false;
  /** What the student is marking on the graph, and what the graph says back. */
  marking: Marking | null = null;
  flags: Flags | null = null;
  /** The steps that are being predicted, or the generated exercise, and the ruling on the last reply to either. */
  prediction: Prediction | null = null;
  posed: Posed | null = null;
  ruling: Ruling | null = null;
  /** The paths as they were when the progress last took note of them. */
  noted: Drawing["paths"] = null;
  /** Whether `epg-solved` has fired for this exercise. */
  solved = false;
  /** Whether this is the user's own work, and so worth saving. */
  touched = false;

  private ranged: { steps: Range | null; proof: Theorem | null } = { steps: null, proof: null };

  constructor(drawing: Drawing) {
    this.history = new History(drawing);
  }

  /** The first and the last step that the player may show. It rests while another proof is open. */
  get range(): Range | null {
    return this.ranged.proof === this.proof ? this.ranged.steps : null;
  }

  set range(steps: Range | null) {
    this.ranged = { steps, proof: this.proof };
  }

  get place(): Place {
    const { algorithm, step, stepped } = this;
    return { algorithm, step, stepped };
  }

  /** The history as it would be after leaving the present drawing. */
  get trail(): Entry<Drawing, Place>[] {
    return [...this.history.past, { state: this.history.current, note: this.place }];
  }
}
