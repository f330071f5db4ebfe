import type { Claim } from "../engine/index.ts";
import type { Point } from "../geometry.ts";
import type { RandomForm } from "../model/random.ts";
import {
  type Notice,
  type Overlay,
  PANELS,
  type Panel,
  type PictureKind,
  type Selection,
  type Tab,
} from "../model/settings.ts";
import type { Pointed } from "../model/subject.ts";
import type { OpenDialog } from "./dialog.ts";

export const NOTHING: Selection = { vertices: [], edge: null, joining: false };

/** Passing state of the interface, which is neither undone nor stored. */
export class Ui {
  selection = NOTHING;
  /** The vertex whose label is being typed. */
  renaming: number | null = null;
  /** What the pointer is over; its counterparts light up in the other panels. */
  pointed: Pointed | null = null;
  /** The layer that has just been switched on, whose name is offered for looking up. */
  newLayer: Overlay | null = null;
  tab: Tab = "steps";
  /** Whether the drawer stays open on the pseudocode when no other tab is. */
  pseudocode = false;
  /** The claim whose evidence is lit on the graph. */
  claim: Claim | null = null;
  panels = new Set<Panel>(PANELS);
  /** The picture on screen where only one fits. */
  front: PictureKind = "grid";
  presenting = false;
  /** Whether the presenter has asked to edit. */
  unlocked = false;
  /** The panels to go back to when the presenting ends. */
  panelsBefore = new Set<Panel>();
  verdictHidden = false;
  notice: Notice | null = null;
  /** Whether to warn that the drawing is not being saved. Unlike a notice, this outlasts edits. */
  unsaved = false;
  dialog: OpenDialog | null = null;
  /** The last thing said to screen readers about an edit or the keyboard's position. */
  spoken = "";
  /** Whether the element is the whole page, so that the wheel has nothing else to scroll. */
  ownsPage = false;
  /** Whether an author has fixed the mode, so that the menus that lead elsewhere are left out. */
  confined = false;
  /** Whether it is a figure: the pictures, a caption and a small player. */
  figure = false;
  printing = false;
  /** Whether the course has been asked for, so that a failure to load it is reported once. */
  courseAsked = false;
  /** The element's width and height in pixels. */
  size: Point = [1280, 720];
  /** Whether the choice of things to practise is on show, and what has been entered there. */
  practising = false;
  setForm: { level?: number; seed?: string } = {};
  random: RandomForm = { family: "maximal", order: "12", seed: "1" };
}
