/** A task: a question on a scene, with the replies so far. `epg-teach` judges the replies. */
import type { Reply as AnyReply, SetTask, Standing } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { NO_MARKS } from "./marks.ts";
import type { Range } from "./settings.ts";

export type Reply = Frozen<AnyReply>;
export type Question = Frozen<NonNullable<Standing["question"]>>;
export type Ruling = Frozen<NonNullable<Standing["ruling"]>>;

/** What is asked: what an author has set, the steps of a run, or a generated exercise's question. */
export type Ask =
  | Frozen<SetTask>
  | { readonly kind: "predict"; readonly method: string; readonly steps: Range }
  | { readonly kind: "generated"; readonly id: string };

/** Where in the course a task is. */
export interface Bookmark {
  readonly page: string;
  /** The index of the task on its page. */
  readonly part: number;
  /** The first release's lesson that the scene comes from, if the page's task does not fit that scene. */
  readonly released: number | null;
}

/** Where a task comes from. Predict, in the player, sets one on any run. */
export type Source =
  | ({ readonly kind: "page" } & Bookmark)
  | {
      readonly kind: "exercise";
      readonly id: string | null;
      /** What tells it from all other exercises. That of a listed or a generated one is its id. */
      readonly key: string;
      readonly hint: string;
    }
  | { readonly kind: "player" };

export interface Task {
  readonly source: Source;
  /** `null` for a page whose text has not arrived, or whose scene is a released lesson's. */
  readonly ask: Ask | null;
  /** Whether all that judges it has been loaded. */
  readonly ready: boolean;
  readonly replies: readonly Reply[];
}

/** A task's name in documents: the page's id, and for all but the first task its number. */
export const taskName = (page: string, part: number): string => (part === 0 ? page : `${page}/${part + 1}`);

/** The key in the progress of one task of a page. */
export const pageTaskKey = (page: string, part: number): string => `task:${taskName(page, part)}`;

/** The key of the task's tick and attempt in the progress; `null` for Predict in the player. */
export function progressKey({ source }: Task): string | null {
  if (source.kind === "page") return pageTaskKey(source.page, source.part);
  return source.kind === "exercise" ? `exercise:${source.key}` : null;
}

/** The reply that puts a ruling away. */
export const NO_DRAFT = { kind: "draft", value: { marks: NO_MARKS, numbers: [] } } as const;

/** The replies that only say how things are now. The next of its kind takes the place of one. */
const PASSING = ["paths", "graph", "draft"];

/** The task with one more reply. The reply at `settledBy` has settled a question, and so must stay. */
export function withReply(task: Task, reply: Reply, settledBy: number | null): Task {
  const { replies } = task;
  const last = replies.length - 1;
  const replaces = PASSING.includes(reply.kind) && replies[last]?.kind === reply.kind && last !== settledBy;
  return { ...task, replies: [...(replaces ? replies.slice(0, last) : replies), reply] };
}
