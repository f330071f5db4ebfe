/** How the element's parts are arranged for the room that it has. Each flag is also a class in styles/. */
import { clamp } from "../geometry.ts";
import type { ReadonlyLab } from "./lab.ts";
import { guideOf, isPredicting, isSideOpen } from "./queries.ts";

export interface Layout {
  /** The menus go behind one button. */
  readonly snug: boolean;
  /** A tablet or a column: the side panel goes below the pictures. */
  readonly medium: boolean;
  /** An upright phone: everything stacks. */
  readonly narrow: boolean;
  /** A phone on its side, or a low frame with the side panel open: the words and the player stand beside the pictures. */
  readonly short: boolean;
  /** Either of those: the tools go behind one button. */
  readonly compact: boolean;
  /** There is room for one picture, so the other is a tap away. */
  readonly single: boolean;
  /** A figure with room for marks and type of full size. */
  readonly wide: boolean;
  /** A figure of a set height that is too low for one picture above the other. */
  readonly low: boolean;
}

export function layoutOf(lab: ReadonlyLab): Layout {
  const [width, height] = lab.ui.size;
  if (lab.ui.figure) {
    const [narrow, wide, low] = [width < 480, width >= 800, height < 500];
    return { snug: true, medium: false, narrow, short: false, compact: true, single: false, wide, low };
  }
  const side = isSideOpen(lab);
  const short = (width >= 540 && height < 440) || (side && width >= 720 && width < 980 && height < 860);
  const narrow = !short && width < 720;
  const { standing } = lab.facts;
  // A prediction that is answered in the graph needs a phone's whole room.
  const marks = isPredicting(lab) && Boolean(standing?.question?.marking) && !standing?.done;
  const stackedHeight = side && !lab.drawing.paths && guideOf(lab) !== "page" ? 960 : 740;
  return {
    snug: width < 1180 || short,
    medium: !short && !narrow && width < 980,
    narrow,
    short,
    compact: narrow || short,
    single: narrow ? marks || height < stackedHeight : short && width < 780,
    wide: false,
    low: false,
  };
}

/** A phone has no room for both the text of a page and its task. */
export function halfOf(lab: ReadonlyLab): "text" | "task" | null {
  if (guideOf(lab) !== "page" || !layoutOf(lab).compact || !isSideOpen(lab)) return null;
  return lab.activity.reading ? "text" : "task";
}

/** Whether the pictures are drawn for the back row. A phone has no room for that, even when presenting. */
export const isProjected = (lab: ReadonlyLab): boolean => lab.ui.presenting && !layoutOf(lab).compact;

/** On a screen with more pixels than 1280×720, a lecture's pictures are so many times larger, as its type is. */
export function magnificationOf(lab: ReadonlyLab): number {
  const [width, height] = lab.ui.size;
  if (lab.ui.figure && !layoutOf(lab).wide) return 0.8;
  return isProjected(lab) ? clamp(Math.min(width / 1280, height / 720), 1, 2) : 1;
}
