/** Editing the graph with the keyboard alone. The selected vertex is the cursor. */
import * as actions from "../actions/graph.ts";
import { cheapest, minus, plus } from "../geometry.ts";
import { ARROWS, cycled } from "../stage/keys.ts";
import { moveVertices } from "../state/edits.ts";
import type { Lab } from "../state/lab.ts";
import { beside } from "../state/placement.ts";
import { type Edge, labelOf, type Point, pointOf, sameEdge } from "../state/work.ts";
import type { GraphPanel } from "./panel.ts";

const NUDGE = 16;

export class GraphKeyboard {
  /** The vertex that an edge is being drawn from. */
  anchor: number | null = null;

  constructor(
    private readonly lab: Lab,
    private readonly panel: GraphPanel,
  ) {}

  /** Returns whether the key was used. With nothing selected, the arrows are left to the player. */
  key({ key, shiftKey }: KeyboardEvent): boolean {
    const { lab } = this;
    const { vertices, edge } = lab.ui.selection;
    const [current] = vertices;
    const arrow = ARROWS[key];
    const count = lab.work.ids.length;
    if (arrow && current !== undefined) {
      if (shiftKey) lab.commit(moveVertices(lab.work, vertices, plus([0, 0], arrow, NUDGE)), "Moved.");
      else this.visit(this.towards(current, arrow));
    } else if ((key === "[" || key === "]") && count > 0) this.visit(cycled(current, count, key));
    else if (key === "Enter" && current === undefined && count > 0) this.visit(edge?.[0] ?? 0);
    else if (key === "Escape" && (current !== undefined || edge)) {
      if (this.anchor === null) lab.select({});
      this.anchor = null;
    } else return actions.isEditable(lab) && this.edit(key.length === 1 ? key.toLowerCase() : key, current);
    return true;
  }

  private edit(key: string, current: number | undefined): boolean {
    const { lab } = this;
    const { edge } = lab.ui.selection;
    if (key === "n" || key === "a") {
      const near = current === undefined ? this.panel.stage.camera.centre : pointOf(lab.work, current);
      const at = lab.work.ids.length === 0 ? near : beside(lab.work, near);
      const joined = key === "a" && current !== undefined ? [current] : [];
      lab.select({ vertices: [actions.addVertex(lab, at, joined)] });
    } else if (key === "Delete" || key === "Backspace") actions.deleteSelection(lab);
    else if (key === "t" && edge) actions.addTriangle(lab, edge);
    else if (current === undefined) return false;
    else if (key === "Enter") this.join(current);
    else if (key === "F2" || key === "r") this.panel.renaming = current;
    else if (/^[3-9]$/.test(key)) actions.attachCycle(lab, current, Number(key));
    else return false;
    return true;
  }

  /** The first press holds a vertex; the second joins it to this one, or selects their edge. */
  private join(current: number): void {
    const { lab, anchor } = this;
    this.anchor = anchor === null ? current : null;
    if (anchor === null)
      lab.say(`Edge from ${labelOf(lab.work, current)}: go to its other end and press Enter.`);
    else if (anchor !== current) {
      const edge: Edge = [anchor, current];
      if (lab.work.edges.some((other) => sameEdge(edge, other))) {
        lab.select({ edge });
        lab.say("Edge selected. Delete removes it; T puts a triangle on it.");
      } else actions.connect(lab, edge);
    }
  }

  /** The nearest vertex in a direction, favouring those straight ahead. */
  private towards(from: number, [ax, ay]: Point): number {
    const { work } = this.lab;
    const next = cheapest(work.points, (point) => {
      const [dx, dy] = minus(point, pointOf(work, from));
      const ahead = dx * ax + dy * ay;
      return ahead > 0 ? ahead + 2 * Math.abs(dx * ay - dy * ax) : Number.POSITIVE_INFINITY;
    });
    return next < 0 ? from : next;
  }

  private visit(vertex: number): void {
    const { lab } = this;
    const { work } = lab;
    const around = work.edges.flatMap(([u, v]) => (u === vertex ? [v] : v === vertex ? [u] : []));
    const list = around.map((other) => labelOf(work, other)).join(", ");
    lab.select({ vertices: [vertex] });
    lab.say(`Vertex ${labelOf(work, vertex)}, ${list ? `joined to ${list}` : "without neighbours"}.`);
    this.panel.reveal(pointOf(work, vertex));
  }
}
