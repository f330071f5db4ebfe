/** The stored document, which links, files and the autosave all hold. */
import { guard, type Document as Stored, type Unknown, wasm } from "../engine/index.ts";
import { linkFragment } from "../engine/on-demand.ts";
import { siteUrl } from "../engine/standalone.ts";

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

export const readStored = (text: string): Stored => guard(() => wasm.readDocument(text));

/** Reads a document that is part of a larger JSON value, such as a save or the progress. */
export const readNested = (json: unknown): Stored => readStored(JSON.stringify(json));

/** Whether a document may hold work on its task. Only the course can tell that of a page. */
export const hasWork = ({ mode, paths, replies = [] }: Stored): boolean =>
  mode === "tour" || replies.length > 0 || Boolean(paths?.some((path) => path.length > 0));

/** An exercise, or a run to predict, as it begins. */
export function withoutWork(stored: Stored): Stored {
  const blank = { ...stored, replies: [], repliesTo: null, step: stored.predict?.[0] ?? stored.step };
  const unread = {
    proof: null,
    returnTo: [],
    without: null,
    beforeSearch: false,
    step: null,
    explanation: null,
  };
  return stored.mode === "exercise" ? { ...blank, ...unread, paths: null } : blank;
}

export const randomName = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export function documentText(stored: Stored): string {
  return guard(() => wasm.writeDocument(stored)).trim();
}

/** A link to a page of the site that opens on the document; `null` where there is no site. Await `loadLibrary` first. */
export function linkTo(page: string, stored: Stored): string | null {
  const url = siteUrl(page);
  return url && `${url}#${linkFragment(stored)}`;
}
