// Native embedding and construction, against the peer's embedding alone.
import { join } from "node:path";
import { randomMaximal, shuffled } from "../tests/support/graphs.mjs";
import { measureNative, saveForNative } from "./lib/native.mjs";
import { measurePeer, NO_PEER } from "./lib/peer.mjs";

export function run({ report, scale, folder }) {
  const order = Math.round(1_000_000 * scale);
  const graph = shuffled(randomMaximal(order));
  const ours = measureNative("outerplanar-b2m", saveForNative(graph, join(folder, "graph.bin")));
  const peer = measurePeer(graph, folder);
  const ms = (time) => `${time.toFixed(0)} ms`;
  report({
    what: `embedding and outerplanar-b2m, ${order} vertices`,
    value: peer && ours.ms / peer.embeddingMs,
    target: 0.6,
    unit: "×",
    note: `${ms(ours.ms)}; ${peer ? `the peer's embedding alone ${ms(peer.embeddingMs)}` : NO_PEER}`,
  });
  report({
    what: "peak resident memory of that process",
    value: ours.residentBytes && ours.residentBytes / 2 ** 20,
    target: 300,
    unit: "MiB",
  });
}
