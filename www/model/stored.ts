/** The stored document, which links, files and the autosave all hold. */
import { guard, type Document as Stored, type Unknown, wasm } from "../engine/index.ts";
import { linkFragment } from "../engine/on-demand.ts";
import { siteUrl } from "../engine/standalone.ts";
import { isLecture } from "./lecture.ts";
import type { Mode } from "./settings.ts";

export type { Stored };

export const DEFAULT_GOAL: NonNullable<Stored["exercise"]> = { maxBends: 1, monotonic: false, hint: "" };

/** What the stored list of layers calls them. The last hides the graph under the others. */
export const LAYER_NAMES = {
  almostDual: "almost-dual",
  reduced: "reduced",
  niceLabelling: "nice-labelling",
  alone: "alone",
} as const;

export const NOTHING_UNKNOWN: Unknown = { document: [], graph: [], vertices: [], exercise: [] };

/** The document in another mode, which also replaces one that this release does not know. */
export function inMode(stored: Stored, mode: NonNullable<Stored["mode"]>): Stored {
  const { unknown = NOTHING_UNKNOWN } = stored;
  const document = unknown.document.filter(([key]) => key !== "mode");
  return { ...stored, mode, unknown: { ...unknown, document } };
}

/** Whether `mode` only stands in for one that this release cannot show. */
export function hasUnknownMode({ unknown = NOTHING_UNKNOWN }: Stored): boolean {
  return unknown.document.some(([key]) => key === "mode");
}

export function modeOf(stored: Stored): Mode {
  const { mode = "explore", paths } = stored;
  if (isLecture(stored)) return "lecture";
  if (mode !== "explore" && mode !== "watch") return mode;
  return paths ? "sandbox" : "explore";
}

export function documentText(stored: Stored): string {
  return guard(() => wasm.writeDocument(stored)).trim();
}

/** A link to a page of the site that opens on the document; `null` where there is no site. Await `loadLibrary` first. */
export function linkTo(page: string, stored: Stored): string | null {
  const url = siteUrl(page);
  return url && `${url}#${linkFragment(stored)}`;
}
