import type { TemplateResult } from "lit";
import type { Claim, Family, Layers, Subject } from "../engine/index.ts";
import type { Edge, Point } from "./work.ts";

export const PANELS = ["graph", "grid", "steps"] as const;
export type Panel = (typeof PANELS)[number];

export type Tab = "steps" | "why" | "text";

export interface Selection {
  readonly vertices: readonly number[];
  readonly edge: Edge | null;
}

export const NOTHING: Selection = { vertices: [], edge: null };

export interface Notice {
  readonly kind: "info" | "warning" | "error";
  readonly lines: readonly string[];
}

export interface Dialog {
  readonly title: string;
  /** A class name, for the dialog's own layout. */
  readonly kind: string;
  readonly content: () => TemplateResult;
  /** With an anchor the dialog opens beside it, like a menu. */
  readonly anchor?: Element;
  readonly closed?: () => void;
}

/** An entry in the list of autosaves. */
export interface SavedWork {
  readonly description: string;
  readonly open: () => void;
  readonly remove: () => void;
}

/** Passing state of the interface, which is neither undone nor stored. */
export class Ui {
  selection = NOTHING;
  /** What the pointer is over; its counterparts light up in the other panels. */
  pointed: Subject | null = null;
  /** The layer that has just been switched on, whose name is offered for looking up. */
  newLayer: Exclude<keyof Layers, "graph"> | null = null;
  tab: Tab = "steps";
  /** The claim whose evidence is lit on the graph. */
  claim: Claim | null = null;
  panels = new Set<Panel>(PANELS);
  presenting = false;
  verdictHidden = false;
  notice: Notice | null = null;
  dialog: Dialog | null = null;
  /** The last thing said to screen readers about an edit or the keyboard's position. */
  spoken = "";
  /** Whether the element is the whole page, so that the wheel has nothing else to scroll. */
  ownsPage = false;
  /** Whether an author has fixed the mode, so that the menus that lead elsewhere are left out. */
  confined = false;
  narrow = false;
  /** The graph's zoom and the grid panel's size, so that an export has the screen's proportions. */
  graphZoom = 1;
  gridSize: Point = [560, 480];
  /** The form for random graphs, as typed. */
  readonly random = { family: "maximal" as Family, order: "12", seed: "1" };
  /** Only the site keeps autosaves; an embedded element leaves its host's storage alone. */
  savedWork: () => SavedWork[] = () => [];
}
