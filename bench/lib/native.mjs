// Runs the native measuring program, bench/native.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf, run } from "../../scripts/lib/run.mjs";

let program;

/** Returns `{ ms, heapBytes, residentBytes }` for an operation on a file. */
export function measureNative(operation, file) {
  if (!program) {
    run("cargo", ["build", "--release", "--quiet", "--package", "epg-bench"]);
    const metadata = JSON.parse(outputOf("cargo", ["metadata", "--no-deps", "--format-version", "1"]));
    program = join(metadata.target_directory, "release", "epg-bench");
  }
  return JSON.parse(execFileSync(program, [operation, file], { encoding: "utf8" }));
}

/** Saves a graph in the form that the program loads, and returns the file's path. */
export function saveForNative(graph, file) {
  const words = new Uint32Array(1 + 2 * graph.edges.length);
  words[0] = graph.vertices.length;
  for (let i = 0; i < graph.edges.length; i++) words.set(graph.edges[i], 1 + 2 * i);
  writeFileSync(file, words);
  return file;
}
