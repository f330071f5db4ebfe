// Graphs of any size, in the API's form, for tests and benchmarks.

export const graphOf = (order, edges) => ({
  vertices: Array.from({ length: order }, (_, v) => ({ label: `v${v}` })),
  edges,
});

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A seeded source of integers below a bound. */
function random(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The same graph with its vertices renumbered at random. */
export function shuffled({ vertices, edges }, seed = 1) {
  const below = random(seed);
  const place = times(vertices.length, (v) => v);
  for (let v = place.length - 1; v > 0; v--) {
    const other = below(v + 1);
    [place[v], place[other]] = [place[other], place[v]];
  }
  return { vertices, edges: edges.map(([u, v]) => [place[u], place[v]]) };
}

const pathEdges = (n) => times(n - 1, (v) => [v, v + 1]);
const starEdges = (n) => times(n - 1, (v) => [0, v + 1]);

export const path = (n) => graphOf(n, pathEdges(n));
export const star = (n) => graphOf(n, starEdges(n));
export const cycle = (n) => graphOf(n, [...pathEdges(n), [0, n - 1]]);
export const fan = (n) => graphOf(n, [...starEdges(n), ...pathEdges(n).slice(1)]);

/** The n-sun, which has 2n vertices. */
export function sun(n) {
  const clique = times(n, (v) => times(v, (u) => [u, v]));
  const ears = times(n, (v) => [v, (v + 1) % n].map((u) => [u, n + v]));
  return graphOf(2 * n, [...clique, ...ears].flat());
}

export const completeBipartite = (m, n) =>
  graphOf(m + n, times(m, (u) => times(n, (v) => [u, m + v])).flat());

/** About n vertices in cycles of length 3 to 6, each hung on the vertex that `anchor` picks. */
function cactus(n, anchor) {
  const edges = [];
  let order = 1;
  for (let count = 0; order < n; count++) {
    const ring = [anchor(order), ...times(2 + (count % 4), () => order++)];
    edges.push(...ring.map((v, i) => [v, ring[(i + 1) % ring.length]]));
  }
  return graphOf(order, edges);
}

export const deepCactus = (n) => cactus(n, (order) => order - 1);
export const bushyCactus = (n) => cactus(n, random(2));

/**
 * About n vertices: a strip of triangles in which every other one has an ear, and so is the centre of an S₃.
 * With `closed`, two centres share an edge at each end, and the graph is not M-free.
 */
export function sunChain(n, { closed = false } = {}) {
  const length = 2 * Math.round(n / 3) + 1;
  const edges = [...pathEdges(length), ...times(length - 2, (v) => [v, v + 2])];
  let order = length;
  for (let v = 1; v < length - 3; v++) {
    if (v % 2 === 1 || (closed && (v === 2 || v === length - 5))) edges.push([v, order], [v + 2, order++]);
  }
  return graphOf(order, edges);
}

/** Grown by putting each triangle on a random outer edge. */
export function randomMaximal(n) {
  const below = random(3);
  const next = [1, 0];
  const edges = [[0, 1]];
  for (let v = 2; v < n; v++) {
    const u = below(v);
    edges.push([u, v], [next[u], v]);
    [next[v], next[u]] = [next[u], v];
  }
  return graphOf(n, edges);
}
