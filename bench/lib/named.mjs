// Named graphs that take the exact search long, each with its bend number and its monotonic one.
import { completeBipartite, graphOf } from "../../tests/support/graphs.mjs";

const round = (n, edgesAt) => Array.from({ length: n }, (_, i) => edgesAt(i)).flat();

/** Rings of `n` vertices, with an edge from each place `i` of ring `a` to place `i + step` of ring `b`. */
function rings(n, links) {
  const count = 1 + Math.max(...links.map(([a, b]) => Math.max(a, b)));
  return graphOf(
    n * count,
    round(n, (i) => links.map(([a, b, step]) => [a * n + i, b * n + ((i + step) % n)])),
  );
}

/** With one more vertex, joined to the `n` from `first` on. */
const coned = ({ vertices, edges }, first, n) =>
  graphOf(vertices.length + 1, [...edges, ...round(n, (i) => [[first + i, vertices.length]])]);

const ring = (a, step = 1) => [a, a, step];
const across = (...steps) => steps.map((step) => [0, 1, step]);
const petersen = (n, step) => rings(n, [ring(0), ring(1, step), ...across(0)]);

export const NAMED = [
  ["K3,5", completeBipartite(3, 5), 2, 2],
  ["K4,4", completeBipartite(4, 4), 2, 2],
  ["the cube", petersen(4, 1), 1, 2],
  ["the wheel with 8 spokes", coned(rings(8, [ring(0)]), 0, 8), 2, 2],
  ["the Petersen graph", petersen(5, 2), 2, 2],
  ["the Grötzsch graph", coned(rings(5, [ring(0), ...across(1, 4)]), 5, 5), 2, 2],
  ["the icosahedron", coned(coned(rings(5, [ring(0), ring(1), ...across(0, 1)]), 0, 5), 5, 5), 2, 2],
  ["the Heawood graph", rings(7, across(0, 1, 3)), 2, 2],
  ["the dodecahedron", petersen(10, 2), 2, 2],
];
