/** What the element and the site's pages may know of the state. */

import type { Drawing } from "../../model/drawing.ts";
import { lectureDocument } from "../../model/lecture.ts";
import type { Progress } from "../../model/progress.ts";
import type { Mode } from "../../model/settings.ts";
import type { Stored } from "../../model/stored.ts";
import { currentDocument, toDocument } from "../../state/documents.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isPractisedRun, trackedId } from "../../state/practice.ts";
import { outcomeOf } from "../../state/queries.ts";

export interface Position {
  readonly step: number;
  readonly stepCount: number;
}

/** For the element's properties. */
export interface ElementReader {
  readonly drawing: () => Drawing;
  readonly position: () => Position;
  readonly progress: () => Progress;
  readonly playing: () => boolean;
  /** A copy of the whole document. */
  readonly state: () => Stored;
  /** A copy of the document on show if it is the user's own work, and otherwise `null`. */
  readonly ownDocument: () => Stored | null;
}

/** For the element's events. */
export interface NewsSlice extends Position {
  readonly drawing: Drawing;
  /** How the exercise has been solved, until that has been noted. */
  readonly answer: "paths" | "impossible" | null;
  readonly inLesson: boolean;
}

/** For the autosave. */
export interface DeskSlice {
  readonly mode: Mode;
  /** The same until another document takes the desk's place. */
  readonly identity: unknown;
  /** Whether this is the user's own work, and so worth saving. */
  readonly touched: boolean;
  readonly document: () => Stored;
  /** The drawings that Clear has taken and undo would bring back, the latest last. */
  readonly cleared: () => { readonly identity: object; readonly document: () => Stored }[];
}

const positionOf = ({ step, stepCount }: ReadonlyLab): Position => ({ step, stepCount });

/** At the end of a run, an algorithm that nobody chose stays unnamed, so that the best goes on being shown. */
function stateOf(lab: ReadonlyLab): Stored {
  const { slide, step, range, algorithm } = lab.desk;
  if (slide?.chapter === null) return lectureDocument(lab.lecture);
  return step === null && !range ? { ...currentDocument(lab), algorithm } : currentDocument(lab);
}

export function elementReader(lab: ReadonlyLab): ElementReader {
  return {
    drawing: () => lab.drawing,
    position: () => positionOf(lab),
    progress: () => lab.progress,
    playing: () => lab.player.playing,
    state: () => stateOf(lab),
    ownDocument: () => (lab.desk.touched ? currentDocument(lab) : null),
  };
}

/** `null` while a gesture is under way. */
export function newsSlice(lab: ReadonlyLab): NewsSlice | null {
  if (lab.drafting) return null;
  const answer = lab.desk.solved ? null : (outcomeOf(lab)?.solvedBy ?? null);
  return {
    ...positionOf(lab),
    drawing: lab.drawing,
    answer,
    inLesson: lab.mode === "tour" || lab.mode === "lecture",
  };
}

/** The one in front comes last. */
export function deskSlices(lab: ReadonlyLab): DeskSlice[] {
  const inFront = ({ mode }: DeskSlice) => Number(mode === lab.mode);
  const desks = [...lab.desks].filter(([mode]) => mode !== "lecture");
  const slices: DeskSlice[] = desks.map(([mode, desk]) => ({
    mode,
    // The progress keeps the drawing on these, so one may take the save of another.
    identity: trackedId(desk) ? lab.exercises : desk,
    touched: desk.touched && !isPractisedRun(mode, desk),
    document: () => toDocument(desk, mode),
    cleared: () => {
      const { past, current } = desk.history;
      return past
        .filter(
          ({ state }, index) => state.ids.length > 0 && (past[index + 1]?.state ?? current).ids.length === 0,
        )
        .map((entry) => ({ identity: entry, document: () => toDocument(desk, mode, entry) }));
    },
  }));
  const { lecture } = lab;
  const { identity, touched, scenes } = lecture;
  if (scenes.length > 0)
    slices.unshift({
      mode: "lecture",
      identity,
      touched,
      document: () => lectureDocument(lecture),
      cleared: () => [],
    });
  return slices.sort((a, b) => inFront(a) - inFront(b));
}
