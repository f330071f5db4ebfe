import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import * as api from "epg-lab";
import { cycle, graphOf, path, sun } from "../support/graphs.mjs";

const { analyse, construct, readGraphs, solve, tighten, trace, verify, writeGraph } = api;

const EDGE = path(2);
const LINE = JSON.parse("[[0,0],[1,0]]");

/** Every function that takes a graph, with its other arguments in order for EDGE. */
const TAKE_A_GRAPH = [
  (graph) => analyse(graph),
  (graph) => construct(graph, "outerplanar-b2m"),
  (graph) => trace(graph, "outerplanar-b2m"),
  (graph) => verify(graph, [LINE, LINE]),
  (graph) => tighten(graph, [LINE, LINE]),
  (graph) => solve(graph),
  (graph) => writeGraph(graph, "dot"),
];

/** The call throws a plain Error with this message, and the next call works. */
function refuses(call, message) {
  assert.throws(call, (error) => {
    assert.equal(error.constructor, Error);
    assert.match(error.message, message);
    return true;
  });
  assert.equal(analyse(sun(3)).bends.upper, 1);
}

test("before init, every function says so", () => {
  for (const call of [...TAKE_A_GRAPH, () => readGraphs("a-b")])
    assert.throws(() => call(EDGE), /await init\(\)/);
});

describe("after init", () => {
  before(() => Promise.all([api.init(), api.init()]));

  const withEdges = (...edges) => graphOf(2, edges);
  const withVertex = (vertex) => ({ vertices: [{ label: "a" }, vertex], edges: [] });
  for (const [name, graph, message] of [
    ["nothing", undefined, /^graph must be an object .* is undefined/],
    ["null", null, /^graph must be an object .* is null/],
    ["a string", "a-b", /^graph must be an object .* the string "a-b"/],
    ["no vertices", { edges: [] }, /^graph\.vertices must be an array/],
    ["no edges", { vertices: [] }, /^graph\.edges must be an array/],
    ["a bare label", withVertex("b"), /^graph\.vertices\[1\] must be an object/],
    ["a hole", { vertices: new Array(2), edges: [] }, /^graph\.vertices\[0\] must be an object/],
    [
      "a number as label",
      withVertex({ label: 7 }),
      /^graph\.vertices\[1\]\.label must be a string, but is 7/,
    ],
    ["NaN as x", withVertex({ label: "b", x: NaN }), /\[1\]\.x must be a finite number, but is NaN/],
    ["a string as y", withVertex({ label: "b", y: "1" }), /\[1\]\.y must be a finite number/],
    ["a triple as edge", withEdges([0, 1, 1]), /^graph\.edges\[0\] must be a pair/],
    ["null as edge", withEdges(null), /^graph\.edges\[0\] must be a pair/],
    ["too high an index", withEdges([0, 2]), /^graph\.edges\[0\]\[1\] is 2, which is out of range/],
    ["a negative index", withEdges([-1, 1]), /is -1, which is out of range/],
    ["an index that would wrap", withEdges([0, 2 ** 32 + 1]), /is 4294967297, which is out of range/],
    ["a fraction", withEdges([0, 1.5]), /must be an integer, but is 1\.5/],
    ["NaN as index", withEdges([NaN, 1]), /must be an integer, but is NaN/],
    ["null as index", withEdges([null, 1]), /must be an integer, but is null/],
    ["a string as index", withEdges([0, "1"]), /must be an integer, but is the string "1"/],
    ["a bigint as index", withEdges([0, 1n]), /must be an integer, but is a bigint/],
    ["a loop", withEdges([1, 1]), /vertex 1 to itself/],
    ["a repeated edge", withEdges([0, 1], [1, 0]), /between vertices 0 and 1 is repeated/],
    ["too many vertices", { vertices: new Array(2_000_001), edges: [] }, /vertices .* limit is 2,000,000/],
    ["too many edges", { vertices: [], edges: new Array(2 ** 32 - 1) }, /edges .* limit is 10,000,000/],
  ]) {
    test(`as a graph: ${name}`, () => {
      for (const call of TAKE_A_GRAPH) refuses(() => call(graph), message);
    });
  }

  const second = (json) => [LINE, JSON.parse(json)];
  for (const [name, paths, message] of [
    ["null", null, /^paths must be an array, but is null/],
    ["too few", [LINE], /1 path.*2 vertices|2 vertices.*1 path/],
    ["null as path", [LINE, null], /^paths\[1\] must be an array of points/],
    ["bare numbers", second("[0,0]"), /^paths\[1\]\[0\] must be a point/],
    ["a fraction", second("[[0,0],[0.5,0]]"), /^paths\[1\]\[1\]\[0\] must be a 32-bit integer, but is 0\.5/],
    ["a coordinate that would wrap", second("[[0,0],[0,2147483648]]"), /must be a 32-bit integer/],
    ["one point", second("[[0,0]]"), /\b1\b.*point/],
    ["a slanted segment", second("[[0,0],[1,1]]"), /\b1\b.*(slant|horizontal)/],
    ["too many points", [LINE, new Array(2 ** 31)], /points in all; the limit is 20,000,000/],
  ]) {
    test(`as paths: ${name}`, () => {
      for (const call of [verify, tighten]) refuses(() => call(EDGE, paths), message);
    });
  }

  test("the whole range of coordinates is usable", () => {
    const long = JSON.parse("[[-2147483648,-2147483648],[2147483647,-2147483648],[2147483647,2147483647]]");
    assert.equal(verify(EDGE, [long, long]).valid, true);
    assert.equal(verify(EDGE, tighten(EDGE, [long, long]).paths).valid, true);
  });

  test("algorithms", () => {
    for (const call of [construct, trace]) {
      refuses(() => call(EDGE), /^algorithm must be a string, but is undefined/);
      refuses(() => call(EDGE, "quick"), /quick.*outerplanar-b2m/);
      refuses(() => call(cycle(4), "maximal-b0"), /maximal/);
    }
  });

  test("options of solve", () => {
    refuses(() => solve(EDGE, null), /^options must be an object/);
    refuses(() => solve(EDGE, 1000), /^options must be an object, but is 1000/);
    for (const timeLimitMs of [NaN, -1, "5", null])
      refuses(() => solve(EDGE, { timeLimitMs }), /timeLimitMs/);
  });

  test("files and formats", () => {
    for (const data of [undefined, null, 5, [97], new ArrayBuffer(1), new Uint16Array(1)]) {
      refuses(() => readGraphs(data), /^data must be a string or a Uint8Array/);
    }
    refuses(() => readGraphs("a-b", 5), /^fileName must be a string/);
    refuses(() => readGraphs("a-b", "graph.txt", "xls"), /xls.*graphml/);
    refuses(() => readGraphs(new Uint8Array(2 ** 26 + 1)), /limit/);
    refuses(() => readGraphs("x".repeat(2 ** 26 + 1)), /limit/);
    refuses(() => readGraphs("p edge 900000000 0"), /limit/);
    refuses(() => writeGraph(EDGE), /^format must be a string/);
    refuses(() => writeGraph(EDGE, "xls"), /xls.*graphml/);
    refuses(() => writeGraph(EDGE, "gml"), /gml/i);
  });
});
