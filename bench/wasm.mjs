// `construct` from JavaScript, conversions included, against the peer's whole process, and our own
// constructions against the paper's.
import { construct, init } from "../dist/api.js";
import { randomMaximal, shuffled } from "../tests/support/graphs.mjs";
import { measurePeer, NO_PEER } from "./lib/peer.mjs";

export async function run({ report, scale, folder }) {
  await init();
  const order = Math.round(200_000 * scale);
  const graph = shuffled(randomMaximal(order));
  const timesOf = (algorithm) =>
    [1, 2, 3].map(() => {
      const start = performance.now();
      construct(graph, algorithm);
      return performance.now() - start;
    });
  const times = timesOf("outerplanar-b2m");
  const peer = measurePeer(graph, folder);
  report({
    what: `first call of construct, ${order} vertices`,
    value: times[0],
    target: peer?.processMs,
    unit: "ms",
    note: `${peer ? "the peer's whole process" : NO_PEER}; quickest of three calls ${Math.min(...times).toFixed(0)} ms`,
  });
  for (const algorithm of ["treewidth2-b2m", "staircases"]) {
    const [own, papers] = [algorithm, "outerplanar-b2m"].map((id) => Math.min(...timesOf(id)));
    const note = `${own.toFixed(0)} against ${papers.toFixed(0)} ms, the quickest of three calls each`;
    report({ what: `${algorithm} against outerplanar-b2m`, value: own / papers, target: 2, unit: "×", note });
  }
}
