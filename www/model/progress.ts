/** What a student has done, and its form in a file and in storage. docs/formats.md gives the format. */
import type { Path } from "./drawing.ts";

/** A page of the course, or an exercise. Each has ids of its own. */
export type TaskKind = "page" | "exercise";

export interface Attempt {
  /** How many wrong answers have been given. */
  readonly misses: number;
  /** The student's own paths, as they were left. */
  readonly paths: readonly Path[] | null;
}

/** Never changed: an action puts a new one in its place. Tasks go by `taskKey`. */
export interface Progress {
  readonly ticks: ReadonlySet<string>;
  readonly attempts: ReadonlyMap<string, Attempt>;
  /** The id of the page of the course that was last open. */
  readonly place: string | null;
  /** The name of the set of exercises that was last open. */
  readonly set: string | null;
}

export const NO_PROGRESS: Progress = { ticks: new Set(), attempts: new Map(), place: null, set: null };
export const NO_ATTEMPT: Attempt = { misses: 0, paths: null };

export const PROGRESS_VERSION = 1;
export const LARGEST_PROGRESS_FILE = 4_000_000;
const FORMAT = "epg-lab-progress";
const FARTHEST_LINE = 50_000;

export const taskKey = (kind: TaskKind, id: string): string => `${kind}:${id}`;

/** All that either has. Where they differ, `newer` counts. */
export function merged(older: Progress, newer: Progress): Progress {
  const attempts = new Map(older.attempts);
  for (const [key, { misses, paths }] of newer.attempts) {
    const known = attempts.get(key) ?? NO_ATTEMPT;
    attempts.set(key, { misses: Math.max(misses, known.misses), paths: paths ?? known.paths });
  }
  const ticks = new Set([...older.ticks, ...newer.ticks]);
  return { ticks, attempts, place: newer.place ?? older.place, set: newer.set ?? older.set };
}

export function progressText({ ticks, attempts, place, set }: Progress): string {
  const head = { format: FORMAT, version: PROGRESS_VERSION };
  return JSON.stringify({ ...head, place, set, ticks: [...ticks], attempts: Object.fromEntries(attempts) });
}

/** Whether a file begins as those of `progressText` do, whatever has become of the rest. */
export const looksLikeProgress = (start: string): boolean =>
  new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(start);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
const isListOf = <T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] =>
  Array.isArray(value) && value.every(isItem);
const isPoint = (value: unknown): value is [number, number] =>
  isListOf(value, isCount) && value.length === 2 && Math.max(...value) <= FARTHEST_LINE;
const isPath = (value: unknown): value is Path => isListOf(value, isPoint);

function attemptOf(value: unknown): Attempt {
  if (isObject(value)) {
    const { misses = 0, paths = null } = value;
    if (isCount(misses) && (paths === null || isListOf(paths, isPath))) return { misses, paths };
  }
  throw new Error("one of its attempts is damaged");
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = looksLikeProgress(text)
      ? "it is damaged or cut short"
      : "it is not a file of saved progress";
    throw new Error(reason, { cause });
  }
}

/** Throws the reason why the text is no progress, as a clause. */
export function readProgress(text: string): Progress {
  const value = parsed(text);
  if (!isObject(value) || value.format !== FORMAT) throw new Error("it is not a file of saved progress");
  const { version, ticks = [], attempts = {}, place = null, set = null } = value;
  if (!isCount(version) || version === 0) throw new Error("it gives no version");
  if (version > PROGRESS_VERSION)
    throw new Error(`it is of version ${version}, and this EPG Lab reads version ${PROGRESS_VERSION}`);
  if (!isListOf(ticks, isText)) throw new Error("its “ticks” are not a list of names");
  if (!isObject(attempts)) throw new Error("its “attempts” are not listed by name");
  if (place !== null && !isText(place)) throw new Error("its “place” is not the name of a page");
  if (set !== null && !isText(set)) throw new Error("its “set” is not the name of a set of exercises");
  const entries = Object.entries(attempts).map(([key, attempt]) => [key, attemptOf(attempt)] as const);
  return { ticks: new Set(ticks), attempts: new Map(entries), place, set };
}
