// node tests/released/record.mjs DIST > tests/released/NAME.ndjson
// Records what a released build's API returns for graphs.ndjson. A record never changes afterwards.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { answer, GRAPHS } from "./calls.mjs";

const api = await import(pathToFileURL(resolve(process.argv[2], "api.js")));
await api.init();

const WRITABLE = ["graph6", "sparse6", "dot", "graphml", "edgelist", "text", "json"];
const algorithms = new Set([...GRAPHS.values()].flatMap((graph) => api.analyse(graph).algorithms));

for (const [name, graph] of GRAPHS) {
  const record = (call, ...rest) => {
    const result = answer(api, { graph: name, call, rest });
    console.log(JSON.stringify({ graph: name, call, rest, result }));
    return result;
  };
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
