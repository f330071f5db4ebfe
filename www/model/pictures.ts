/** Still pictures of graphs and paths, for thumbnails and definitions. */
import {
  type Attempt,
  type Drawing,
  guard,
  type Layers,
  type Model,
  type Picture,
  type Playing,
  wasm,
} from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { forRust, fromDrawing, intersectionEdges } from "./drawing.ts";
import { GRAPH_ONLY } from "./settings.ts";
import type { Edge, Path, Point } from "./work.ts";

export function thumbnail(graph: Frozen<Drawing>): Picture {
  const { edges, points } = fromDrawing(graph);
  return guard(() => wasm.thumbnail(Uint32Array.from(edges.flat()), Float64Array.from(points.flat())));
}

function figure(
  labels: readonly string[],
  edges: readonly Edge[],
  play: (model: Model) => Playing,
  drawing: { positions: readonly Point[]; layers: Layers } | null,
): Picture {
  return guard(() => {
    const model = new wasm.Model([...labels], Uint32Array.from(edges.flat()), new Uint8Array(), null);
    const run = play(model);
    const picture = run.preview({
      parts: drawing ? "graph" : "grid",
      blackAndWhite: false,
      positions: drawing?.positions.map(([x, y]) => [x, y]) ?? [],
      graph: { layers: drawing?.layers ?? GRAPH_ONLY, step: 0, claim: null, markSize: 1.2 },
      grid: { step: 0, size: [300, 150], markSize: 1 },
    });
    run.free();
    model.free();
    return picture;
  });
}

export function graphPicture(graph: Frozen<Drawing>, layers: Layers): Picture {
  const { labels, edges, points } = fromDrawing(graph);
  return figure(labels, edges, (model) => model.play(null, false), { positions: points, layers });
}

/** Paths named a, b, c and so on. */
export function pathsPicture(paths: Path[]): Picture {
  const labels = paths.map((_, vertex) => String.fromCharCode("a".charCodeAt(0) + vertex));
  const far = (axis: number) => Math.max(1, ...paths.flat().map((point) => point[axis] ?? 0));
  const attempt: Attempt = { paths: forRust(paths), board: [far(0), far(1)], goal: null };
  return figure(labels, intersectionEdges(paths) ?? [], (model) => model.attempt(attempt), null);
}
