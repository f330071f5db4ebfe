// node tests/released/record.mjs DIST [EARLIER.ndjson...] > tests/released/NAME.ndjson
// Records what a released build's API returns for graphs.ndjson. A record never changes afterwards.
// With the names of earlier records, it leaves out what they hold, and runs new algorithms on small graphs only.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { answer, GRAPHS, rows } from "./calls.mjs";

const api = await import(pathToFileURL(resolve(process.argv[2], "api.js")));
await api.init();

const WRITABLE = ["graph6", "sparse6", "dot", "graphml", "edgelist", "text", "json"];
const algorithms = new Set([...GRAPHS.values()].flatMap((graph) => api.analyse(graph).algorithms));

const keyOf = ({ graph, call, rest }) => JSON.stringify([graph, call, rest]);
const earlier = new Map(
  process.argv
    .slice(3)
    .flatMap(rows)
    .map((row) => [keyOf(row), row.result]),
);
const LARGEST_SMALL = 8;

/** An analysis or a search is recorded again if it now says more. Other calls are recorded once. */
function isNews(row) {
  const { graph, call, result } = row;
  if (earlier.size === 0) return true;
  if (call === "analyse" || call === "solve") return !isDeepStrictEqual(result, earlier.get(keyOf(row)));
  return !earlier.has(keyOf(row)) && (graph === null || GRAPHS.get(graph).vertices.length <= LARGEST_SMALL);
}

function recordCall(graph, call, ...rest) {
  const row = { graph, call, rest, result: answer(api, { graph, call, rest }) };
  if (isNews(row)) console.log(JSON.stringify(row));
  return row.result;
}

for (const [name, graph] of GRAPHS) {
  const record = (call, ...rest) => recordCall(name, call, ...rest);
  const { bends } = record("analyse");
  record("solve", { timeLimitMs: 1e9 });
  for (const algorithm of algorithms) {
    record("construct", algorithm);
    record("trace", algorithm);
  }
  if (bends.paths) {
    record("tighten", bends.paths);
    record("verify", bends.paths);
    record("verify", bends.paths.toReversed());
  }
  if (graph.vertices.length <= 6) {
    for (const format of WRITABLE) record("readGraphs", api.writeGraph(graph, format));
  }
}

for (const rest of rows("texts.ndjson")) recordCall(null, "readGraphs", ...rest);
