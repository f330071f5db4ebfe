/** The examples as documents. */
import type { DrawnGraph, Example } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Stored } from "../model/stored.ts";
import { catalogue } from "./catalogue.ts";

/** The example that the page opens on. */
export const FIRST_EXAMPLE = "three-phases";

export function graphOfExample({
  labels,
  edges,
  positions,
}: Frozen<Pick<Example, "labels" | "edges"> & Partial<Example>>): DrawnGraph {
  const vertices = labels.map((label, vertex) => ({
    label,
    x: positions?.[vertex]?.[0],
    y: positions?.[vertex]?.[1],
  }));
  return { vertices, edges: edges.map(([u, v]) => [u, v]) };
}

export function exampleDocument(id: string): Stored {
  const example = catalogue().examples.find((other) => other.id === id);
  if (!example) {
    const ids = catalogue().examples.map((other) => other.id);
    throw new Error(`There is no example “${id}”. The examples are: ${ids.join(", ")}.`);
  }
  return { graph: graphOfExample(example), layers: [...example.layers] };
}
