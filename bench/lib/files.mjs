// A graph as a file of each format that is read.
import { writeGraph } from "../../dist/api.js";

export function neighbours({ vertices, edges }) {
  const lists = vertices.map(() => []);
  for (const [u, v] of edges) {
    lists[u].push(v);
    lists[v].push(u);
  }
  return lists;
}

const lines = (items, line) => `${items.map(line).join("\n")}\n`;
const written = (format) => (graph) => writeGraph(graph, format);

/** By file name: the formats whose length is linear in the graph's size. */
export const SPARSE_FILES = {
  "typed.txt": written("text"),
  "graph.edgelist": written("edgelist"),
  "graph.s6": written("sparse6"),
  "graph.dot": written("dot"),
  "graph.graphml": written("graphml"),
  "document.json": written("json"),
  "graph.csv": ({ edges }) => `source,target\n${lines(edges, ([u, v]) => `v${u},v${v}`)}`,
  "adjacency.txt": (graph) => lines(neighbours(graph), (list, v) => `${v}: ${list.join(" ")}`),
  "pairs.py": ({ edges }) => `[${edges.map(([u, v]) => `(${u}, ${v})`).join(", ")}]`,
  "graph.dimacs": ({ vertices, edges }) =>
    `p edge ${vertices.length} ${edges.length}\n${lines(edges, ([u, v]) => `e ${u + 1} ${v + 1}`)}`,
  "graph.gml": ({ vertices, edges }) => {
    const nodes = lines(vertices, ({ label }, v) => `node [ id ${v} label "${label}" ]`);
    return `graph [\n${nodes}${lines(edges, ([u, v]) => `edge [ source ${u} target ${v} ]`)}]\n`;
  },
  "node-link.json": ({ vertices, edges }) =>
    JSON.stringify({
      nodes: vertices.map(({ label }) => ({ id: label })),
      links: edges.map(([u, v]) => ({ source: `v${u}`, target: `v${v}` })),
    }),
};

/** By file name: the formats with an entry for every pair of vertices. */
export const DENSE_FILES = {
  "graph.g6": written("graph6"),
  "matrix.txt": (graph) =>
    lines(neighbours(graph), (list) => {
      const row = new Uint8Array(graph.vertices.length);
      for (const v of list) row[v] = 1;
      return row.join(" ");
    }),
};
