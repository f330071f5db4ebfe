/** Taking up the way in which a document's author had set the page. Only other actions use this. */
import { SPEEDS } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import type { Lab } from "../state/lab.ts";
import { setPanels, setPresenting } from "./ui.ts";

/** Sets what the document names, and leaves the rest. */
export function takeUpPrepared(lab: Lab, stored: Stored): void {
  const { ui, player } = lab;
  ui.verdictHidden ||= stored.hideVerdict ?? false;
  ui.pseudocode ||= stored.pseudocode ?? false;
  player.coarse ||= stored.coarse ?? false;
  player.speed = SPEEDS.find((speed) => speed === stored.speed) ?? player.speed;
  if (stored.explanation) [ui.tab, ui.claim] = ["why", stored.explanation];
  // A guest must not cover its host's page unasked.
  if (stored.present && ui.ownsPage) {
    setPresenting(lab, true);
    setPanels(lab, stored.present);
  }
}

/** A link says everything, so nothing lingers from the one before. A lecture that has begun goes on. */
export function forgetPrepared({ ui, player }: Lab): void {
  [ui.verdictHidden, ui.pseudocode, player.coarse, player.speed] = [false, false, false, 1];
}
