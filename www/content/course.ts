/** The pages of the course. Their ids are known from the start, and the rest is loaded on demand. */
import { courseBytes } from "../engine/assets.ts";
import { sharedAttempt } from "../engine/shared-attempt.ts";
import type { Course, Page } from "../model/course.ts";
import type { Activity } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";

/** Set by the build: each page's id, with the activity of each of its tasks. */
declare const PAGES: [string, Activity[]][];

const ACTIVITIES = new Map(PAGES);

export const PAGE_IDS: readonly string[] = [...ACTIVITIES.keys()];

/** The pages that have taken the places of the first release's lessons, and what the reader did in those. */
const SUCCESSORS: readonly (readonly [string, Activity])[] = [
  ["sharing", "sandbox"],
  ["bends", "exercise"],
  ["intervals", "explore"],
  ["almost-dual", "explore"],
  ["sun-claw", "watch"],
  ["counting-bends", "explore"],
  ["cacti-one-bend", "explore"],
  ["two-bends", "watch"],
];

/** Where in the course a document is. */
export interface Bookmark {
  readonly page: string;
  /** The index of the task. */
  readonly part: number;
  readonly activity: Activity;
  /** The released lesson that the drawing comes from, if the page's task does not fit that drawing. */
  readonly released: number | null;
}

/** A task's name in documents: the page's id, and for all but the first task its number. */
export const taskName = (page: string, part: number): string => (part === 0 ? page : `${page}/${part + 1}`);

/** `null` if this release has no such page. */
export function bookmarkOf({ page: name, lesson }: Pick<Stored, "page" | "lesson">): Bookmark | null {
  if (name == null) {
    const released = lesson ?? 0;
    const [page, activity] = SUCCESSORS[released] ?? [];
    if (!page || !activity) return null;
    const fits = activity === ACTIVITIES.get(page)?.[0] && (activity === "sandbox" || activity === "explore");
    return { page, part: 0, activity, released: fits ? null : released };
  }
  const [, page = "", number = "1"] = /^([^/]+)(?:\/(\d+))?$/.exec(name) ?? [];
  const part = Number(number) - 1;
  const activity = ACTIVITIES.get(page)?.[part];
  return activity ? { page, part, activity, released: null } : null;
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
  return { ...task.scene.document, mode: "tour", page: taskName(id, part) };
}
