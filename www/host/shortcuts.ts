/** Keys that work wherever the focus is inside the element. */
import { showKeys } from "../dialogs/keys.ts";
import type { Lab } from "../state/lab.ts";
import { setVerdictHidden } from "../views/verdict.ts";

const targetMatches = (event: Event, selector: string): boolean => {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(selector);
};

export const isTyping = (event: Event): boolean =>
  targetMatches(event, "textarea, input:not([type=range], [type=checkbox], [type=file])");

function playerKey({ player }: Lab, event: KeyboardEvent): boolean {
  const { key } = event;
  const listKey = targetMatches(event, "select") && !key.startsWith("Page");
  if (player.count === 0 || listKey) return false;
  if (key === "ArrowRight" || key === "PageDown") player.forward();
  else if (key === "ArrowLeft" || key === "PageUp") player.back();
  else if (key === "Home") player.seek(0);
  else if (key === "End") player.seek(player.count);
  else if (key === " " && !targetMatches(event, "button")) player.toggle();
  else return false;
  return true;
}

/** Returns whether the key was used. */
export function shortcut(lab: Lab, event: KeyboardEvent, present: (on: boolean) => void): boolean {
  const { ui } = lab;
  const letter = event.key.toLowerCase();
  if (event.altKey) return false;
  if (event.ctrlKey || event.metaKey) {
    if (letter === "z" && !event.shiftKey) lab.undo();
    else if (letter === "z" || letter === "y") lab.redo();
    else return false;
  } else if (letter === "?") showKeys(lab);
  else if (letter === "f") present(!ui.presenting);
  else if (letter === "v") setVerdictHidden(lab, !ui.verdictHidden);
  else if (letter === "escape" && ui.notice) ui.notice = null;
  else if (letter === "escape" && ui.presenting) present(false);
  else return playerKey(lab, event);
  return true;
}
