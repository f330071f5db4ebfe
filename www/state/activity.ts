/** What the user is doing. There is one activity at a time, and leaving it drops all its passing state. */
import type { Drawing } from "../model/drawing.ts";
import type { Lecture } from "../model/lecture.ts";
import type { Work } from "../model/progress.ts";
import type { Scene } from "../model/scene.ts";
import type { Arrival, Overlay, PictureKind, Selection } from "../model/settings.ts";
import type { Pointed } from "../model/subject.ts";
import { type Search, Searcher } from "./searcher.ts";

/** A scene with its undo history. */
export class Desk {
  /** The scenes that undo and redo lead to, the nearest last. */
  past: Scene[] = [];
  future: Scene[] = [];
  /** Whether the user has made or opened the drawing, so that it keeps its save when another replaces it. */
  own = false;

  constructor(public scene: Scene) {}
}

export type Place =
  | { readonly kind: "explore" | "sandbox" | "choosing" }
  | {
      readonly kind: "task";
      /**
       * Work from a link or a file that is on show in place of the progress's, until the student changes it.
       * Without a document, whatever is on show counts as changed.
       */
      visiting: Work | null;
    }
  | {
      readonly kind: "lecture";
      /** A chapter of the course or, without one, the user's lecture. */
      readonly chapter: Lecture | null;
      index: number;
      /** The scene as the lecture has it. */
      start: Scene;
    };

export const NOTHING: Selection = { vertices: [], edge: null, joining: false, renaming: false };

class Passing {
  /** The drawing as a gesture in progress would leave it. */
  draft: Drawing | null = null;
  arrival: Arrival = { by: "fit" };
  selection = NOTHING;
  /** What the pointer is over; its counterparts light up in the other panels. */
  pointed: Pointed | null = null;
  /** The layer that has just been switched on, whose name is offered for looking up. */
  newLayer: Overlay | null = null;
  /** The picture on screen where only one fits. */
  front: PictureKind = "grid";
  /** Whether the drawer is open on the graph as text. */
  typing = false;
  /** The timer of the next step, while the player plays. */
  timer: ReturnType<typeof setTimeout> | null = null;
  /** The step that hiding the verdict has rewound from, until the player moves. */
  rewoundFrom: { readonly step: number | null } | null = null;
  hintShown = false;
  /** The face that the next link starts from. */
  heldFace: number | null = null;
  /** The vertex whose path was drawn last. */
  lastDrawn: number | null = null;
  /** Where a page of the course has no room for both, whether its text is on show rather than its task. */
  reading = false;
  /** Whether the task was earned when it was last judged. */
  earned = false;
  readonly searcher: Searcher;
  /** The search for an obstruction without one of its vertices. */
  readonly trial: Searcher;

  constructor(
    readonly desk: Desk,
    search: Search,
  ) {
    [this.searcher, this.trial] = [new Searcher(search), new Searcher(search)];
  }
}

export type Activity = Place & Passing;

export const begin = (place: Place, desk: Desk, search: Search): Activity => ({
  ...place,
  ...new Passing(desk, search),
});
