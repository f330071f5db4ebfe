/** What a grid panel knows of the state. */

import type { Drawing } from "../model/drawing.ts";
import type { Lighting, Showing } from "../model/facts.ts";
import type { Question } from "../model/task.ts";

/** For the path editor, which reads it anew at each event. It asks nothing of Rust. */
export interface BoardSlice {
  /** With the stroke in progress, and without it. */
  readonly drawing: Drawing;
  readonly committed: Drawing;
  readonly selected: number | undefined;
  /** The vertex whose path the next stroke draws, or whose path has handles. */
  readonly active: number | null;
  /** The vertices whose paths an author has fixed, and the vertex whose path was drawn last. */
  readonly given: readonly number[];
  readonly lastDrawn: number | null;
  readonly sandbox: boolean;
  /** Whether there are paths of the user's own, and they may be changed now. */
  readonly editable: boolean;
  /** Whether a tap picks a path for a task of the course. */
  readonly picking: boolean;
  /** The path of a run that the student is asked to draw. */
  readonly wanted: Question["path"];
  /** Whether a ruling's paths are on show, which must be seen whole. */
  readonly showsCounterexample: boolean;
}

/** For painting. */
export interface GridPictureSlice {
  readonly showing: Showing;
  readonly step: number;
  readonly lit: Lighting;
  readonly presenting: boolean;
  /** How many times its usual size on screen everything is. */
  readonly magnification: number;
  /** The step at which the player next halts; nothing for a grid that only keeps pace with it. */
  readonly stopAfter: (step: number) => number | undefined;
  /** How long a step's animation may take. */
  readonly beatMs: number;
  /** Whether this is a figure's last step, which shows the whole grid however small. */
  readonly endsWhole: boolean;
}
