import type { GraphLook } from "../engine/index.ts";
import { GRAPH_ONLY } from "../state/desk.ts";
import type { Lab } from "../state/lab.ts";
import { litClaim } from "../views/why.ts";

/** How the graph is drawn now, on screen and in exports. Evidence is shown without the layers over it. */
export function graphLook(lab: Lab, markSize: number): GraphLook {
  const claim = litClaim(lab);
  return { layers: claim ? GRAPH_ONLY : lab.desk.layers, step: lab.player.step, claim, markSize };
}
