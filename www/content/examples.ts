/** The examples, which Rust defines and tests. */
import { type Drawing, type Example, guard, wasm } from "../engine/index.ts";
import type { Stored } from "../model/stored.ts";

/** The example that the page opens on. */
export const FIRST_EXAMPLE = "three-phases";

let known: Example[] | undefined;

export function examples(): Example[] {
  known ??= guard(() => wasm.examples());
  return known;
}

export function drawingOf({ labels, edges, positions }: Example): Drawing {
  const vertices = labels.map((label, vertex) => ({
    label,
    x: positions?.[vertex]?.[0],
    y: positions?.[vertex]?.[1],
  }));
  return { vertices, edges };
}

export function exampleDocument(id: string): Stored {
  const example = examples().find((other) => other.id === id);
  if (!example) {
    const ids = examples().map((other) => other.id);
    throw new Error(`There is no example “${id}”. The examples are: ${ids.join(", ")}.`);
  }
  const layer = id === "fig3" || id === FIRST_EXAMPLE ? "almost-dual" : "reduced";
  return { graph: drawingOf(example), layers: example.algorithm.startsWith("maximal") ? [layer] : [] };
}
