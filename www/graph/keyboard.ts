/** Editing the graph with the keyboard alone. The selected vertex is the cursor. */
import type { Can } from "../actions/index.ts";
import { cheapest, minus, plus } from "../geometry.ts";
import { type Edge, labelOf, type Point, pointOf, sameEdge } from "../model/drawing.ts";
import type { Camera } from "../stage/camera.ts";
import { cycled } from "../stage/keys.ts";
import type { DrawingSlice } from "./slices.ts";

export type KeyboardActions = Can<"select" | "say" | "moveVertices" | "addVertexNear" | "connect">;

const NUDGE = 16;

export class GraphKeyboard {
  /** The vertex that an edge is being drawn from. */
  anchor: number | null = null;

  constructor(
    private readonly camera: Camera,
    private readonly read: () => DrawingSlice,
    private readonly act: KeyboardActions,
  ) {}

  private get current(): number | undefined {
    return this.read().selection.vertices[0];
  }

  goTowards(direction: Point): void {
    this.visit(this.towards(this.current ?? 0, direction));
  }

  goRound(key: string): void {
    this.visit(cycled(this.current, this.read().drawing.ids.length, key));
  }

  nudge(direction: Point): void {
    this.act.moveVertices(this.read().selection.vertices, plus([0, 0], direction, NUDGE));
  }

  press(): void {
    if (this.current === undefined) this.visit(this.read().selection.edge?.[0] ?? 0);
    else this.join(this.current);
  }

  /** Lets go of the vertex that an edge is being drawn from, or else of the selection. */
  letGo(): void {
    if (this.anchor === null) this.act.select({});
    this.anchor = null;
  }

  addVertex(joined: boolean): void {
    const { current } = this;
    if (current === undefined) this.act.addVertexNear(this.camera.centre);
    else this.act.addVertexNear(joined ? current : pointOf(this.read().drawing, current));
  }

  /** The first press holds a vertex; the second joins it to this one, or selects their edge. */
  private join(current: number): void {
    const { act, anchor } = this;
    const { drawing } = this.read();
    this.anchor = anchor === null ? current : null;
    if (anchor === null)
      act.say(`Edge from ${labelOf(drawing, current)}: go to its other end and press Enter.`);
    else if (anchor !== current) {
      const edge: Edge = [anchor, current];
      if (drawing.edges.some((other) => sameEdge(edge, other))) {
        act.select({ edge });
        act.say("Edge selected. Delete removes it; T puts a triangle on it.");
      } else act.connect(edge);
    }
  }

  /** The nearest vertex in a direction, favouring those straight ahead. */
  private towards(from: number, [ax, ay]: Point): number {
    const { drawing } = this.read();
    const next = cheapest(drawing.points, (point) => {
      const [dx, dy] = minus(point, pointOf(drawing, from));
      const ahead = dx * ax + dy * ay;
      return ahead > 0 ? ahead + 2 * Math.abs(dx * ay - dy * ax) : Number.POSITIVE_INFINITY;
    });
    return next < 0 ? from : next;
  }

  private visit(vertex: number): void {
    const { act } = this;
    const { drawing } = this.read();
    const around = drawing.edges.flatMap(([u, v]) => (u === vertex ? [v] : v === vertex ? [u] : []));
    const list = around.map((other) => labelOf(drawing, other)).join(", ");
    act.select({ vertices: [vertex] });
    act.say(`Vertex ${labelOf(drawing, vertex)}, ${list ? `joined to ${list}` : "without neighbours"}.`);
    this.camera.reveal(pointOf(drawing, vertex));
  }
}
