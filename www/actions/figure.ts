/** The element as a figure in another page. */
import { loadLibrary } from "../engine/on-demand.ts";
import { inMode, linkTo } from "../model/stored.ts";
import type { Lab } from "../state/lab.ts";
import { documentOnShow } from "../state/queries.ts";
import { pause } from "./player.ts";

/** Opens the site in a new tab, at this step and with nothing held back. */
export async function openInApp(lab: Lab): Promise<void> {
  pause(lab);
  const stored = { ...inMode(documentOnShow(lab), "explore"), steps: null };
  // A tab may be opened only within the user's gesture, and its link may need a download.
  const tab = open();
  if (!tab) throw new Error("This page does not let the figure open a new tab.");
  try {
    await loadLibrary();
    tab.location.href = linkTo("./", stored) ?? "";
  } catch (error) {
    tab.close();
    throw error;
  }
}
