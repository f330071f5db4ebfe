/** The package `epg-lab`. Bad input throws an `Error` that names the cause, and the next call works. */
import * as wasm from "../../build/library.js";
import { download } from "../engine/download.ts";
import { guard, start } from "../engine/library.ts";
import { sharedAttempt } from "../engine/shared-attempt.ts";
import {
  fileBytes,
  isObject,
  optionalText,
  packGraph,
  packPaths,
  text,
  unpackPaths,
  wrong,
} from "./arguments.ts";
import type {
  Algorithm,
  Analysis,
  Bound,
  Graph,
  Path,
  Reading,
  Solution,
  Trace,
  Verification,
  WritableFormat,
} from "./types.ts";

export type * from "./types.ts";

const DEFAULT_TIME_LIMIT_MS = 10_000;

/** The part of Node that is used. Reaching it without an import keeps browsers' bundlers quiet. */
interface NodeGlobals {
  process?: { getBuiltinModule?(id: "node:fs/promises"): { readFile(url: URL): Promise<BufferSource> } };
}

let ready = false;

const load = sharedAttempt(async () => {
  const url = new URL("./epg-library.wasm", import.meta.url);
  const files = (globalThis as NodeGlobals).process?.getBuiltinModule?.("node:fs/promises");
  await start(await (files && url.protocol === "file:" ? files.readFile(url) : download(url)));
  ready = true;
});

function call<T>(drawing: () => T): T {
  if (!ready) throw new Error("epg-lab is not ready: await init() first");
  return guard(drawing);
}

/** Loads the WebAssembly module. Await it before any other call; calling it again is harmless. */
export function init(): Promise<void> {
  return load();
}

/** The graph's classes and structure, and what theorems say of its bend numbers. It never searches. */
export function analyse(graph: Graph): Analysis {
  return call(() => {
    const [analysis, paths, monotonicPaths] = wasm.analyse(...packGraph(graph));
    const { outerplanar, maximal, cactus, interval, sun, subdivision, almostDual, reduced } = analysis;
    return {
      ...{ outerplanar, maximal, cactus, interval, sun, almostDual, reduced },
      subdivision: subdivision && { name: subdivision.name, edges: subdivision.edges },
      algorithms: analysis.algorithms,
      bends: publicBound(analysis.bends, paths && unpackPaths(paths)),
      monotonicBends: publicBound(analysis.monotonicBends, monotonicPaths && unpackPaths(monotonicPaths)),
    };
  });
}

/** Runs a construction. Throws, with the reason, if it does not apply to the graph. */
export function construct(graph: Graph, algorithm: Algorithm): { paths: Path[] } {
  return call(() => ({
    paths: unpackPaths(wasm.construct(...packGraph(graph), text("algorithm", algorithm))),
  }));
}

/** Runs a construction and returns its steps. */
export function trace(graph: Graph, algorithm: Algorithm): Trace {
  return call(() => {
    const packed = packGraph(graph);
    const labels = graph.vertices.map((vertex) => vertex.label);
    return wasm.trace(...packed, text("algorithm", algorithm), labels);
  });
}

/** Compares paths with a graph. Throws if there is not one well-formed path for each vertex. */
export function verify(graph: Graph, paths: Path[]): Verification {
  return call(() => wasm.verify(...packGraph(graph), packPaths(paths)));
}

/** Shrinks a representation, keeping its graph, its bend limit and its monotonicity. */
export function tighten(graph: Graph, paths: Path[]): { paths: Path[] } {
  return call(() => ({ paths: unpackPaths(wasm.tighten(...packGraph(graph), packPaths(paths))) }));
}

/** Settles by exact search what {@link analyse} leaves open. Blocks for up to `timeLimitMs`, by default 10 s. */
export function solve(graph: Graph, options: { timeLimitMs?: number } = {}): Solution {
  return call(() => {
    if (!isObject(options)) throw wrong("options", "an object", options);
    const { timeLimitMs = DEFAULT_TIME_LIMIT_MS } = options;
    if (typeof timeLimitMs !== "number" || !(timeLimitMs >= 0)) {
      throw wrong("options.timeLimitMs", "a number that is not negative", timeLimitMs);
    }
    const { bends, monotonicBends, limit } = wasm.solve(...packGraph(graph), timeLimitMs);
    return { bends: publicBound(bends), monotonicBends: publicBound(monotonicBends), limit };
  });
}

/** Reads a file's graphs. The content decides the format; `fileName` is a hint, and `format` settles any doubt. */
export function readGraphs(data: string | Uint8Array, fileName?: string, format?: string): Reading {
  return call(() => {
    const answer = wasm.readFile(
      fileBytes(data),
      optionalText("fileName", fileName),
      optionalText("format", format),
    );
    if ("error" in answer) {
      const { message, choices } = answer.error;
      throw new Error(
        choices.length > 0 ? `${message} (pass one as the format: ${choices.join(", ")})` : message,
      );
    }
    const { reading } = answer;
    return { format: reading.format, graphs: reading.graphs, warnings: reading.warnings };
  });
}

/** Writes a graph as the text of a file. */
export function writeGraph(graph: Graph, format: WritableFormat): string {
  return call(() => {
    packGraph(graph);
    // A plain copy: a caller's getter that threw inside the module would leave it half-way through a call.
    const vertices = graph.vertices.map(({ label, x, y }) => ({ label, x, y }));
    return wasm.writeGraph({ vertices, edges: graph.edges.map(([u, v]) => [u, v]) }, text("format", format));
  });
}

/** A bound with only the fields that are promised. */
function publicBound(bound: wasm.Bound, paths = bound.paths): Bound {
  const { lower, upper, obstruction, lowerSource, upperSource } = bound;
  const named = obstruction && { name: obstruction.name, vertices: obstruction.vertices };
  return { lower, upper, paths, obstruction: named, lowerSource, upperSource };
}
