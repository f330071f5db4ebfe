/** Marking vertices and faces by pointer or keyboard, and the picture of all marks. */
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Can } from "../actions/index.ts";
import { cheapest, distance, encloses, meanOf } from "../geometry.ts";
import { labelOf, type Point, pointOf } from "../model/drawing.ts";
import type { Marks } from "../model/marks.ts";
import type { Drag, Pointer, Tool } from "../stage/gestures.ts";
import { cycled } from "../stage/keys.ts";
import type { Stage } from "../stage/stage.ts";
import type { DrawingSlice } from "./slices.ts";

export type MarkerActions = Can<"mark" | "linkFaces" | "pointAt" | "redraw" | "say">;

export class Marker implements Tool {
  /** The vertex or face that the keyboard is on. */
  private cursor: number | null = null;
  private dragged: Point[] | null = null;

  constructor(
    private readonly panel: { readonly stage: Stage; readonly radius: number },
    private readonly read: () => DrawingSlice,
    private readonly act: MarkerActions,
  ) {}

  hover(pointer: Pointer | null): void {
    const index = pointer ? this.hit(pointer) : -1;
    this.act.pointAt(index < 0 ? null : { kind: this.ofVertices ? "vertex" : "face", index });
  }

  tap(pointer: Pointer): void {
    const index = this.hit(pointer);
    this.cursor = null;
    this.act.pointAt(null);
    if (index >= 0) this.act.mark(index);
  }

  /** A link can also be pulled from one face to another. */
  drag(from: Pointer): Drag | null {
    const start = this.read().marking?.kind === "links" ? this.hit(from) : -1;
    if (start < 0) return null;
    const show = (line: Point[] | null) => {
      this.dragged = line;
      this.act.redraw();
    };
    return {
      move: ({ at }) => show([meanOf(this.cornersOf(start)), at]),
      cancel: () => show(null),
      end: (pointer) => {
        show(null);
        const end = this.hit(pointer);
        if (end === start) this.act.mark(start);
        else if (end >= 0) this.act.linkFaces([start, end]);
      },
    };
  }

  press(): void {
    if (this.cursor !== null && this.cursor < this.count) this.act.mark(this.cursor);
    else this.move("]");
  }

  move(key: string): void {
    const { drawing, faces } = this.read();
    if (this.count === 0) return;
    const cursor = cycled(this.cursor, this.count, key);
    const vertices = this.ofVertices ? [cursor] : (faces()[cursor] ?? []);
    this.cursor = cursor;
    this.act.say(`${vertices.map((vertex) => labelOf(drawing, vertex)).join("-")}. Enter marks it.`);
    this.panel.stage.camera.reveal(meanOf(vertices.map((vertex) => pointOf(drawing, vertex))));
  }

  marks(): SVGTemplateResult {
    const { marking, flags } = this.read();
    const only = (kind: "vertices" | "faces", index: number | null) =>
      index === null ? undefined : { vertices: [], faces: [], links: [], [kind]: [index] };
    const asNodes = marking?.kind === "links";
    return svg`
      ${this.drawn("about", flags?.about)}
      ${this.drawn("held", only("faces", marking?.held ?? null))}
      ${this.drawn("marked", marking?.marks, asNodes)}
      ${this.drawn("right", flags?.good, Boolean(flags?.good?.links.length))}${this.drawn("wrong", flags?.bad)}
      ${marking ? this.drawn("cursor", only(this.ofVertices ? "vertices" : "faces", this.cursor)) : nothing}
      ${this.dragged ? svg`<polyline class="sketch" points=${this.dragged.join(" ")} />` : nothing}`;
  }

  private drawn(tone: string, marks?: Marks, asNodes = false): SVGTemplateResult | typeof nothing {
    if (!marks) return nothing;
    const { radius } = this.panel;
    const centre = (face: number) => meanOf(this.cornersOf(face));
    const ring = (vertex: number) => {
      const [x, y] = pointOf(this.read().drawing, vertex);
      return svg`<circle cx=${x} cy=${y} r=${radius * (tone === "cursor" ? 1.8 : 1.4)} />`;
    };
    const node = (face: number) => {
      const [[x, y], half] = [centre(face), 0.4 * radius];
      return svg`<rect x=${x - half} y=${y - half} width=${2 * half} height=${2 * half} rx="2" />`;
    };
    // A face's mark keeps clear of the discs at its corners.
    const patch = (face: number) => {
      const middle = centre(face);
      const inset = this.cornersOf(face).map((corner) => {
        const share = Math.min(0.6, (1.25 * radius) / (distance(corner, middle) || 1));
        return corner.map((value, axis) => value + share * (middle[axis] - value));
      });
      return svg`<polygon points=${inset.join(" ")} />`;
    };
    return svg`<g class="marks ${tone}">
      ${marks.links.map((link) => svg`<polyline points=${link.map(centre).join(" ")} />`)}
      ${marks.faces.map(asNodes ? node : patch)}${marks.vertices.map(ring)}
    </g>`;
  }

  private get count(): number {
    const { drawing, faces } = this.read();
    return this.ofVertices ? drawing.ids.length : faces().length;
  }

  private get ofVertices(): boolean {
    return this.read().marking?.kind === "vertices";
  }

  private cornersOf(face: number): Point[] {
    const { drawing, faces } = this.read();
    return (faces()[face] ?? []).map((vertex) => pointOf(drawing, vertex));
  }

  /** The vertex or the face under the pointer, or -1. Faces overlap only in a drawing with crossings. */
  private hit({ at, reach }: Pointer): number {
    const { drawing, faces } = this.read();
    if (this.ofVertices)
      return cheapest(
        drawing.points,
        (point) => distance(point, at),
        Math.max(this.panel.radius * 1.3, reach),
      );
    return cheapest(faces(), (_, face) => {
      const corners = this.cornersOf(face);
      return encloses(corners, at) ? distance(meanOf(corners), at) : Number.POSITIVE_INFINITY;
    });
  }
}
