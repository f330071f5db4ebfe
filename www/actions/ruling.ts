/** Showing what the engine has ruled on a reply. Only other actions use this. */
import type { Ruling } from "../engine/asking.ts";
import type { Lab } from "../state/lab.ts";

/** The picture that shows it comes to the front. `null` takes the ruling away. */
export function showRuling({ desk, ui }: Lab, ruling: Ruling | null): void {
  desk.ruling = ruling;
  desk.flags = ruling && { good: ruling.good, bad: ruling.bad };
  ui.pointed = null;
  if (ruling && !ruling.right) ui.front = ruling.paths ? "grid" : "graph";
}
