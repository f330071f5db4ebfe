/** The types of the package. Later releases may add fields, algorithms and formats. */

import type { Algorithm } from "../../build/library.js";

/** The id of a construction. */
export type { Algorithm };

/** A simple undirected graph. An edge holds two indices into `vertices`. */
export interface Graph {
  vertices: { label: string; x?: number; y?: number }[];
  edges: [number, number][];
}

/** A grid path: its start, its bends and its end. Coordinates are integers; y points up. */
export type Path = [number, number][];

/** Where a bound comes from. */
export type Source =
  | { kind: "trivial" }
  | { kind: "theorem"; name: string }
  | { kind: "construction"; algorithms: Algorithm[] }
  | { kind: "search" };

/** What is known about a bend number, with the evidence. */
export interface Bound {
  lower: number;
  /** Null when no representation is known. */
  upper: number | null;
  /** A representation that proves `upper`; `paths[i]` belongs to vertex `i`. */
  paths: Path[] | null;
  /** An induced subgraph that forces `lower`; null when that is 0. */
  obstruction: { name: string; vertices: number[] } | null;
  lowerSource: Source;
  upperSource: Source | null;
}

/** A graph's classes, structure and bend numbers. A graph is in a class when every component is. */
export interface Analysis {
  outerplanar: boolean;
  /** Maximal outerplanar. */
  maximal: boolean;
  cactus: boolean;
  interval: boolean;
  /** The n, if the graph is one n-sun. */
  sun: number | null;
  /** Why the graph is not outerplanar. */
  subdivision: { name: "K4" | "K2,3"; edges: [number, number][] } | null;
  /** The inner faces, each in cyclic order, and the pairs of faces that share an edge. */
  almostDual: { faces: number[][]; edges: [number, number][] } | null;
  /** The union of the centres of all induced S₃. */
  reduced: { vertices: number[]; edges: [number, number][] } | null;
  /** The constructions that succeed on this graph, best first. */
  algorithms: Algorithm[];
  bends: Bound;
  monotonicBends: Bound;
}

/** Both bend numbers, as far as theorems and search have settled them. */
export interface Solution {
  bends: Bound;
  monotonicBends: Bound;
  /** What kept the search from deciding whether one bend is enough, or two monotonic ones. */
  limit: "size" | "time" | null;
}

/** How a set of paths compares with a graph. */
export interface Verification {
  /** No edge is missing and none is extra. */
  valid: boolean;
  /** Edges whose paths share no grid edge. */
  missing: [number, number][];
  /** Pairs that are not adjacent but share the stretch `at`. A very long list is cut short. */
  extra: { edge: [number, number]; at: [[number, number], [number, number]] }[];
  /** The number of bends of each path. */
  bends: number[];
  maxBends: number;
  monotonic: boolean;
  /** The vertices whose paths are not monotonic. */
  descending: number[];
}

/** One step of a construction. */
export interface Step {
  /** An index into the pseudocode. */
  line: number;
  /** What happens, in plain text with the graph's labels. */
  sentence: string;
  /** The invariant that the step keeps, or what would go wrong otherwise, as plain text too. */
  why: string;
  /** The paths that this step draws or extends, each as it then stands on the final grid. */
  changes: { vertex: number; path: Path }[];
}

/** A construction, step by step. Applying every change in order gives `paths`. */
export interface Trace {
  pseudocode: { indent: number; text: string }[];
  steps: Step[];
  /** Null when "maximal-b1" finds that the graph is not M-free; the steps then end at that point. */
  paths: Path[] | null;
}

/** What a file holds. */
export interface Reading {
  /** The id of the format that was recognised. */
  format: string;
  graphs: Graph[];
  /** What was dropped or guessed, such as directions, weights and loops. */
  warnings: string[];
}

/** The id of a format that can be written. */
export type WritableFormat = "graph6" | "sparse6" | "dot" | "graphml" | "edgelist" | "text" | "json";
