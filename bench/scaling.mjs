// How native time and memory grow when the input grows tenfold. Each row gives its worst family.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyse, init } from "../dist/api.js";
import { Stop } from "../scripts/lib/run.mjs";
import * as graphs from "../tests/support/graphs.mjs";
import { DENSE_FILES, SPARSE_FILES } from "./lib/files.mjs";
import { measureNative, saveForNative } from "./lib/native.mjs";

/** The larger size of a step. Only a reader whose file would pass the limit takes other than the first. */
const SIZES = [2_000_000, 1_000_000, 500_000, 200_000];
const FILE_LIMIT = 64 * 2 ** 20;
/** A file of ten times the size is up to this much longer, as its numbers gain a digit. */
const FILE_GROWTH = 12;

/** Some families overshoot their size by a few vertices, which must not pass the limit on those. */
const SPARE = 5;

const FAMILIES = {
  path: graphs.path,
  star: graphs.star,
  fan: graphs.fan,
  cycle: graphs.cycle,
  "deep-cactus": (n) => graphs.deepCactus(n - SPARE),
  "bushy-cactus": (n) => graphs.bushyCactus(n - SPARE),
  "sun-chain": (n) => graphs.sunChain(n - SPARE),
  "closed-sun-chain": (n) => graphs.sunChain(n - SPARE, { closed: true }),
  // It has about 2n edges, like the densest of the others.
  "n-sun": (n) => graphs.sun(Math.round(Math.sqrt(4 * n))),
};

/** Unless families are named, readers get the one with the most names for each edge, and the one with the fewest. */
const FAMILIES_READ = ["path", "n-sun"];

/** What applies to a family. `prepare(graphOf)` gives an operation's two sizes, and a file for each. */
function operationsOn(name, { scale, folder, family }) {
  const sizes = SIZES.map((size) => [size / 10, size].map((n) => Math.round(n * scale)));
  let saved;
  const onGraph = (graphOf) => {
    saved ??= sizes[0].map((size) => saveForNative(graphOf(size), join(folder, `${size}.bin`)));
    return { sizes: sizes[0], files: saved };
  };
  const { algorithms, outerplanar } = analyse(FAMILIES[name](100));
  const natives = ["analyse", "verify", ...(outerplanar ? ["triangulate"] : []), ...algorithms];
  const operations = natives.map((operation) => ({ operation, command: operation, prepare: onGraph }));
  if (!family && !FAMILIES_READ.includes(name)) return operations;

  for (const [file, write] of Object.entries({ ...SPARSE_FILES, ...DENSE_FILES })) {
    // Ten times a dense file takes √10 times the vertices. The n-sun's family already grows that way.
    const isSquared = file in DENSE_FILES && name !== "n-sun";
    const prepare = (graphOf) => {
      const textOf = (size) => write(graphOf(isSquared ? Math.round(3.5 * Math.sqrt(size)) : size));
      for (const step of sizes) {
        const small = textOf(step[0]);
        if (FILE_GROWTH * small.length > FILE_LIMIT) continue;
        const files = ["small", "large"].map((prefix) => join(folder, `${prefix}-${file}`));
        writeFileSync(files[0], small);
        writeFileSync(files[1], textOf(step[1]));
        return { sizes: step, files };
      }
      throw new Stop(`No step of ${name} fits in ${file}.`);
    };
    operations.push({ operation: `read-${file}`, command: "read", prepare });
  }
  return operations;
}

/** The measurements of the wanted operations on one family. */
function* measureFamily(name, options) {
  const made = new Map();
  const graphOf = (size) => {
    if (!made.has(size)) {
      const graph = FAMILIES[name](size);
      made.set(size, options.unshuffled ? graph : graphs.shuffled(graph));
    }
    return made.get(size);
  };
  for (const { operation, command, prepare } of operationsOn(name, options)) {
    if (options.operation?.some((wanted) => operation.startsWith(wanted)) === false) continue;
    const { sizes, files } = prepare(graphOf);
    const [small, large] = files.map((file) => measureNative(command, file));
    if (command === "read") for (const file of files) rmSync(file);
    yield { operation, name, sizes, small, large };
  }
}

export async function run({ report, ...options }) {
  await init();
  const names = Object.keys(FAMILIES);
  const unknown = options.family?.find((name) => !names.includes(name));
  if (unknown) throw new Stop(`There is no family "${unknown}". The families are: ${names.join(", ")}.`);
  if (options.unshuffled)
    console.log("      Vertices keep their natural order: a control, which spares the cache.");

  const rows = new Map();
  for (const name of options.family ?? names) {
    for (const result of measureFamily(name, options)) {
      const { operation, small, large } = result;
      const growth = `${small.ms.toFixed(1)} to ${large.ms.toFixed(0)} ms, ${(large.ms / small.ms).toFixed(1)}×`;
      console.log(`      ${name.padEnd(17)} ${operation.padEnd(20)} ${growth}`);
      rows.set(operation, [...(rows.get(operation) ?? []), result]);
    }
  }
  if (rows.size === 0) throw new Stop(`No operation on these families starts with "${options.operation}".`);

  for (const [operation, cases] of rows) {
    const row = (quantity, field, target, show) => {
      const ratio = ({ small, large }) => large[field] / small[field];
      const worst = cases.reduce((a, b) => (ratio(b) > ratio(a) ? b : a));
      const amounts = `${show(worst.small[field])} to ${show(worst.large[field])}`;
      const note = `${worst.name}, ${worst.sizes.join(" to ")}: ${amounts}`;
      report({ what: `${operation}: ${quantity}`, value: ratio(worst), target, unit: "×", note });
    };
    row("time", "ms", 15, (ms) => `${ms.toFixed(1)} ms`);
    row("memory", "heapBytes", 12, (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MiB`);
  }
}
