/** Editing the graph with the keyboard alone. The selected vertex is the cursor. */
import type { Can } from "../actions/index.ts";
import { cheapest, minus, plus } from "../geometry.ts";
import { type Edge, labelOf, type Point, pointOf, sameEdge } from "../model/drawing.ts";
import type { Camera } from "../stage/camera.ts";
import { ARROWS, cycled } from "../stage/keys.ts";
import type { DrawingSlice } from "./slices.ts";

export type KeyboardActions = Can<
  | "select"
  | "say"
  | "moveVertices"
  | "addVertexNear"
  | "deleteSelection"
  | "addTriangle"
  | "startRenaming"
  | "attachCycle"
  | "connect"
>;

const NUDGE = 16;

export class GraphKeyboard {
  /** The vertex that an edge is being drawn from. */
  anchor: number | null = null;

  constructor(
    private readonly camera: Camera,
    private readonly read: () => DrawingSlice,
    private readonly act: KeyboardActions,
  ) {}

  /** Returns whether the key was used. With nothing selected, or in a lecture, the arrows are left to the player. */
  key({ key, shiftKey }: KeyboardEvent): boolean {
    const { act } = this;
    const { drawing, selection, editable, locked } = this.read();
    const { vertices, edge } = selection;
    const [current] = vertices;
    const arrow = ARROWS[key];
    const count = drawing.ids.length;
    if (arrow && current !== undefined && !locked) {
      if (shiftKey) act.moveVertices(vertices, plus([0, 0], arrow, NUDGE));
      else this.visit(this.towards(current, arrow));
    } else if ((key === "[" || key === "]") && count > 0) this.visit(cycled(current, count, key));
    else if (key === "Enter" && current === undefined && count > 0) this.visit(edge?.[0] ?? 0);
    else if (key === "Escape" && (current !== undefined || edge)) {
      if (this.anchor === null) act.select({});
      this.anchor = null;
    } else return editable && this.edit(key.length === 1 ? key.toLowerCase() : key, current);
    return true;
  }

  private edit(key: string, current: number | undefined): boolean {
    const { act } = this;
    const { drawing, selection } = this.read();
    const { edge } = selection;
    if (key === "n" || key === "a") {
      if (current === undefined) act.addVertexNear(this.camera.centre);
      else act.addVertexNear(key === "a" ? current : pointOf(drawing, current));
    } else if (key === "Delete" || key === "Backspace") act.deleteSelection();
    else if (key === "t" && edge) act.addTriangle(edge);
    else if (current === undefined) return false;
    else if (key === "Enter") this.join(current);
    else if (key === "F2" || key === "r") act.startRenaming(current);
    else if (/^[3-9]$/.test(key)) act.attachCycle(current, Number(key));
    else return false;
    return true;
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
