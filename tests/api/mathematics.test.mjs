import assert from "node:assert/strict";
import { before, test } from "node:test";
import { analyse, construct, init, solve, tighten, trace, verify } from "epg-lab";
import * as graphs from "../support/graphs.mjs";

before(init);

const { graphOf } = graphs;
const range = ({ lower, upper }) => [lower, upper];
const fields = (object) => Object.keys(object).sort().join(" ");

const SAMPLES = {
  "outerplanar-b2m": [graphs.randomMaximal(30), 2],
  "sun-b2m": [graphs.sun(5), 2],
  "maximal-b0": [graphs.fan(9), 0],
  "maximal-b1": [graphs.sunChain(20), 1],
  "cactus-b0": [graphs.star(6), 0],
  "cactus-b1m": [graphs.bushyCactus(25), 1],
  "interval-b0": [graphs.path(7), 0],
};

test("the package exports exactly what it promises", async () => {
  const exported = fields(await import("epg-lab"));
  assert.equal(exported, "analyse construct init readGraphs solve tighten trace verify writeGraph");
  const analysis = analyse(graphs.sun(4));
  assert.equal(
    fields(analysis),
    "algorithms almostDual bends cactus interval maximal monotonicBends outerplanar reduced subdivision sun",
  );
  assert.equal(fields(analysis.bends), "lower lowerSource obstruction paths upper upperSource");
  assert.equal(fields(analysis.bends.obstruction), "name vertices");
  assert.equal(fields(analysis.subdivision), "edges name");
  const { paths } = construct(graphs.path(2), "cactus-b0");
  assert.equal(
    fields(verify(graphs.path(2), paths)),
    "bends descending extra maxBends missing monotonic valid",
  );
});

test("analyse gives the structure and both bend numbers of S₃, with evidence", () => {
  const graph = graphs.sun(3);
  const { bends, monotonicBends, almostDual, reduced, ...rest } = analyse(graph);
  assert.deepEqual([rest.outerplanar, rest.maximal, rest.cactus, rest.interval], [true, true, false, false]);
  assert.deepEqual([rest.sun, rest.subdivision, rest.algorithms[0]], [3, null, "maximal-b1"]);
  assert.deepEqual([almostDual.faces.length, almostDual.edges.length], [4, 3]);
  assert.deepEqual(reduced.vertices, [0, 1, 2]);
  assert.deepEqual([...range(bends), ...range(monotonicBends)], [1, 1, 2, 2]);
  assert.deepEqual(monotonicBends.obstruction, { name: "S3", vertices: [0, 1, 2, 3, 4, 5] });
  assert.equal(bends.lowerSource.kind, "theorem");
  assert.deepEqual(bends.upperSource, { kind: "construction", algorithms: ["maximal-b1"] });
  assert.equal(verify(graph, bends.paths).maxBends, 1);
  assert.equal(verify(graph, monotonicBends.paths).monotonic, true);
});

test("a graph that is not outerplanar has no almost-dual, but has paths", () => {
  const graph = graphs.completeBipartite(2, 3);
  const { bends, almostDual, subdivision } = analyse(graph);
  assert.deepEqual([subdivision.name, almostDual, bends.upper], ["K2,3", null, 2]);
  assert.deepEqual(bends.upperSource, { kind: "construction", algorithms: ["treewidth2-b2m"] });
  assert.equal(verify(graph, bends.paths).valid, true);
});

test("the empty graph has no paths and needs no bends", () => {
  const empty = graphOf(0, []);
  assert.deepEqual(range(analyse(empty).bends), [0, 0]);
  assert.deepEqual(analyse(empty).bends.paths, []);
  assert.deepEqual(construct(empty, "outerplanar-b2m"), { paths: [] });
  assert.equal(verify(empty, []).valid, true);
});

for (const [algorithm, [sample, maxBends]] of Object.entries(SAMPLES)) {
  test(`${algorithm} verifies, and replaying its trace gives the same paths`, () => {
    const graph = graphs.shuffled(sample);
    const { paths } = construct(graph, algorithm);
    const verification = verify(graph, paths);
    assert.ok(verification.valid && verification.maxBends <= maxBends);

    const run = trace(graph, algorithm);
    const replayed = [];
    for (const { line, sentence, why, changes } of run.steps) {
      assert.match(why, /\S.*\.$/);
      assert.doesNotMatch(sentence + why + run.pseudocode[line].text, /\{[vp_^*]/);
      for (const { vertex, path } of changes) replayed[vertex] = path;
    }
    assert.deepEqual(replayed, paths);
    assert.deepEqual(run.paths, paths);
  });
}

test("a trace's sentences hold the labels as they are", () => {
  const graph = { vertices: [{ label: "<b>{v1}" }, { label: "Çela" }], edges: [[0, 1]] };
  const sentences = trace(graph, "outerplanar-b2m").steps.map((step) => step.sentence);
  for (const { label } of graph.vertices) assert.ok(sentences.join().includes(label), label);
});

test("maximal-b1 traces its failure on a graph that is not M-free", () => {
  const graph = graphs.sunChain(24, { closed: true });
  const { steps, paths } = trace(graph, "maximal-b1");
  assert.ok(steps.length > 0);
  assert.equal(paths, null);
  assert.throws(() => construct(graph, "maximal-b1"), /M-free|M₁|M1/);
});

test("verify names missing edges, extra edges and descending paths", () => {
  const paths = JSON.parse("[[[0,0],[3,0]], [[9,9],[10,9],[10,8]], [[2,0],[5,0]]]");
  assert.deepEqual(verify(graphOf(3, [[0, 1]]), paths), {
    valid: false,
    missing: [[0, 1]],
    extra: [{ edge: [0, 2], at: JSON.parse("[[2,0],[3,0]]") }],
    bends: [0, 1, 0],
    maxBends: 1,
    monotonic: false,
    descending: [1],
  });
});

test("tighten shrinks a representation and keeps it right", () => {
  const graph = graphs.randomMaximal(30);
  const extent = (paths) => Math.max(...paths.flat().map(([x, y]) => x + y));
  const loose = construct(graph, "outerplanar-b2m").paths;
  const { paths } = tighten(graph, loose);
  const { valid, monotonic, maxBends } = verify(graph, paths);
  assert.ok(valid && monotonic && maxBends <= 2);
  assert.ok(extent(paths) < extent(loose));
});

test("solve settles what the theorems leave open", () => {
  const graph = graphs.completeBipartite(2, 4);
  const { bends, limit } = solve(graph, { timeLimitMs: Infinity });
  assert.deepEqual([...range(bends), bends.upperSource, limit], [1, 1, { kind: "search" }, null]);
  assert.equal(verify(graph, bends.paths).valid, true);
  assert.deepEqual(range(solve(graphs.completeBipartite(4, 4)).bends), [2, 2]);
});

test("solve says which limit left a question open", () => {
  assert.equal(solve(graphs.completeBipartite(2, 4), { timeLimitMs: 0 }).limit, "time");
  const large = graphs.cycle(70);
  large.edges.push([0, 30], [10, 50]);
  assert.equal(solve(large).limit, "size");
});
