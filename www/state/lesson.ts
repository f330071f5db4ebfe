import type { Bookmark } from "../content/course.ts";
import type { Picked, Prose } from "../model/course.ts";

/** How far the reader has got on a page of the course. */
export class Lesson {
  readonly page: string;
  readonly released: number | null;
  /** The index of the task at hand, and whether it is done. */
  part: number;
  done = false;
  picks: readonly Picked[] = [];
  /** Why the last pick was refused. */
  remark: Prose | null = null;
  /** The steps that have been on show. */
  readonly seen = new Set<number>();
  /** Whether the task's questions have been asked for. */
  asked = false;
  /** Where there is no room for both, whether the text is on show rather than the task. */
  reading: boolean;

  constructor({ page, part, released }: Bookmark) {
    this.page = page;
    this.part = part;
    this.released = released;
    this.reading = part === 0;
  }
}
