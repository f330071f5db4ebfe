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
  writeFileSync(file, Uint32Array.from([graph.vertices.length].concat(graph.edges.flat())));
  return file;
}
