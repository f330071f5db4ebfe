// Runs the peer: the Edge Addition Planarity Suite's outerplanar embedder.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { neighbours } from "./files.mjs";

export const NO_PEER = "install `planarity` to compare";

/** The quickest of three runs, as `{ embeddingMs, processMs }`, or null where `planarity` is not installed. */
export function measurePeer(graph, folder) {
  // Its adjacency lists count from 1 and end in 0.
  const lists = neighbours(graph).map((list, v) => `${v + 1}: ${list.map((u) => u + 1).join(" ")} 0\n`);
  writeFileSync(join(folder, "peer.txt"), `N=${lists.length}\n${lists.join("")}`);

  const best = { embeddingMs: Infinity, processMs: Infinity };
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    const { error, status, stdout } = spawnSync("planarity", ["-s", "-o", "peer.txt", "peer.out"], {
      cwd: folder,
      encoding: "utf8",
    });
    if (error?.code === "ENOENT") return null;
    best.processMs = Math.min(best.processMs, performance.now() - start);
    const seconds = stdout.match(/executed in ([\d.]+) seconds/);
    if (status !== 0 || !seconds) throw new Error(`planarity did not embed the graph:\n${stdout}`);
    best.embeddingMs = Math.min(best.embeddingMs, 1000 * Number(seconds[1]));
  }
  return best;
}
