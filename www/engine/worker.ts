/** The Web Worker's script. */
import { readOrJudge, solve } from "../../build/library.js";
import { guard, start } from "./library.ts";
import type { Job, ReadOutcome, Reply, Request } from "./messages.ts";

const reply = (message: Reply<unknown, unknown>) => self.postMessage(message);
const report = (progress: unknown) => reply({ progress });

function read(job: Job & { kind: "read" }): ReadOutcome {
  const outcome = readOrJudge(job.data, job.fileName, job.choice, job.maxVertices, job.maxEdges, report);
  if (!Array.isArray(outcome)) return outcome;
  const [verdict, file] = outcome;
  return { large: { ...verdict, download: file && new Blob([file], { type: "application/json" }) } };
}

function work(job: Job): unknown {
  if (job.kind === "read") return read(job);
  return solve(job.graph.vertices.length, Uint32Array.from(job.graph.edges.flat()), job.timeLimitMs, report);
}

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    await start(data.module);
    reply({ result: guard(() => work(data.job)) });
  } catch (error) {
    reply({ failure: error instanceof Error ? error.message : String(error) });
  }
};
