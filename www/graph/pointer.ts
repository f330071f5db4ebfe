/** Editing the graph with a pointer. There are no modes: what is under the pointer decides. */
import * as actions from "../actions/graph.ts";
import type { Subject } from "../engine/index.ts";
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
import type { Drag, Pointer, Tool } from "../stage/gestures.ts";
import { pointAt } from "../stage/lighting.ts";
import { moveVertices } from "../state/edits.ts";
import type { Lab } from "../state/lab.ts";
import { ring } from "../state/placement.ts";
import { EDGE_LENGTH, type Edge, type Point, pointOf } from "../state/work.ts";
import type { GraphPanel } from "./panel.ts";

/** What a gesture would add if it ended now. */
export interface Sketch {
  lines?: Point[];
  dots?: Point[];
  box?: Box;
}

export class GraphPointer implements Tool {
  /** Whether the last tap added a vertex, which a second tap should not go on to rename. */
  private justAdded = false;

  constructor(
    private readonly lab: Lab,
    private readonly panel: GraphPanel,
  ) {}

  hover(pointer: Pointer | null): void {
    pointAt(this.lab, pointer && (this.hit(pointer) ?? this.panel.stage.subjectAt(pointer)));
  }

  tap(pointer: Pointer, twice: boolean): void {
    const { lab } = this;
    const hit = this.hit(pointer);
    const editable = actions.isEditable(lab);
    const { vertices, edge } = lab.ui.selection;
    if (twice && this.justAdded) return;
    this.justAdded = false;
    if (hit?.kind === "vertex") {
      const others = vertices.filter((vertex) => vertex !== hit.index);
      const deselects = others.length < vertices.length && !twice;
      lab.select({ vertices: [...(pointer.shift ? others : []), ...(deselects ? [] : [hit.index])] });
      if (twice && editable) this.panel.renaming = hit.index;
    } else if (hit?.kind === "edge") {
      if (twice && editable) actions.addTriangle(lab, hit.ends);
      else lab.select({ edge: hit.ends });
    } else if (vertices.length > 0 || edge) lab.select({});
    else if (editable) {
      actions.addVertex(lab, pointer.at);
      this.justAdded = true;
    }
  }

  drag(from: Pointer): Drag | null {
    const { lab } = this;
    const hit = this.hit(from);
    const editable = actions.isEditable(lab);
    const { vertices } = lab.ui.selection;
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
    return cheapest(this.lab.work.points, (point) => distance(point, at), limit);
  }

  private hit(pointer: Pointer): Subject | null {
    const { work, desk } = this.lab;
    if (!desk.layers.graph) return null;
    const index = this.vertexAt(pointer);
    if (index >= 0) return { kind: "vertex", index };
    const gap = ([u, v]: Edge) => distanceToSegment(pointer.at, pointOf(work, u), pointOf(work, v));
    const ends = work.edges[cheapest(work.edges, gap, pointer.reach * 0.75)];
    return ends ? { kind: "edge", ends } : null;
  }

  /** A drag that shows a sketch as it goes and acts when it ends. */
  private sketching(sketch: (pointer: Pointer) => Sketch, act: (pointer: Pointer) => void): Drag {
    const show = (next: Sketch | null) => {
      this.panel.sketch = next;
      pointAt(this.lab, null);
      this.lab.changed();
    };
    return {
      move: (pointer) => show(sketch(pointer)),
      cancel: () => show(null),
      end: (pointer) => {
        show(null);
        if (contains(this.panel.stage.camera.visible, pointer.at)) act(pointer);
      },
    };
  }

  private moving(vertices: readonly number[], from: Point): Drag {
    const { lab } = this;
    const moved = ({ at }: Pointer) => moveVertices(lab.desk.history.current, vertices, minus(at, from));
    return {
      move: (pointer) => lab.preview(moved(pointer)),
      end: (pointer) => lab.commit(moved(pointer), "Moved."),
      cancel: () => lab.preview(null),
    };
  }

  /** Out of a vertex: to another, into empty space, or round in a loop and back for a cycle. */
  private joining(vertex: number): Drag {
    const { lab } = this;
    const start = pointOf(lab.work, vertex);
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
        if (target !== vertex) return { lines: [start, pointOf(lab.work, target)] };
        const dots = cycle() ?? [];
        return { lines: [start, ...dots, start], dots };
      },
      (pointer) => {
        const target = this.vertexAt(pointer);
        const points = cycle();
        if (target < 0) actions.addVertex(lab, pointer.at, [vertex]);
        else if (target !== vertex) actions.connect(lab, [vertex, target]);
        else if (points) actions.attachRing(lab, vertex, points);
      },
    );
  }

  /** Pulls a triangle out of an edge. */
  private raising(edge: Edge): Drag {
    const [from, to] = [pointOf(this.lab.work, edge[0]), pointOf(this.lab.work, edge[1])];
    return this.sketching(
      ({ at }) => ({ lines: [from, at, to], dots: [at] }),
      (pointer) => {
        const clear =
          this.vertexAt(pointer) < 0 && distanceToSegment(pointer.at, from, to) > this.panel.radius;
        if (clear) actions.addTriangle(this.lab, edge, pointer.at);
      },
    );
  }

  private boxing(from: Point): Drag {
    return this.sketching(
      ({ at }) => ({ box: boxAround([from, at]) }),
      ({ at }) => {
        const box = boxAround([from, at]);
        const { points } = this.lab.work;
        this.lab.select({
          vertices: points.flatMap((point, vertex) => (contains(box, point) ? [vertex] : [])),
        });
      },
    );
  }
}
