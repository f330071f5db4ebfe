/** Drawing the path that a run is about to lay, on the run's own grid, by pointer or keyboard. */
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Can } from "../actions/index.ts";
import { distance, minus, plus, rounded } from "../geometry.ts";
import type { Path, Point } from "../model/drawing.ts";
import { pen, type Reshape } from "../model/path-edits.ts";
import type { Drag, Pointer, Tool } from "../stage/gestures.ts";
import type { Board } from "./board.ts";
import type { BoardSlice } from "./slices.ts";

export type GuessActions = Can<"reply" | "redraw" | "say">;

/** All points are the board's, which count from the grid's bottom left. */
export class Guess implements Tool {
  private path: Path = [];
  /** Where the mouse or the keyboard is. */
  private cursor: Point | null = null;
  /** The stroke that the keyboard has begun. */
  private stroke: Reshape | null = null;

  constructor(
    private readonly board: () => Board,
    private readonly read: () => BoardSlice,
    private readonly act: GuessActions,
  ) {}

  hover(pointer: Pointer | null): void {
    const cursor = pointer && this.pointAt(pointer);
    if (this.stroke || String(cursor) === String(this.cursor)) return;
    this.cursor = cursor;
    this.act.redraw();
  }

  tap(): void {
    this.act.say("Drag along the grid to draw the path.");
  }

  drag(from: Pointer): Drag | null {
    const start = this.pointAt(from);
    if (!start) return null;
    const draw = pen([start]);
    const board = this.board();
    return {
      move: ({ at }) => this.show(draw(board.clamped(board.toGrid(at)))),
      end: () => this.finish(),
      cancel: () => this.show([]),
    };
  }

  get isDrawing(): boolean {
    return this.stroke !== null;
  }

  move(by: Point): void {
    this.cursor = this.board().clamped(plus(this.cursor ?? this.start ?? [0, 0], by));
    this.path = this.stroke?.(this.cursor) ?? [];
    const [column, row] = plus(this.cursor, [1, 1]);
    this.act.say(`Column ${column}, row ${row}.`);
  }

  press(): void {
    if (this.stroke) {
      this.finish();
      return;
    }
    this.move([0, 0]);
    this.stroke = pen([this.cursor ?? [0, 0]]);
    this.act.say("Drawing. Arrows lead the path; Enter ends it.");
  }

  abandon(): void {
    [this.path, this.cursor, this.stroke] = [[], null, null];
  }

  marks(): SVGTemplateResult {
    const board = this.board();
    const dot = (kind: string, at: Point | null) => {
      const [x, y] = board.toPicture(at ?? [0, 0]);
      return at ? svg`<circle class=${kind} cx=${x} cy=${y} r="7" />` : nothing;
    };
    return svg`<polyline class="guess" points=${this.path.map((point) => board.toPicture(point)).join(" ")} />
      ${dot("start", this.start)}${dot("ghost", this.cursor)}`;
  }

  private get start(): Point | null {
    const { wanted } = this.read();
    return wanted?.start ? minus(wanted.start, wanted.origin) : null;
  }

  /** The grid point at the pointer, unless that is well off the grid. */
  private pointAt({ at, reach }: Pointer): Point | null {
    const board = this.board();
    const nearest = board.clamped(board.toGrid(at));
    return distance(board.toPicture(nearest), at) < Math.max(30, reach) ? rounded(nearest) : null;
  }

  private show(path: Path): void {
    [this.path, this.cursor, this.stroke] = [path, null, null];
    this.act.redraw();
  }

  private finish(): void {
    const [{ path }, { wanted }] = [this, this.read()];
    this.show([]);
    if (wanted && path.length > 1)
      this.act.reply({ kind: "path", value: path.map((point) => plus(point, wanted.origin)) });
  }
}
