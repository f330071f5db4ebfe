// Shrinks a WebAssembly module for download.
import { appendFileSync, readFileSync } from "node:fs";
import { runInstalled } from "./run.mjs";

const CODE_SECTION = 10;
/** Functions are compared by their runs of this many bytes. */
const RUN = 6;
/** How many bytes back a function's pull on its successors has faded to a third. */
const FADE = 8000;

/** Optimises the module at `path` in place. */
export function optimise(path) {
  const wasmOpt = (...flags) =>
    runInstalled("binaryen/bin/wasm-opt", [path, ...flags, "--strip-debug", "-o", path]);
  // These passes save bytes, but remove the repetition that gzip would have saved more on.
  const skipped = ["inlining-optimizing", "merge-similar-functions", "code-folding"];
  wasmOpt("-Oz", "--strip-producers", ...skipped.map((pass) => `--skip-pass=${pass}`));

  // gzip looks back only 32 KB, so putting similar functions side by side saves about 4%.
  const bytes = readFileSync(path);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(bytes)).filter(
    ({ kind }) => kind === "function",
  );
  appendFileSync(path, nameSection(ranksBySimilarity(functionBodies(bytes)), imported.length));
  wasmOpt("--reorder-functions-by-name");
}

function functionBodies(bytes) {
  let at = 8;
  const number = () => {
    for (let value = 0, shift = 0; ; shift += 7) {
      value |= (bytes[at] & 127) << shift;
      if (bytes[at++] < 128) return value;
    }
  };
  const sized = () => {
    const size = number();
    at += size;
    return bytes.subarray(at - size, at);
  };
  while (bytes[at++] !== CODE_SECTION) sized();
  number();
  return Array.from({ length: number() }, sized);
}

/** Each function's place in a greedy order: next comes the one that shares most with those just before. */
function ranksBySimilarity(bodies) {
  const runs = bodies.map(
    (body) => new Set(Array.from(body.subarray(RUN - 1), (_, i) => body.readUIntLE(i, RUN))),
  );
  const holders = new Map();
  runs.forEach((own, f) => {
    for (const run of own) holders.has(run) ? holders.get(run).push(f) : holders.set(run, [f]);
  });

  const ranks = [];
  const pull = new Float64Array(bodies.length);
  const left = new Set(bodies.keys());
  while (left.size > 0) {
    const next = [...left].reduce((best, f) => (pull[f] > pull[best] ? f : best));
    ranks[next] = bodies.length - left.size;
    left.delete(next);
    const fade = Math.exp(-bodies[next].length / FADE);
    for (const f of left) pull[f] *= fade;
    for (const run of runs[next]) {
      const sharing = holders.get(run);
      for (const f of sharing) pull[f] += 1 / (sharing.length * runs[f].size);
    }
  }
  return ranks;
}

/** A name section that calls each function by its rank, which is how wasm-opt can be told an order. */
function nameSection(ranks, firstIndex) {
  const number = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...number(value >> 7)]);
  const sized = (bytes) => number(bytes.length).concat([...bytes]);
  const names = ranks.flatMap((rank, f) => [
    ...number(firstIndex + f),
    ...sized(Buffer.from(`f${100_000 + rank}`)),
  ]);
  const functionNames = [1].concat(sized(number(ranks.length).concat(names)));
  return Buffer.from([0].concat(sized(sized(Buffer.from("name")).concat(functionNames))));
}
