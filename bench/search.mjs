// The exact search in WebAssembly, on random outerplanar graphs of 12 to 30 vertices with known answers.
import { readFileSync } from "node:fs";
import { initSync, solve } from "../build/library.js";
import { init, readGraphs } from "../dist/api.js";
import { shuffled } from "../tests/support/graphs.mjs";

export async function run({ report, scale }) {
  await init();
  // The bindings themselves, since only they report when both numbers are known and shrinking starts.
  initSync({ module: readFileSync(new URL("../dist/epg-library.wasm", import.meta.url)) });
  const table = readFileSync(new URL("./medium.tsv", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  const rows = table.filter((_, i) => i % Math.round(1 / scale) === 0).map((line) => line.split("\t"));

  const times = rows.map(([graph6, ...truth]) => {
    const { vertices, edges } = shuffled(readGraphs(graph6, "graph.g6").graphs[0]);
    const start = performance.now();
    const goOn = ({ task }) => task !== "shrinking";
    const { bends, monotonicBends } = solve(vertices.length, Uint32Array.from(edges.flat()), 60_000, goOn);
    const ms = performance.now() - start;
    const right = [bends, monotonicBends].every(
      ({ lower, upper }, i) => lower === upper && upper === Number(truth[i]),
    );
    if (!right) throw new Error(`The search is wrong, or undecided, on ${graph6}`);
    return ms;
  });
  times.sort((a, b) => a - b);
  report({
    what: `both bend numbers, slowest of ${times.length} graphs`,
    value: times.at(-1),
    target: 2000,
    unit: "ms",
    note: `median ${times[times.length >> 1].toFixed(0)} ms`,
  });
}
