import assert from "node:assert/strict";
import { before, test } from "node:test";
import { runInNewContext } from "node:vm";
import { init, readGraphs, writeGraph } from "epg-lab";
import { sun } from "../support/graphs.mjs";

before(init);

const edgeSet = ({ edges }) => edges.map((edge) => edge.toSorted().join()).sort();
const namedEdges = ({ vertices, edges }) =>
  edgeSet({ edges: edges.map((e) => e.map((v) => vertices[v].label)) });

test("strings, Buffers and byte arrays of any origin read alike", () => {
  const text = "Çela-b, b-c";
  const vertices = [{ label: "Çela" }, { label: "b" }, { label: "c" }];
  const expected = {
    format: "text",
    graphs: [{ vertices, edges: JSON.parse("[[0,1],[1,2]]") }],
    warnings: [],
  };
  for (const data of [
    text,
    new TextEncoder().encode(text),
    Buffer.from(`padding${text}`).subarray(7),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    runInNewContext("Uint8Array").from(Buffer.from(text)),
  ]) {
    assert.deepEqual(readGraphs(data), expected);
  }
});

test("every written format reads back", () => {
  const graph = sun(4);
  for (const format of ["graph6", "sparse6", "dot", "graphml", "edgelist", "text", "json"]) {
    const edges = format.endsWith("6") ? edgeSet : namedEdges;
    assert.deepEqual(edges(readGraphs(writeGraph(graph, format)).graphs[0]), edges(graph), format);
  }
});

test("coordinates are kept, and absent ones stay absent", () => {
  const graph = { vertices: [{ label: "a", x: 0.1, y: -2 }, { label: "b" }], edges: [[0, 1]] };
  assert.deepEqual(readGraphs(writeGraph(graph, "json")).graphs, [graph]);
});

test("what is dropped comes with a warning, and an error gives its line", () => {
  assert.match(readGraphs("digraph { a -> b }").warnings.join(), /direct/i);
  assert.throws(() => readGraphs("graph {\n a -- b;\n c -- ;\n}", "broken.dot"), /line 3/i);
});
