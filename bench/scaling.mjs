// How native time and memory grow when the input grows tenfold. Each row gives its worst family.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyse, init } from "../dist/api.js";
import * as graphs from "../tests/support/graphs.mjs";
import { DENSE_FILES, SPARSE_FILES } from "./lib/files.mjs";
import { measureNative, saveForNative } from "./lib/native.mjs";

const FAMILIES = {
  path: graphs.path,
  star: graphs.star,
  fan: graphs.fan,
  cycle: graphs.cycle,
  "deep cactus": graphs.deepCactus,
  "bushy cactus": graphs.bushyCactus,
  "chain of suns": graphs.sunChain,
  "closed chain of suns": (n) => graphs.sunChain(n, { closed: true }),
  // Its size is that of its clique.
  "n-sun": (n) => graphs.sun(Math.round(Math.sqrt(4 * n))),
};

/** The measurements of everything that applies to a family, at one size, by the operation's name. */
function measureAll(family, size, { unshuffled, folder }) {
  const make = (size) => (unshuffled ? family(size) : graphs.shuffled(family(size)));
  const graph = make(size);
  const saved = saveForNative(graph, join(folder, "graph.bin"));
  const operations = ["analyse", "verify", ...analyse(family(100)).algorithms];
  const results = new Map(operations.map((operation) => [operation, measureNative(operation, saved)]));

  const read = (files, source) => {
    for (const [name, write] of Object.entries(files)) {
      writeFileSync(join(folder, name), write(source));
      results.set(`reading ${name}`, measureNative("read", join(folder, name)));
    }
  };
  read(SPARSE_FILES, graph);
  // Ten times the file takes √10 times the vertices. The n-sun's family already grows that way.
  read(DENSE_FILES, family === FAMILIES["n-sun"] ? graph : make(Math.round(5 * Math.sqrt(size))));
  return results;
}

export async function run({ report, scale, ...options }) {
  await init();
  const size = Math.round(20_000 * scale);
  const rows = new Map();
  if (options.unshuffled)
    console.log("      Vertices keep their natural order: a control, which spares the cache.");
  for (const [name, family] of Object.entries(FAMILIES)) {
    console.log(`      measuring: ${name}, ${size} and ${10 * size}`);
    const small = measureAll(family, size, options);
    for (const [operation, large] of measureAll(family, 10 * size, options)) {
      rows.set(operation, [...(rows.get(operation) ?? []), { name, small: small.get(operation), large }]);
    }
  }

  for (const [operation, cases] of rows) {
    const row = (quantity, field, target, show) => {
      const ratio = ({ small, large }) => large[field] / small[field];
      const worst = cases.reduce((a, b) => (ratio(b) > ratio(a) ? b : a));
      const note = `${worst.name}: ${show(worst.small[field])} to ${show(worst.large[field])}`;
      report({ what: `${operation}: ${quantity}`, value: ratio(worst), target, unit: "×", note });
    };
    row("time", "ms", 20, (ms) => `${ms.toFixed(1)} ms`);
    row("memory", "heapBytes", 12, (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MiB`);
  }
}
