/** Long work, each piece in a Web Worker of its own. Aborting the signal ends it and rejects with the signal's reason. */
import type { DrawnGraph, Format, SearchProgress, Solution } from "../../build/library.js";
import { libraryBytes, workerUrl } from "./assets.ts";
import type { Job, ReadOutcome, Reply, Request } from "./messages.ts";

export type { LargeGraph, ReadOutcome } from "./messages.ts";

interface Controls<Progress> {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

const NO_WORKER =
  "Background work could not start: epg-worker.js is missing, or this page's content security policy forbids it (worker-src).";

/** A pause before a search, so that a burst of edits starts one worker and not many. */
const SETTLE_MS = 120;

/** The exact search. */
export async function search(
  graph: DrawnGraph,
  options: Controls<SearchProgress> & { timeLimitMs: number },
): Promise<Solution> {
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  options.signal.throwIfAborted();
  return inWorker({ kind: "search", graph, timeLimitMs: options.timeLimitMs }, options);
}

/** Reads a file. A graph with more vertices or edges than the page draws comes back as its verdict. */
export function readInBackground(
  data: Uint8Array,
  fileName: string | undefined,
  choice: Format | undefined,
  options: Controls<string> & { maxVertices: number; maxEdges: number },
): Promise<ReadOutcome> {
  const { maxVertices, maxEdges } = options;
  return inWorker({ kind: "read", data, fileName, choice, maxVertices, maxEdges }, options);
}

function spawn(): Worker {
  try {
    return new Worker(workerUrl());
  } catch (cause) {
    throw new Error(NO_WORKER, { cause });
  }
}

async function inWorker<Progress, Result>(
  job: Job,
  { signal, onProgress }: Controls<Progress>,
): Promise<Result> {
  const request: Request = { module: await libraryBytes(), job };
  signal.throwIfAborted();
  const worker = spawn();
  let abort = () => {};
  try {
    return await new Promise<Result>((resolve, reject) => {
      abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(NO_WORKER));
      };
      worker.onmessageerror = () => reject(new Error("The answer was too large to hand to the page."));
      worker.onmessage = ({ data }: MessageEvent<Reply<Progress, Result>>) => {
        if ("progress" in data) onProgress(data.progress);
        else if ("result" in data) resolve(data.result);
        else reject(new Error(data.failure));
      };
      worker.postMessage(request);
    });
  } finally {
    signal.removeEventListener("abort", abort);
    worker.onmessage = null;
    worker.terminate();
  }
}
