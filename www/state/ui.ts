import type { Point } from "../geometry.ts";
import type { RandomForm } from "../model/random.ts";
import { type Notice, PANELS, type Panel } from "../model/settings.ts";
import type { OpenDialog } from "./dialog.ts";

/** The state of the interface that outlasts an activity. It is neither undone nor stored. */
export class Ui {
  panels = new Set<Panel>(PANELS);
  presenting = false;
  /** Whether the presenter has asked to edit. */
  unlocked = false;
  /** The panels to go back to when the presenting ends. */
  panelsBefore = new Set<Panel>();
  notice: Notice | null = null;
  /** Whether to warn that the work is not being saved. Unlike a notice, this outlasts edits. */
  unsaved = false;
  dialog: OpenDialog | null = null;
  /** The last thing said to screen readers about an edit or the keyboard's position. */
  spoken = "";
  /** Whether the element is in a page. Only then does it search. */
  connected = true;
  /** Whether the element is the whole page, so that the wheel has nothing else to scroll. */
  ownsPage = false;
  /** Whether an author has fixed the mode, so that the menus that lead elsewhere are left out. */
  confined = false;
  /** Whether it is a figure: the pictures, a caption and a small player. */
  figure = false;
  printing = false;
  /** The element's width and height in pixels. */
  size: Point = [1280, 720];
  /** What has been entered in Practise, and in the gallery. */
  setForm: { level?: number; seed?: string } = {};
  random: RandomForm = { family: "maximal", order: "12", seed: "1" };
}
