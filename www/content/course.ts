/** The pages of the course. Their ids are known from the start, and the rest is loaded on demand. */
import { courseBytes } from "../engine/assets.ts";
import { sharedAttempt } from "../engine/shared-attempt.ts";
import type { Course, Page } from "../model/course.ts";
import type { Mode } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import { type Bookmark, taskName } from "../model/task.ts";

/** Set by the build: each page's id, with the mode of each of its tasks. */
declare const PAGES: [string, Mode[]][];

const MODES = new Map(PAGES);

export const PAGE_IDS: readonly string[] = [...MODES.keys()];

/** The pages that have taken the places of the first release's lessons, and what the reader did in those. */
const SUCCESSORS: readonly (readonly [string, Mode])[] = [
  ["sharing", "sandbox"],
  ["bends", "exercise"],
  ["intervals", "explore"],
  ["almost-dual", "explore"],
  ["sun-claw", "watch"],
  ["counting-bends", "explore"],
  ["cacti-one-bend", "explore"],
  ["two-bends", "watch"],
];

/** Where in the course a document is; `null` if this release has no such page. */
export function bookmarkOf({ page: name, lesson }: Pick<Stored, "page" | "lesson">): Bookmark | null {
  if (name == null) {
    const released = lesson ?? 0;
    const [page, mode] = SUCCESSORS[released] ?? [];
    if (!page) return null;
    const fits = mode === MODES.get(page)?.[0] && (mode === "sandbox" || mode === "explore");
    return { page, part: 0, released: fits ? null : released };
  }
  const [, page = "", number = "1"] = /^([^/]+)(?:\/(\d+))?$/.exec(name) ?? [];
  const part = Number(number) - 1;
  return MODES.get(page)?.[part] ? { page, part, released: null } : null;
}

export function modeOfTask(at: Bookmark | null): Mode {
  return (
    (at && (at.released === null ? MODES.get(at.page)?.[at.part] : SUCCESSORS[at.released]?.[1])) ?? "explore"
  );
}

let course: Course = [];

/** Loads the course, once for all elements. Rejects with a message for people. */
export const loadCourse = sharedAttempt(async () => {
  const text = new TextDecoder().decode(await courseBytes());
  try {
    course = JSON.parse(text);
  } catch (cause) {
    throw new Error("The file epg-course.json is damaged, or the server sent another in its place.", {
      cause,
    });
  }
});

/** None until the course is loaded. */
export const chapters = (): Course => course;

export const pageOf = (id: string): Page | undefined =>
  course.flatMap(({ pages }) => pages).find((page) => page.id === id);

/** The start of a task. The course must be loaded. */
export function taskDocument(id: string, part = 0): Stored {
  const task = pageOf(id)?.tasks[part];
  if (!task) throw new Error(`The course has no page “${taskName(id, part)}”.`);
  return { ...task.document, mode: "tour", page: taskName(id, part) };
}
