/** Keys that work wherever the focus is inside the element. */
import type { Can } from "../actions/index.ts";

export interface ShortcutSlice {
  readonly stepCount: number;
  /** Whether there are scenes to go on to, even from one without steps. */
  readonly inLecture: boolean;
  /** Whether the player is at its very start (0) or end (1), where a key that would go further is the host page's. */
  readonly leavesToHost: (end: 0 | 1) => boolean;
  readonly figure: boolean;
  readonly presenting: boolean;
  readonly locked: boolean;
  readonly verdictHidden: boolean;
  readonly hasNotice: boolean;
}

type PlayerActions = Can<"advance" | "retreat" | "seek" | "togglePlay">;
type ShortcutActions = PlayerActions &
  Can<"undo" | "redo" | "showDialog" | "setVerdictHidden" | "dismissNotice"> & {
    readonly present: (on: boolean) => void;
  };

export const targetMatches = (event: Event, selector: string): boolean => {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(selector);
};

export const isTyping = (event: Event): boolean =>
  targetMatches(event, "textarea, input:not([type=range], [type=checkbox], [type=file])");

function playerKey(
  event: KeyboardEvent,
  { stepCount, inLecture, leavesToHost }: ShortcutSlice,
  act: PlayerActions,
): boolean {
  const { key } = event;
  const listKey = targetMatches(event, "select") && !key.startsWith("Page");
  if ((stepCount === 0 && !inLecture) || listKey) return false;
  if ((key === "ArrowRight" || key === "PageDown") && !leavesToHost(1)) act.advance();
  else if ((key === "ArrowLeft" || key === "PageUp") && !leavesToHost(0)) act.retreat();
  else if (key === "Home") act.seek(0);
  else if (key === "End") act.seek(stepCount);
  else if (key === " " && !targetMatches(event, "button")) act.togglePlay();
  else return false;
  return true;
}

/** Returns whether the key was used. */
export function shortcut(event: KeyboardEvent, slice: ShortcutSlice, act: ShortcutActions): boolean {
  const letter = event.key.toLowerCase();
  if (event.altKey) return false;
  if (event.ctrlKey || event.metaKey) {
    if (slice.locked) return false;
    if (letter === "z" && !event.shiftKey) act.undo();
    else if (letter === "z" || letter === "y") act.redo();
    else return false;
  } else if (letter === "escape" && slice.hasNotice) act.dismissNotice();
  else if (slice.figure) return playerKey(event, slice, act);
  else if (letter === "?") act.showDialog({ kind: "keys" });
  else if (letter === "f") act.present(!slice.presenting);
  else if (letter === "v") act.setVerdictHidden(!slice.verdictHidden);
  else if (letter === "escape" && slice.presenting) act.present(false);
  else return playerKey(event, slice, act);
  return true;
}
