/** A lecture: a list of scenes, each of them a document. It is stored as a document that holds them. */

import { type Frozen, thawed } from "../frozen.ts";
import type { Chapter, PageTask } from "./course.ts";
import type { Stored } from "./stored.ts";

export interface Lecture {
  readonly title: string;
  readonly scenes: readonly Stored[];
  /** What a later release has put beside the scenes. */
  readonly unknown?: Stored["unknown"];
}

export const NO_LECTURE: Lecture = { title: "", scenes: [] };

export const isLecture = ({ scenes = [] }: Stored): boolean => scenes.length > 0;

export const lectureOf = ({ title, scenes = [], unknown }: Stored): Lecture => ({
  title: title ?? "",
  scenes,
  unknown,
});

/** A release that knows no lectures shows the first scene's graph. */
export function lectureDocument(lecture: Frozen<Lecture>): Stored {
  const { title, scenes, unknown } = thawed<Lecture>(lecture);
  const graph = scenes[0]?.graph ?? { vertices: [], edges: [] };
  return {
    title: title || undefined,
    graph,
    scenes: [...scenes],
    ...(unknown && { unknown: { ...unknown, vertices: [] } }),
  };
}

/** Each scene of the chapter's pages. */
export function chapterLecture({ title, pages }: Chapter): Lecture {
  const scenes = pages.flatMap((page) => {
    const stored = ({ document, note }: PageTask): Stored => ({
      ...structuredClone(document),
      title: page.title,
      note,
    });
    return page.tasks.filter(({ fresh }) => fresh).map(stored);
  });
  return { title, scenes };
}

/** Makes a user's changes to a scene of a lecture. */
export type SceneChanges = (scene: Stored) => Stored;
