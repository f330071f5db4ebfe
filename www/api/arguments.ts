/**
 * Checks the shape of arguments and packs them into typed arrays. Left to itself, WebAssembly would
 * turn a fraction, NaN or null into some integer. What the values mean is checked in Rust.
 */
import type { Graph, Path } from "./types.ts";

/** The limits that Rust enforces, repeated so that nothing past them is copied first. */
const MAX_VERTICES = 2_000_000;
const MAX_EDGES = 10_000_000;
const MAX_INPUT_BYTES = 64 * 2 ** 20;

/** The most points in all paths together: ten for each of the most vertices. */
const MAX_POINTS = 20_000_000;

const grouped = (count: number) => count.toLocaleString("en-GB");

function describe(value: unknown): string {
  if (typeof value === "string") return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (value === null || ["number", "boolean", "undefined"].includes(typeof value)) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** The error for an argument that is not what it must be. */
export function wrong(name: string, wanted: string, value: unknown): Error {
  return new Error(`${name} must be ${wanted}, but is ${describe(value)}`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isPair(value: unknown): value is [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}

function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function list(name: string, value: unknown, limit: number): unknown[] {
  if (!Array.isArray(value)) throw wrong(name, "an array", value);
  if (value.length <= limit) return value;
  throw new Error(`${name} has ${grouped(value.length)} entries; the limit is ${grouped(limit)}`);
}

export function text(name: string, value: unknown): string {
  if (typeof value !== "string") throw wrong(name, "a string", value);
  return value;
}

export function optionalText(name: string, value: unknown): string | undefined {
  return value === undefined ? undefined : text(name, value);
}

function checkVertex(vertex: unknown, index: number): void {
  if (!isObject(vertex)) throw wrong(`graph.vertices[${index}]`, "an object with a label", vertex);
  const { label, x, y } = vertex;
  if (typeof label !== "string") throw wrong(`graph.vertices[${index}].label`, "a string", label);
  if (x !== undefined && !Number.isFinite(x)) throw wrong(`graph.vertices[${index}].x`, "a finite number", x);
  if (y !== undefined && !Number.isFinite(y)) throw wrong(`graph.vertices[${index}].y`, "a finite number", y);
}

/** A graph as its order and the ends of its edges. */
export function packGraph(graph: Graph): [order: number, ends: Uint32Array] {
  if (!isObject(graph)) throw wrong("graph", "an object with vertices and edges", graph);
  const vertices = list("graph.vertices", graph.vertices, MAX_VERTICES);
  const edges = list("graph.edges", graph.edges, MAX_EDGES);
  const order = vertices.length;
  for (let v = 0; v < order; v++) checkVertex(vertices[v], v);

  const ends = new Uint32Array(2 * edges.length);
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (!isPair(edge)) throw wrong(`graph.edges[${i}]`, "a pair of vertex indices", edge);
    for (let side = 0; side < 2; side++) {
      const end = edge[side];
      if (!isInt32(end) || end < 0 || end >= order) {
        const name = `graph.edges[${i}][${side}]`;
        if (!Number.isInteger(end)) throw wrong(name, "an integer", end);
        throw new Error(`${name} is ${end}, which is out of range: the graph has ${order} vertices`);
      }
      ends[2 * i + side] = end;
    }
  }
  return [order, ends];
}

/** Each path as its number of points, followed by their coordinates. */
export function packPaths(value: Path[]): Int32Array {
  const paths = list("paths", value, MAX_VERTICES);
  let points = 0;
  for (let v = 0; v < paths.length; v++) {
    const path = paths[v];
    if (!Array.isArray(path)) throw wrong(`paths[${v}]`, "an array of points", path);
    points += path.length;
  }
  if (points > MAX_POINTS) {
    throw new Error(`paths have ${grouped(points)} points in all; the limit is ${grouped(MAX_POINTS)}`);
  }

  const packed = new Int32Array(paths.length + 2 * points);
  let at = 0;
  (paths as unknown[][]).forEach((path, v) => {
    packed[at++] = path.length;
    for (let i = 0; i < path.length; i++) {
      const point = path[i];
      if (!isPair(point)) throw wrong(`paths[${v}][${i}]`, "a point [x, y]", point);
      for (let axis = 0; axis < 2; axis++) {
        const coordinate = point[axis];
        if (!isInt32(coordinate)) throw wrong(`paths[${v}][${i}][${axis}]`, "a 32-bit integer", coordinate);
        packed[at++] = coordinate;
      }
    }
  });
  return packed;
}

/** The inverse of {@link packPaths}. */
export function unpackPaths(packed: Int32Array): Path[] {
  const paths: Path[] = [];
  for (let at = 0; at < packed.length; ) {
    const path: Path = new Array(packed[at++]);
    for (let i = 0; i < path.length; i++) path[i] = [packed[at++], packed[at++]];
    paths.push(path);
  }
  return paths;
}

/** A file's contents as bytes. */
export function fileBytes(data: string | Uint8Array): Uint8Array {
  // Unlike instanceof, the tag also knows arrays from other frames and from test sandboxes.
  const isBytes = ArrayBuffer.isView(data) && data[Symbol.toStringTag] === "Uint8Array";
  if (!isBytes && typeof data !== "string") throw wrong("data", "a string or a Uint8Array", data);
  if (data.length > MAX_INPUT_BYTES) {
    throw new Error(`data is longer than ${grouped(MAX_INPUT_BYTES)} bytes, which is the limit`);
  }
  return typeof data === "string" ? new TextEncoder().encode(data) : data;
}
