// Calls to the API, as records of a release hold them.
import { readFileSync } from "node:fs";
import { graphOf } from "../support/graphs.mjs";

/** The rows of a file in this folder that has one JSON value a line. */
export const rows = (file) =>
  readFileSync(new URL(file, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The examples, then graphs for the other classes, obstructions and corner cases. */
export const GRAPHS = new Map(
  rows("graphs.ndjson").map(({ id, order, edges }) => [id, graphOf(order, edges)]),
);

/** The fields that hold wording, which may change. */
const WORDING = new Set(["sentence", "why", "text", "warnings"]);

/** What a call returns, wording aside, or "throws". `readGraphs` alone takes no graph. */
export function answer(api, { graph, call, rest }) {
  try {
    const result = api[call](...(call === "readGraphs" ? rest : [GRAPHS.get(graph), ...rest]));
    return JSON.parse(JSON.stringify(result, (key, value) => (WORDING.has(key) ? typeof value : value)));
  } catch (error) {
    if (error.cause || error.name !== "Error") throw error;
    return "throws";
  }
}
