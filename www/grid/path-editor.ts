/** Drawing and reshaping paths on the board, by pointer or keyboard. */
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Can } from "../actions/index.ts";
import { distance, minus, plus, rounded } from "../geometry.ts";
import { labelOf, type Path, type Point } from "../model/drawing.ts";
import { type Axis, grab, nearestOn, pen, type Reshape } from "../model/path-edits.ts";
import type { Drag, Pointer, Tool } from "../stage/gestures.ts";
import { cycled } from "../stage/keys.ts";
import type { Stage } from "../stage/stage.ts";
import type { Board } from "./board.ts";
import type { BoardSlice } from "./slices.ts";

export type EditorActions = Can<
  "pointAt" | "select" | "say" | "redraw" | "addLine" | "previewPath" | "finishPath" | "dropDraft"
>;

interface Stroke {
  vertex: number;
  reshape: Reshape;
}

/** How far outside the board, in grid steps, the marks for inserting a line sit. */
const GUTTER = 0.72;
/** How near to a grid point, in grid steps, a drag starts at that point. */
const AT_A_POINT = 0.25;
/** How near to the middle of a lane, in picture units, a mouse is on that path's stroke. */
const ON_A_LANE = 3.5;

export class PathEditor implements Tool {
  /** Where the keyboard is; shown once a key has been used. */
  private cursor: Point = [1, 1];
  private cursorShown = false;
  private stroke: Stroke | null = null;
  private hovered: Point | null = null;

  constructor(
    private readonly stage: Stage,
    private readonly board: () => Board,
    private readonly read: () => BoardSlice,
    private readonly act: EditorActions,
  ) {}

  hover(pointer: Pointer | null): void {
    const at = pointer && this.board().toGrid(pointer.at);
    const hovered = at && this.isOnBoard(at) ? rounded(at) : null;
    if (String(hovered) !== String(this.hovered)) this.act.redraw();
    this.hovered = hovered;
    this.act.pointAt(pointer && this.stage.subjectAt(pointer));
  }

  tap(pointer: Pointer): void {
    const { act } = this;
    const at = this.board().toGrid(pointer.at);
    const [right, top] = this.board().corner;
    this.cursorShown = false;
    const inGutter = (value: number) => value < -0.4 && value > -1.3;
    if (inGutter(at[1]) && at[0] > 0 && at[0] < right + 1) act.addLine(0, Math.floor(at[0]));
    else if (inGutter(at[0]) && at[1] > 0 && at[1] < top + 1) act.addLine(1, Math.floor(at[1]));
    else {
      // Where paths share a line, tapping again goes on to the next of them.
      const here = this.ownPathsAt(at, this.reachOf(pointer));
      const exact = this.stage.subjectAt(pointer);
      const { selected = -1, given } = this.read();
      const under =
        exact?.kind === "path" && ![selected, ...given].includes(exact.index) ? exact.index : undefined;
      const vertex = under ?? here[here.indexOf(selected) + 1];
      act.select({ vertices: vertex === undefined ? [] : [vertex] });
    }
  }

  drag(from: Pointer): Drag | null {
    const board = this.board();
    const at = board.toGrid(from.at);
    const held = this.heldAt(from);
    const drawn = this.isOnBoard(at) ? this.drawingFrom(at) : null;
    if (held === undefined && !drawn) return null;
    let stroke: Stroke | null = null;
    return {
      move: (pointer) => {
        const to = board.toGrid(pointer.at);
        stroke ??=
          held !== undefined && (!drawn || this.meansToMove(held, at, to))
            ? this.takeHold(held, from)
            : drawn;
        if (!stroke) return;
        [this.stroke, this.cursorShown, this.hovered] = [stroke, false, null];
        this.act.pointAt(null);
        this.act.previewPath(stroke.vertex, stroke.reshape(to));
      },
      end: () => this.finish(),
      cancel: () => this.abandon(),
    };
  }

  get isDrawing(): boolean {
    return this.stroke !== null;
  }

  press(): void {
    this.cursorShown = true;
    if (this.stroke) this.finish();
    else this.begin();
  }

  insertLine(axis: Axis): void {
    this.act.addLine(axis, this.cursor[axis]);
  }

  /** Forgets a stroke whose path has gone, as after an undo. */
  reset(): void {
    this.stroke = null;
  }

  marks(): SVGTemplateResult {
    const board = this.board();
    const size = this.handleSize;
    const dot = (kind: string, at: Point, radius: number) => {
      const [x, y] = board.toPicture(at);
      return svg`<circle class=${kind} cx=${x} cy=${y} r=${radius} />`;
    };
    const pluses = (axis: Axis) =>
      Array.from({ length: size < 1 ? 0 : board.corner[axis] }, (_, line) => {
        const [x, y] = board.toPicture(axis === 0 ? [line + 0.5, -GUTTER] : [-GUTTER, line + 0.5]);
        return `M${x - size * 0.7} ${y}h${size * 1.4}M${x} ${y - size * 0.7}v${size * 1.4}`;
      }).join("");
    const { drawing, selected } = this.read();
    const path = this.pathOf(this.stroke?.vertex ?? selected, drawing.paths);
    return svg`
      <path class="insert" d=${pluses(0) + pluses(1)} />
      ${this.hovered ? dot("ghost", this.hovered, size) : nothing}
      ${path.map((point) => dot("handle", point, size))}
      ${this.cursorShown ? dot("selected", board.clamped(this.cursor), size * 2) : nothing}
    `;
  }

  private get handleSize(): number {
    return Math.min(7, ...this.board().pitch.map((pitch) => Math.abs(pitch) / 5));
  }

  private pathOf(vertex: number | null | undefined, paths = this.read().committed.paths): Path {
    return (vertex == null ? undefined : paths?.[vertex]) ?? [];
  }

  private isOnBoard(at: Point): boolean {
    return distance(at, this.board().clamped(at)) < 0.4;
  }

  private reachOf({ reach }: Pointer): number {
    return Math.min(0.45, Math.max(0.25, reach / Math.abs(this.board().pitch[0])));
  }

  private pathsAt(at: Point, reach: number): number[] {
    return (this.read().drawing.paths ?? []).flatMap((path, vertex) =>
      grab(path, at, reach) ? [vertex] : [],
    );
  }

  /** The paths here that may be moved. */
  private ownPathsAt(at: Point, reach: number): number[] {
    return this.pathsAt(at, reach).filter((vertex) => !this.read().given.includes(vertex));
  }

  /**
   * The path that a pointer is on: in a bundle, the one in that lane. The chosen path comes first at its
   * handles, between the lanes, and under a finger, which covers them all.
   */
  private heldAt(pointer: Pointer): number | undefined {
    const { stage } = this;
    const board = this.board();
    const { selected, given } = this.read();
    const within = (reach: number) => {
      const subject = stage.subjectAt({ at: pointer.at, reach });
      return subject?.kind === "path" &&
        this.pathOf(subject.index).length > 0 &&
        !given.includes(subject.index)
        ? subject.index
        : undefined;
    };
    const here = this.ownPathsAt(board.toGrid(pointer.at), this.reachOf(pointer));
    const nearest = within(pointer.reach) ?? here[0];
    if (selected === undefined || !here.includes(selected)) return nearest;
    const onHandle = this.pathOf(selected).some(
      (point) => distance(board.toPicture(point), pointer.at) <= this.handleSize,
    );
    return onHandle || pointer.coarse ? selected : (within(ON_A_LANE) ?? selected);
  }

  /**
   * Whether a drag that starts on a path is to move it, where it could also draw a new one. A new path starts at a
   * grid point or runs along the old one, so a pull sideways from anywhere else moves.
   */
  private meansToMove(vertex: number, from: Point, to: Point): boolean {
    const { selected, sandbox } = this.read();
    if (selected !== undefined && (vertex === selected || sandbox || this.pathOf(selected).length === 0))
      return this.pathOf(selected).length > 0;
    const { point, axis } = nearestOn(this.pathOf(vertex), from);
    const [dx, dy] = minus(to, from);
    if (Math.abs(dx) > Math.abs(dy) === (axis === 0)) return false;
    const along: Point = axis === 0 ? [0.5, 0] : [0, 0.5];
    const [before, after] = [-1, 1].map((side) => this.pathsAt(plus(rounded(point), along, side), 0.1));
    const inBundle = (before ?? []).filter((other) => after?.includes(other)).length > 1;
    return distance(point, rounded(point)) > AT_A_POINT || ((sandbox || selected !== undefined) && inBundle);
  }

  /** A lane lies beside its grid line, and a label farther off. The path keeps that distance from the pointer. */
  private takeHold(vertex: number, pointer: Pointer): Stroke | null {
    const board = this.board();
    const [path, at] = [this.pathOf(vertex), board.toGrid(pointer.at)];
    const { point } = nearestOn(path, at);
    const reshape = grab(path, point, this.reachOf(pointer));
    if (this.read().selected !== undefined) this.act.select({ vertices: [vertex] });
    return reshape && { vertex, reshape: (to) => reshape(board.clamped(plus(to, minus(point, at)))) };
  }

  /** The stroke that draws the next path from here, if there is one to draw. */
  private drawingFrom(at: Point): Stroke | null {
    const { active, sandbox, committed, given, lastDrawn } = this.read();
    const fresh = sandbox && (active === null || this.pathOf(active).length > 0);
    // Among an author's paths, a new stroke is another try at the student's own.
    const own = committed.ids.findLastIndex((_, vertex) => !given.includes(vertex));
    const here = this.pathsAt(at, 0.3);
    const isAgain = given.length > 0 && (here.length === 0 || here.some((vertex) => given.includes(vertex)));
    const again = isAgain ? (lastDrawn ?? own) : null;
    const vertex = fresh ? committed.ids.length : (active ?? again);
    const draw = pen([rounded(at)]);
    return vertex === null ? null : { vertex, reshape: (to) => draw(this.board().clamped(to)) };
  }

  /** At the cursor, a stroke takes hold of the chosen path if it is on it, and otherwise draws. */
  private strokeFrom(at: Point): Stroke | null {
    const { active, sandbox } = this.read();
    const held = active ?? (sandbox ? undefined : this.ownPathsAt(at, 0.1)[0]);
    const reshape = grab(this.pathOf(held), at, 0.1);
    return reshape && held !== undefined ? { vertex: held, reshape } : this.drawingFrom(at);
  }

  private begin(): void {
    this.cursor = this.board().clamped(this.cursor);
    this.stroke = this.strokeFrom(this.cursor);
    this.act.say(
      this.stroke ? "Drawing. Arrows lead the path; Enter ends it." : "Choose a path with ] first.",
    );
  }

  move(by: Point): void {
    this.cursorShown = true;
    const { act, stroke } = this;
    this.cursor = this.board().clamped(plus(this.cursor, by));
    const { drawing } = this.read();
    const here = this.pathsAt(this.cursor, 0.1).map((vertex) => labelOf(drawing, vertex));
    act.say(
      `Column ${this.cursor[0]}, row ${this.cursor[1]}${here.length > 0 ? `, on ${here.join(", ")}` : ""}.`,
    );
    if (stroke) act.previewPath(stroke.vertex, stroke.reshape(this.cursor));
  }

  choose(key: string): void {
    const { active, drawing, given } = this.read();
    let vertex = cycled(active, drawing.ids.length, key);
    for (const _ of given) if (given.includes(vertex)) vertex = cycled(vertex, drawing.ids.length, key);
    const end = this.pathOf(vertex).at(-1);
    this.cursor = end ?? this.cursor;
    this.cursorShown = true;
    this.act.select({ vertices: [vertex] });
    this.act.say(`Path ${labelOf(this.read().drawing, vertex)}, ${end ? "at its end" : "not drawn yet"}.`);
  }

  private finish(): void {
    const { stroke } = this;
    this.stroke = null;
    if (stroke) this.act.finishPath(stroke.vertex);
  }

  abandon(): void {
    this.stroke = null;
    this.act.dropDraft();
  }
}
