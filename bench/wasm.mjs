// `construct` from JavaScript, conversions included, against the peer's whole process.
import { construct, init } from "../dist/api.js";
import { randomMaximal, shuffled } from "../tests/support/graphs.mjs";
import { measurePeer, NO_PEER } from "./lib/peer.mjs";

export async function run({ report, scale, folder }) {
  await init();
  const order = Math.round(200_000 * scale);
  const graph = shuffled(randomMaximal(order));
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    construct(graph, "outerplanar-b2m");
    return performance.now() - start;
  });
  const peer = measurePeer(graph, folder);
  report({
    what: `first call of construct, ${order} vertices`,
    value: times[0],
    target: peer?.processMs,
    unit: "ms",
    note: `${peer ? "the peer's whole process" : NO_PEER}; quickest of three calls ${Math.min(...times).toFixed(0)} ms`,
  });
}
