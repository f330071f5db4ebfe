// The exact search in WebAssembly, on graphs with known answers: random outerplanar ones, and named ones.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { initSync, solve } from "../build/library.js";
import { init, readGraphs } from "../dist/api.js";
import { shuffled } from "../tests/support/graphs.mjs";
import { NAMED } from "./lib/named.mjs";

const NUMBERINGS = 5;

/** The rows of a table whose first columns are graph6, b and bm, in the form of `NAMED`. */
function readTable(file) {
  const lines = readFileSync(file, "utf8").trim().split("\n").slice(1);
  return lines
    .map((line) => line.split("\t"))
    .map(([graph6, b, bm]) => [graph6, readGraphs(graph6, "graph.g6").graphs[0], Number(b), Number(bm)]);
}

/** The time that one search takes. It must find both numbers. */
function timed([name, graph, ...truth], seed, goOn) {
  const { vertices, edges } = shuffled(graph, seed);
  const start = performance.now();
  const { bends, monotonicBends } = solve(vertices.length, Uint32Array.from(edges.flat()), 60_000, goOn);
  const ms = performance.now() - start;
  const right = [bends, monotonicBends].every(({ lower, upper }, i) => lower === upper && upper === truth[i]);
  if (!right) throw new Error(`The search is wrong, or undecided, on ${name}`);
  return { name, ms };
}

export async function run({ report, scale, table }) {
  await init();
  // The bindings themselves, since only they report when both numbers are known and shrinking starts.
  initSync({ module: readFileSync(new URL("../dist/epg-library.wasm", import.meta.url)) });

  const measure = (what, rows, { target, numberings = 1, goOn }) => {
    const seeds = Array.from({ length: numberings }, (_, i) => i + 1);
    const all = rows.flatMap((row) => seeds.map((seed) => [row, seed]));
    const runs = all.filter((_, i) => i % Math.round(1 / scale) === 0).map((one) => timed(...one, goOn));
    runs.sort((a, b) => a.ms - b.ms);
    const { name, ms } = runs.at(-1);
    const note = `median ${runs[runs.length >> 1].ms.toFixed(0)} ms; slowest is ${name}`;
    report({ what: `${what}, slowest of ${runs.length} runs`, value: ms, target, unit: "ms", note });
  };
  measure("both bend numbers, outerplanar", readTable(new URL("./medium.tsv", import.meta.url)), {
    target: 2000,
    goOn: ({ task }) => task !== "shrinking",
  });
  measure("all of solve, named graphs", NAMED, { target: 5000, numberings: NUMBERINGS });
  if (table) measure(`all of solve, ${basename(table)}`, readTable(table), { target: 5000 });
}
