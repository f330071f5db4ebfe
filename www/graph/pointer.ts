/** Editing the graph with a pointer. There are no modes: what is under the pointer decides. */
import type { Can } from "../actions/index.ts";
import type { Subject } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import {
  type Box,
  boxAround,
  cheapest,
  clamp,
  contains,
  distance,
  distanceToSegment,
  minus,
} from "../geometry.ts";
import { ring } from "../model/placement.ts";
import { EDGE_LENGTH, type Edge, type Point, pointOf } from "../model/work.ts";
import type { Drag, Pointer, Tool } from "../stage/gestures.ts";
import type { Stage } from "../stage/stage.ts";
import type { DrawingSlice } from "./slices.ts";

export type PointerActions = Can<
  | "pointAt"
  | "select"
  | "redraw"
  | "startRenaming"
  | "addVertex"
  | "addTriangle"
  | "connect"
  | "attachRing"
  | "previewMove"
  | "moveVertices"
  | "dropDraft"
>;

/** What a gesture would add if it ended now. */
interface Sketch {
  lines?: Point[];
  dots?: Point[];
  box?: Box;
}

export class GraphPointer implements Tool {
  sketch: Sketch | null = null;
  /** Whether the last tap added a vertex, which a second tap should not go on to rename. */
  private justAdded = false;

  constructor(
    private readonly panel: { readonly stage: Stage; readonly radius: number },
    private readonly read: () => DrawingSlice,
    private readonly act: PointerActions,
  ) {}

  hover(pointer: Pointer | null): void {
    this.act.pointAt(pointer && (this.hit(pointer) ?? this.panel.stage.subjectAt(pointer)));
  }

  tap(pointer: Pointer, twice: boolean): void {
    const { act } = this;
    const hit = this.hit(pointer);
    const { editable, selection } = this.read();
    const { vertices, edge } = selection;
    if (twice && this.justAdded) return;
    this.justAdded = false;
    if (hit?.kind === "vertex") {
      const others = vertices.filter((vertex) => vertex !== hit.index);
      const deselects = others.length < vertices.length && !twice;
      act.select({ vertices: [...(pointer.shift ? others : []), ...(deselects ? [] : [hit.index])] });
      if (twice && editable) act.startRenaming(hit.index);
    } else if (hit?.kind === "edge") {
      if (twice && editable) act.addTriangle(hit.ends);
      else act.select({ edge: hit.ends });
    } else if (vertices.length > 0 || edge) act.select({});
    else if (editable) {
      act.addVertex(pointer.at);
      this.justAdded = true;
    }
  }

  drag(from: Pointer): Drag | null {
    const hit = this.hit(from);
    const { editable, selection } = this.read();
    const { vertices } = selection;
    if (hit?.kind === "vertex") {
      if (vertices.includes(hit.index)) return this.moving(vertices, from.at);
      return editable && !from.shift ? this.joining(hit.index) : this.moving([hit.index], from.at);
    }
    if (!editable) return null;
    if (hit?.kind === "edge") return this.raising(hit.ends);
    return from.shift ? this.boxing(from.at) : null;
  }

  private vertexAt({ at, reach }: Pointer): number {
    const limit = Math.max(this.panel.radius * 1.15, reach);
    return cheapest(this.read().work.points, (point) => distance(point, at), limit);
  }

  private hit(pointer: Pointer): Frozen<Subject> | null {
    const { work, visible } = this.read();
    if (!visible) return null;
    const index = this.vertexAt(pointer);
    if (index >= 0) return { kind: "vertex", index };
    const gap = ([u, v]: Edge) => distanceToSegment(pointer.at, pointOf(work, u), pointOf(work, v));
    const ends = work.edges[cheapest(work.edges, gap, pointer.reach * 0.75)];
    return ends ? { kind: "edge", ends } : null;
  }

  /** A drag that shows a sketch as it goes and acts when it ends. */
  private sketching(sketch: (pointer: Pointer) => Sketch, finish: (pointer: Pointer) => void): Drag {
    const show = (next: Sketch | null) => {
      this.sketch = next;
      this.act.pointAt(null);
      this.act.redraw();
    };
    return {
      move: (pointer) => show(sketch(pointer)),
      cancel: () => show(null),
      end: (pointer) => {
        show(null);
        if (contains(this.panel.stage.camera.visible, pointer.at)) finish(pointer);
      },
    };
  }

  private moving(vertices: readonly number[], from: Point): Drag {
    const { act } = this;
    return {
      move: ({ at }) => act.previewMove(vertices, minus(at, from)),
      end: ({ at }) => act.moveVertices(vertices, minus(at, from)),
      cancel: act.dropDraft,
    };
  }

  /** Out of a vertex: to another, into empty space, or round in a loop and back for a cycle. */
  private joining(vertex: number): Drag {
    const { act } = this;
    const start = pointOf(this.read().work, vertex);
    let [farthest, last, sweptArea] = [start, start, 0];
    const cycle = (): Point[] | null => {
      const [dx, dy] = minus(farthest, start);
      const diameter = Math.hypot(dx, dy);
      // Straight out and back encloses nothing, and is how people change their minds.
      if (diameter < 2 * this.panel.radius || Math.abs(sweptArea) < 0.2 * diameter ** 2) return null;
      const length = clamp(Math.round((Math.PI * diameter) / EDGE_LENGTH), 3, 12);
      return ring(start, Math.atan2(dy, dx), length);
    };
    return this.sketching(
      (pointer) => {
        const [[ax, ay], [bx, by]] = [minus(last, start), minus(pointer.at, start)];
        sweptArea += (ax * by - ay * bx) / 2;
        last = pointer.at;
        if (distance(last, start) > distance(farthest, start)) farthest = last;
        const target = this.vertexAt(pointer);
        if (target < 0) return { lines: [start, last], dots: [last] };
        if (target !== vertex) return { lines: [start, pointOf(this.read().work, target)] };
        const dots = cycle() ?? [];
        return { lines: [start, ...dots, start], dots };
      },
      (pointer) => {
        const target = this.vertexAt(pointer);
        const points = cycle();
        if (target < 0) act.addVertex(pointer.at, [vertex]);
        else if (target !== vertex) act.connect([vertex, target]);
        else if (points) act.attachRing(vertex, points);
      },
    );
  }

  /** Pulls a triangle out of an edge. */
  private raising(edge: Edge): Drag {
    const [from, to] = [pointOf(this.read().work, edge[0]), pointOf(this.read().work, edge[1])];
    return this.sketching(
      ({ at }) => ({ lines: [from, at, to], dots: [at] }),
      (pointer) => {
        const clear =
          this.vertexAt(pointer) < 0 && distanceToSegment(pointer.at, from, to) > this.panel.radius;
        if (clear) this.act.addTriangle(edge, pointer.at);
      },
    );
  }

  private boxing(from: Point): Drag {
    return this.sketching(
      ({ at }) => ({ box: boxAround([from, at]) }),
      ({ at }) => {
        const box = boxAround([from, at]);
        const { points } = this.read().work;
        this.act.select({
          vertices: points.flatMap((point, vertex) => (contains(box, point) ? [vertex] : [])),
        });
      },
    );
  }
}
