/** What a student has done, and its form in a file and in storage. docs/formats.md gives the format. */
import type { Path } from "./drawing.ts";
import { isObject, type Json, mergeVersions, same, workIn } from "./versions.ts";

/** A student's work on a task. */
export interface Work {
  /** The task's scene as it was left, with the replies. */
  readonly document?: Json;
  /** The paths of an exercise. The first release with progress kept nothing else. */
  readonly paths?: readonly Path[] | null;
}

export interface Attempt extends Work {
  /** How many wrong answers have been given. */
  readonly misses: number;
  /** Work that another tab, a file, a link or a shown solution has taken the place of. Undo leads back to it. */
  readonly earlier?: readonly Work[];
  /** For a page of the course, the index of the task that was last open. */
  readonly part?: number;
}

/** Never changed: an action puts a new one in its place. Keys begin with `page:`, `task:` or `exercise:`. */
export interface Progress {
  readonly ticks: ReadonlySet<string>;
  readonly attempts: ReadonlyMap<string, Attempt>;
  /** The id of the page of the course that was last open. */
  readonly place: string | null;
  /** The name of the set of exercises that was last open. */
  readonly set: string | null;
  /** The keys that a later release has added. */
  readonly unknown: Json;
}

export const NO_PROGRESS: Progress = {
  ticks: new Set(),
  attempts: new Map(),
  place: null,
  set: null,
  unknown: {},
};
export const NO_ATTEMPT: Attempt = { misses: 0 };

export const PROGRESS_VERSION = 1;
export const LARGEST_PROGRESS_FILE = 4_000_000;
const FORMAT = "epg-lab-progress";
const FARTHEST_LINE = 50_000;
const MOST_EARLIER = 5;

/** What two versions of an attempt must agree in to be the same work; `null` if there is none. */
export const workOf = (work?: Work): unknown =>
  work?.document ? workIn(work.document) : (work?.paths ?? null);

/** Adds to the earlier work on a task. Each piece is kept once, and the oldest gives way. */
export function withEarlier(earlier: readonly Work[], work: Work | null): Work[] | undefined {
  const all =
    work && workOf(work) !== null ? [...earlier, { document: work.document, paths: work.paths }] : earlier;
  const once = all.filter((one, at) => all.findLastIndex((other) => same(workOf(one), workOf(other))) === at);
  return once.length > 0 ? once.slice(-MOST_EARLIER) : undefined;
}

/** The attempt that two writers have made of `base`. Work that has to give way is kept for undo. */
export function mergeAttempts(base: Attempt | undefined, mine: Attempt, theirs: Attempt): Attempt {
  const [kept, lost] = mergeVersions(base, mine, theirs, workOf);
  const earlier = withEarlier([...(theirs.earlier ?? []), ...(mine.earlier ?? [])], lost);
  return { ...kept, misses: Math.max(mine.misses, theirs.misses), earlier };
}

/** Each change that either of two writers has made to `base`. */
export function mergeProgress(base: Progress, mine: Progress, theirs: Progress): Progress {
  const changed = <T>(of: (progress: Progress) => T): T => of(same(of(mine), of(base)) ? theirs : mine);
  const ticks = [...theirs.ticks, ...mine.ticks].filter((key) => changed(({ ticks }) => ticks.has(key)));
  const attempts = new Map<string, Attempt>();
  for (const key of new Set([...theirs.attempts.keys(), ...mine.attempts.keys()])) {
    const [old, own, other] = [base, mine, theirs].map(({ attempts }) => attempts.get(key));
    const isContested = own && other && !same(own, old) && !same(other, old);
    const attempt = isContested
      ? mergeAttempts(old, own, other)
      : changed(({ attempts }) => attempts.get(key));
    if (attempt) attempts.set(key, attempt);
  }
  const [place, set] = [changed(({ place }) => place), changed(({ set }) => set)];
  return { ticks: new Set(ticks), attempts, place, set, unknown: { ...theirs.unknown, ...mine.unknown } };
}

export function progressText({ ticks, attempts, place, set, unknown }: Progress): string {
  const head = { format: FORMAT, version: PROGRESS_VERSION, place, set };
  return JSON.stringify({ ...head, ticks: [...ticks], attempts: Object.fromEntries(attempts), ...unknown });
}

/** Whether a file begins as those of `progressText` do, whatever has become of the rest. */
export const looksLikeProgress = (start: string): boolean =>
  new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(start);

const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
const isListOf = <T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] =>
  Array.isArray(value) && value.every(isItem);
const isPoint = (value: unknown): value is [number, number] =>
  isListOf(value, isCount) && value.length === 2 && Math.max(...value) <= FARTHEST_LINE;
const isPath = (value: unknown): value is Path => isListOf(value, isPoint);
const isWork = (value: unknown): value is Work =>
  isObject(value) && isListOf(value.paths ?? [], isPath) && isObject(value.document ?? {});

function attemptOf([key, value]: [string, unknown]): [string, Attempt] {
  const { misses = 0, part = 0, earlier = [] } = isObject(value) ? value : {};
  if (isWork(value) && isCount(misses) && isCount(part) && isListOf(earlier, isWork))
    return [key, { misses, ...value }];
  throw new Error(`one of its attempts is damaged (“${key.slice(0, 60)}”)`);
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
  const { format: _, version, ticks = [], attempts = {}, place = null, set = null, ...unknown } = value;
  if (!isCount(version) || version === 0) throw new Error("it gives no version");
  if (version > PROGRESS_VERSION)
    throw new Error(`it is of version ${version}, and this EPG Lab reads version ${PROGRESS_VERSION}`);
  if (!isListOf(ticks, isText)) throw new Error("its “ticks” are not a list of names");
  if (!isObject(attempts)) throw new Error("its “attempts” are not listed by name");
  if (place !== null && !isText(place)) throw new Error("its “place” is not the name of a page");
  if (set !== null && !isText(set)) throw new Error("its “set” is not the name of a set of exercises");
  const byKey = new Map(Object.entries(attempts).map(attemptOf));
  return { ticks: new Set(ticks), attempts: byKey, place, set, unknown };
}
