import type { DrawnGraph, Solution } from "../engine/index.ts";
import { search } from "../engine/jobs.ts";
import { messageOf } from "../errors.ts";
import { SEARCH_LIMIT_MS, type SearchStatus } from "../model/facts.ts";

/** A pause before starting, so that a burst of edits starts one worker and not many. */
const SETTLE_MS = 120;

/** Runs the exact search for one graph at a time. `reset` drops everything about the last one. */
export class Searcher {
  status: SearchStatus = { kind: "idle" };
  /** The best bounds found so far. */
  solution: Solution | null = null;
  private running: AbortController | null = null;

  constructor(private readonly changed: () => void) {}

  start(graph: DrawnGraph): void {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    this.status = { kind: "running", task: "monotonicBends", elapsedMs: 0 };
    const timer = setTimeout(() => this.run(graph, signal), SETTLE_MS);
    signal.addEventListener("abort", () => clearTimeout(timer));
  }

  cancel(): void {
    this.running?.abort();
    this.status = { kind: "cancelled" };
  }

  reset(): void {
    this.running?.abort();
    this.status = { kind: "idle" };
    this.solution = null;
  }

  private async run(graph: DrawnGraph, signal: AbortSignal): Promise<void> {
    const report = (status: SearchStatus, solution: Solution | null) => {
      if (signal.aborted) return;
      this.status = status;
      this.solution = solution ?? this.solution;
      this.changed();
    };
    try {
      const solution = await search(graph, {
        timeLimitMs: SEARCH_LIMIT_MS,
        signal,
        onProgress: ({ task, elapsedMs, improved }) => report({ kind: "running", task, elapsedMs }, improved),
      });
      report({ kind: "finished" }, solution);
    } catch (error) {
      report({ kind: "failed", reason: messageOf(error) }, null);
    }
  }
}
