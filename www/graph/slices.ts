/** What the graph panel knows of the state. */
import type { GraphLook } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Lighting, Showing } from "../model/facts.ts";
import type { Flags, Marking } from "../model/marks.ts";
import type { Arrival, Selection } from "../model/settings.ts";
import type { Token } from "./tokens.ts";

/** For the editors, which read it anew at each event. Only `faces` asks anything of Rust. */
export interface DrawingSlice {
  readonly drawing: Drawing;
  readonly selection: Selection;
  readonly editable: boolean;
  /** Whether not even a vertex may be moved. */
  readonly locked: boolean;
  /** Whether the graph is only to be looked at, so that a finger on it scrolls. */
  readonly watching: boolean;
  /** Whether a proof plays, which then takes the clicks on vertices. */
  readonly proving: boolean;
  /** Whether a gesture is under way. */
  readonly drafting: boolean;
  /** Whether the graph itself is on show, and not only a layer. */
  readonly visible: boolean;
  readonly presenting: boolean;
  /** How many times its usual size on screen everything is. */
  readonly magnification: number;
  readonly narrow: boolean;
  readonly marking: Marking | null;
  readonly flags: Flags | null;
  readonly tokens: readonly Token[];
  /** The corners of each inner face. */
  readonly faces: () => readonly (readonly number[])[];
}

/** For painting. */
export interface GraphPictureSlice {
  readonly run: Showing["run"];
  readonly look: Frozen<Omit<GraphLook, "markSize">>;
  readonly lit: Lighting;
  readonly arrival: Arrival;
  readonly playing: boolean;
}
