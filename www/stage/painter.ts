import type { Picture } from "../engine/index.ts";

/** How changed shapes arrive: paths grow along their length, or slide to their new places. */
export interface Motion {
  kind: "grow" | "slide";
  ms: number;
}

/** One of the two ways to put a picture on screen. */
export interface Painter {
  /** `lit` has the names of the subjects to light. It does nothing if nothing has changed. */
  paint(picture: Picture, lit: ReadonlySet<string>, motion?: Motion): void;
  /** Empties the picture and frees what it holds. */
  clear(): void;
}
