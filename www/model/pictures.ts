/** Still pictures of graphs and paths, for thumbnails and definitions. */
import {
  type Attempt,
  type DrawnGraph,
  guard,
  type Layers,
  type Model,
  type Playing,
  type Still,
  wasm,
} from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Edge, Path, Point } from "./drawing.ts";
import { drawingOf, forRust, intersectionEdges } from "./graphs.ts";
import { GRAPH_ONLY } from "./settings.ts";

export function thumbnail(graph: Frozen<DrawnGraph>): Still {
  const { edges, points } = drawingOf(graph);
  return guard(() => wasm.thumbnail(Uint32Array.from(edges.flat()), Float64Array.from(points.flat())));
}

function figure(
  labels: readonly string[],
  edges: readonly Edge[],
  play: (model: Model) => Playing,
  graph: { positions: readonly Point[]; layers: Layers } | null,
): Still {
  return guard(() => {
    const model = new wasm.Model([...labels], Uint32Array.from(edges.flat()), new Uint8Array(), null);
    const run = play(model);
    const picture = run.preview({
      parts: graph ? "graph" : "grid",
      blackAndWhite: false,
      positions: graph?.positions.map(([x, y]) => [x, y]) ?? [],
      graph: { layers: graph?.layers ?? GRAPH_ONLY, step: 0, claim: null, markSize: 1.2 },
      grid: { step: 0, size: [300, 150], markSize: 1 },
    });
    run.free();
    model.free();
    return picture;
  });
}

export function graphPicture(graph: Frozen<DrawnGraph>, layers: Layers): Still {
  const { labels, edges, points } = drawingOf(graph);
  return figure(labels, edges, (model) => model.play(null, false), { positions: points, layers });
}

/** Paths named a, b, c and so on. */
export function pathsPicture(paths: Path[]): Still {
  const labels = paths.map((_, vertex) => String.fromCharCode("a".charCodeAt(0) + vertex));
  const far = (axis: number) => Math.max(1, ...paths.flat().map((point) => point[axis] ?? 0));
  const attempt: Attempt = { paths: forRust(paths), board: [far(0), far(1)], goal: null };
  return figure(labels, intersectionEdges(paths) ?? [], (model) => model.attempt(attempt), null);
}
