/** What the page and a worker say to each other. A worker does one job. */
import type { DrawnGraph, Format, LargeVerdict, ReadResult } from "../../build/library.js";

/** A graph too large to draw. `download` is a saved document with verified paths, where any are known. */
export type LargeGraph = LargeVerdict & { download: Blob | null };

export type ReadOutcome = ReadResult | { large: LargeGraph };

export type Job =
  | { kind: "search"; graph: DrawnGraph; timeLimitMs: number }
  | {
      kind: "read";
      data: Uint8Array;
      fileName?: string;
      choice?: Format;
      maxVertices: number;
      maxEdges: number;
    };

export interface Request {
  module: ArrayBuffer;
  job: Job;
}

export type Reply<Progress, Result> = { progress: Progress } | { result: Result } | { failure: string };
