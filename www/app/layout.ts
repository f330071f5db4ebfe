/** How the element's parts are arranged for the room that it has. Each flag is also a class in styles/. */
import type { Point } from "../geometry.ts";

export interface Layout {
  /** The menus go behind one button. */
  readonly snug: boolean;
  /** The side panel goes below the pictures. */
  readonly medium: boolean;
  /** An upright phone: everything stacks. */
  readonly narrow: boolean;
  /** A phone on its side: the words and the player stand beside the pictures. */
  readonly short: boolean;
  /** Either phone: the tools go behind one button. */
  readonly compact: boolean;
  /** There is room for one picture, so the other is a tap away. */
  readonly single: boolean;
}

/** `crowded` is whether a side panel and the player both want height. */
export function layoutOf([width, height]: Point, crowded: boolean): Layout {
  const short = height < 440 && width >= 540;
  const narrow = !short && width < 720;
  return {
    snug: width < 1180 || short,
    medium: !short && !narrow && width < 980,
    narrow,
    short,
    compact: narrow || short,
    single: narrow ? height < (crowded ? 960 : 740) : short && width < 780,
  };
}
