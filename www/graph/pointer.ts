/** Editing the graph with a pointer. There are no modes: what is under the pointer decides. */
import type { Can } from "../actions/index.ts";
import type { Subject } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import {
  type Box,
  between,
  boxAround,
  cheapest,
  clamp,
  contains,
  distance,
  distanceToSegment,
  grown,
  minus,
} from "../geometry.ts";
import { EDGE_LENGTH, type Edge, type Point, pointOf, sameEdge } from "../model/drawing.ts";
import { ring } from "../model/placement.ts";
import type { Drag, Pointer, Tool } from "../stage/gestures.ts";
import type { Stage } from "../stage/stage.ts";
import { type Handle, handleOf } from "./handle.ts";
import type { DrawingSlice } from "./slices.ts";

export type PointerActions = Can<
  | "pointAt"
  | "select"
  | "pickInProof"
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
  private dragged: Sketch | null = null;
  /** The id of the vertex that the pointer is on, or whose handle it is on the way to. */
  private hovered: number | undefined;
  private coarse = false;
  /** What the last tap added. A quick second tap after that is no double tap. */
  private added: "vertex" | "edge" | null = null;

  constructor(
    private readonly panel: { readonly stage: Stage; readonly radius: number },
    private readonly read: () => DrawingSlice,
    private readonly act: PointerActions,
  ) {}

  /** What the drag in progress would add, or else a second click. */
  get sketch(): Sketch | null {
    const { drawing } = this.read();
    const edge = this.edgeTo(drawing.ids.indexOf(this.hovered ?? -1));
    if (this.dragged || !edge) return this.dragged;
    const [from, to] = [pointOf(drawing, edge[0]), pointOf(drawing, edge[1])];
    const rim = Math.min(0.5, this.panel.radius / distance(from, to));
    return { lines: [between(from, to, rim), between(to, from, rim)] };
  }

  /** Those of the vertex under the pointer and of the one selected. */
  get handles(): Handle[] {
    const { drawing, selection, editable, drafting } = this.read();
    if (!editable || drafting || this.dragged) return [];
    const selected = selection.vertices.length === 1 ? selection.vertices : [];
    const vertices = new Set([drawing.ids.indexOf(this.hovered ?? -1), ...selected]);
    const { radius, stage } = this.panel;
    return [...vertices]
      .filter((vertex) => vertex >= 0)
      .map((vertex) => handleOf(drawing, vertex, { radius, coarse: this.coarse }, stage.camera));
  }

  hover(pointer: Pointer | null): void {
    const { drawing } = this.read();
    this.coarse = pointer?.coarse ?? this.coarse;
    const hit = pointer && this.hit(pointer);
    // The handle stays while the pointer crosses the gap to it, by no very straight way.
    const leadsTo = ({ vertex, at, reach }: Handle) =>
      pointer &&
      distanceToSegment(pointer.at, pointOf(drawing, vertex), at) <
        Math.max(this.panel.radius, reach) + reach;
    const vertex = hit?.kind === "vertex" ? hit.index : this.handles.find(leadsTo)?.vertex;
    const hovered = drawing.ids[vertex ?? -1];
    if (hovered !== this.hovered) this.act.redraw();
    this.hovered = hovered;
    const handle = pointer && this.handleAt(pointer);
    this.act.pointAt(
      handle
        ? { kind: "vertex", index: handle.vertex }
        : pointer && (hit ?? this.panel.stage.subjectAt(pointer)),
    );
  }

  tap(pointer: Pointer, quickly: boolean): void {
    const { act } = this;
    const [handle, hit] = [this.handleAt(pointer), this.hit(pointer)];
    const { editable, selection } = this.read();
    const { vertices, edge } = selection;
    this.coarse = pointer.coarse;
    if (quickly && this.added === "vertex") return;
    const twice = quickly && this.added === null;
    this.added = null;
    if (handle) act.select({ vertices: [handle.vertex], joining: true });
    else if (hit?.kind === "vertex") this.tapVertex(hit.index, pointer, twice);
    else if (hit?.kind === "edge") {
      if (twice && editable) act.addTriangle(hit.ends);
      else act.select({ edge: hit.ends });
    } else if (vertices.length > 0 || edge) act.select({});
    else if (editable) {
      act.addVertex(pointer.at);
      this.added = "vertex";
    }
  }

  drag(from: Pointer): Drag | null {
    const [handle, hit] = [this.handleAt(from), this.hit(from)];
    const { editable, locked, watching, selection } = this.read();
    const { vertices } = selection;
    if (locked || (watching && from.coarse)) return null;
    if (handle) return this.joining(handle);
    if (hit?.kind === "vertex")
      return this.moving(vertices.includes(hit.index) ? vertices : [hit.index], from.at);
    if (!editable) return null;
    if (hit?.kind === "edge") return this.raising(hit.ends);
    return from.shift ? this.boxing(from.at) : null;
  }

  private tapVertex(vertex: number, { shift }: Pointer, twice: boolean): void {
    const { act } = this;
    const { editable, selection, proving } = this.read();
    if (proving) {
      act.pickInProof(vertex);
      return;
    }
    const edge = shift ? null : this.edgeTo(vertex);
    if (edge) {
      act.connect(edge);
      this.added = "edge";
      act.select({});
      return;
    }
    const others = selection.vertices.filter((other) => other !== vertex);
    const deselects = others.length < selection.vertices.length && !twice;
    act.select({
      vertices: [...(shift ? others : []), ...(deselects ? [] : [vertex])],
      joining: editable && !shift && !deselects && !twice,
    });
    if (twice && editable) act.startRenaming(vertex);
  }

  /** The edge that a click on this vertex would add. */
  private edgeTo(vertex: number): Edge | null {
    const { drawing, selection, editable } = this.read();
    const [first] = selection.vertices;
    if (!editable || !selection.joining || first === undefined || vertex < 0 || vertex === first) return null;
    const edge: Edge = [first, vertex];
    return drawing.edges.some((other) => sameEdge(edge, other)) ? null : edge;
  }

  /** The handle under the pointer, unless a vertex is nearer. */
  private handleAt(pointer: Pointer): Handle | undefined {
    const vertex = this.read().drawing.points[this.vertexAt(pointer)];
    const limit = vertex ? distance(vertex, pointer.at) : Number.POSITIVE_INFINITY;
    return this.handles.find(({ at, reach }) => distance(at, pointer.at) < Math.min(reach, limit));
  }

  private vertexAt({ at, reach }: Pointer): number {
    const limit = Math.max(this.panel.radius * 1.15, reach);
    return cheapest(this.read().drawing.points, (point) => distance(point, at), limit);
  }

  private hit(pointer: Pointer): Frozen<Subject> | null {
    const { drawing, visible } = this.read();
    if (!visible) return null;
    const index = this.vertexAt(pointer);
    if (index >= 0) return { kind: "vertex", index };
    const gap = ([u, v]: Edge) => distanceToSegment(pointer.at, pointOf(drawing, u), pointOf(drawing, v));
    const ends = drawing.edges[cheapest(drawing.edges, gap, pointer.reach * 0.75)];
    return ends ? { kind: "edge", ends } : null;
  }

  /** A drag that shows a sketch as it goes and acts when it ends. */
  private sketching(sketch: (pointer: Pointer) => Sketch, finish: (pointer: Pointer) => void): Drag {
    const show = (next: Sketch | null) => {
      this.dragged = next;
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

  /** The vertex under the pointer stays in sight, however far the pointer goes. */
  private moving(vertices: readonly number[], from: Point): Drag {
    const { act, panel } = this;
    const offset = ([x, y]: Point): Point => {
      const room = grown(panel.stage.camera.visible, -panel.radius);
      const within = (value: number, start: number, low: number, size: number) =>
        clamp(value, Math.min(low, start), Math.max(low + size, start));
      return minus([within(x, from[0], room.x, room.width), within(y, from[1], room.y, room.height)], from);
    };
    return {
      move: ({ at }) => act.previewMove(vertices, offset(at)),
      end: ({ at }) => act.moveVertices(vertices, offset(at)),
      cancel: act.dropDraft,
    };
  }

  /** Out of a vertex's handle: to another, into empty space, or round in a loop and back for a cycle. */
  private joining({ vertex, at: handle, reach }: Handle): Drag {
    const { act } = this;
    const start = pointOf(this.read().drawing, vertex);
    let [farthest, last, sweptArea] = [start, handle, 0];
    // Back on the handle is back at its vertex.
    const targetAt = (pointer: Pointer) => {
      const target = this.vertexAt(pointer);
      return target < 0 && distance(pointer.at, handle) < reach ? vertex : target;
    };
    const cycle = (): Point[] | null => {
      const [dx, dy] = minus(farthest, start);
      const diameter = Math.hypot(dx, dy);
      // Straight out and back encloses next to nothing, and is how people change their minds.
      const sliver = (diameter * distance(handle, start)) / 2;
      if (
        diameter < 2 * this.panel.radius ||
        Math.abs(sweptArea) < Math.max(0.2 * diameter ** 2, 1.1 * sliver)
      )
        return null;
      const length = clamp(Math.round((Math.PI * diameter) / EDGE_LENGTH), 3, 12);
      return ring(start, Math.atan2(dy, dx), length);
    };
    return this.sketching(
      (pointer) => {
        const [[ax, ay], [bx, by]] = [minus(last, start), minus(pointer.at, start)];
        sweptArea += (ax * by - ay * bx) / 2;
        last = pointer.at;
        if (distance(last, start) > distance(farthest, start)) farthest = last;
        const target = targetAt(pointer);
        if (target < 0) return { lines: [start, last], dots: [last] };
        if (target !== vertex) return { lines: [start, pointOf(this.read().drawing, target)] };
        const dots = cycle() ?? [];
        return { lines: [start, ...dots, start], dots };
      },
      (pointer) => {
        const target = targetAt(pointer);
        const points = cycle();
        if (target < 0) act.addVertex(pointer.at, [vertex]);
        else if (target !== vertex) act.connect([vertex, target]);
        else if (points) act.attachRing(vertex, points);
      },
    );
  }

  /** Pulls a triangle out of an edge. */
  private raising(edge: Edge): Drag {
    const [from, to] = [pointOf(this.read().drawing, edge[0]), pointOf(this.read().drawing, edge[1])];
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
        const { points } = this.read().drawing;
        this.act.select({
          vertices: points.flatMap((point, vertex) => (contains(box, point) ? [vertex] : [])),
        });
      },
    );
  }
}
