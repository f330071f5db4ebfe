/** The ways in which a drawing can be looked at. */
import type { Layers } from "../engine/index.ts";
import type { Edge } from "./drawing.ts";

/** What the panels do: edit the graph, only look, draw paths freely, or draw paths for a goal. */
export type Mode = "explore" | "watch" | "sandbox" | "exercise";

export const GRAPH_ONLY: Readonly<Layers> = {
  graph: true,
  almostDual: false,
  reduced: false,
  niceLabelling: false,
};

/** A layer that lies over the graph. */
export type Overlay = Exclude<keyof Layers, "graph">;

export const PANELS = ["graph", "grid", "steps"] as const;
export type Panel = (typeof PANELS)[number];

export type PictureKind = Exclude<Panel, "steps">;

/** What stands beside the pictures all the time, in the activities that have it. */
export type Guide = "page" | "scene" | "exercise" | "paths";

/** The first is the guide or, without one, the pseudocode. */
export type Tab = "steps" | "why" | "text";

/** The first and the last of some steps. */
export type Range = readonly [first: number, last: number];

/** Time on each step at speed 1: enough to see a path grow and glance at the sentence. */
export const STEP_MS = 1600;

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

/** Which of the two grids a method is chosen for. */
export type Slot = "algorithm" | "compare";

export interface Selection {
  readonly vertices: readonly number[];
  readonly edge: Edge | null;
  /** Whether the one vertex has just been clicked, so that a click on another joins the two. */
  readonly joining: boolean;
  /** Whether its label is being typed. */
  readonly renaming: boolean;
}

export interface Notice {
  readonly kind: "info" | "warning" | "error";
  readonly lines: readonly string[];
  /** A button that keeps the changes to a scene of the lecture or, without one, brings the former lecture back. */
  readonly offer?: { readonly label: string; readonly scene?: number };
  /** Whether it stays when the user goes elsewhere. */
  readonly lasting?: boolean;
}

/** How the graph panel should take up a new drawing. Each arrival is a new object, and is taken up once. */
export interface Arrival {
  /** In a shift the vertices move smoothly, and in a glide the camera goes with them. */
  readonly by: "stay" | "shift" | "glide" | "fit";
}
