import type { DrawnGraph, Solution } from "../engine/index.ts";
import type { search } from "../engine/jobs.ts";
import { messageOf } from "../errors.ts";
import { SEARCH_LIMIT_MS, type SearchStatus } from "../model/facts.ts";

/** The exact search. The page runs it in a worker. */
export type Search = typeof search;

/** Runs the exact search for one graph at a time. */
export class Searcher {
  status: SearchStatus = { kind: "idle" };
  private subject: readonly unknown[] = [];
  private running: AbortController | null = null;

  constructor(private readonly search: Search) {}

  /** Drops the last search unless it was about this subject, and returns whether it did. */
  turnTo(...subject: readonly unknown[]): boolean {
    const known = this.subject;
    if (subject.length === known.length && subject.every((part, at) => part === known[at])) return false;
    this.stop("idle");
    this.subject = subject;
    return true;
  }

  stop(kind: "idle" | "cancelled" | "finished"): void {
    this.running?.abort();
    this.status = { kind };
  }

  /** `hear` is called after each change of the status, with the bounds if they have changed too. */
  start(graph: DrawnGraph, hear: (found: Solution | null) => void): void {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    const report = (status: SearchStatus, found: Solution | null) => {
      if (signal.aborted) return;
      this.status = status;
      hear(found);
    };
    this.status = { kind: "running", task: "monotonicBends", elapsedMs: 0 };
    this.search(graph, {
      timeLimitMs: SEARCH_LIMIT_MS,
      signal,
      onProgress: ({ task, elapsedMs, improved }) => report({ kind: "running", task, elapsedMs }, improved),
    }).then(
      (found) => report({ kind: "finished" }, found),
      (error) => report({ kind: "failed", reason: messageOf(error) }, null),
    );
  }
}
