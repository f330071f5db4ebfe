import { svg } from "lit";
import type { Can } from "../actions/index.ts";
import { type GridLook, guard } from "../engine/index.ts";
import type { Drawing, Point } from "../model/drawing.ts";
import type { Showing } from "../model/facts.ts";
import type { Pointed } from "../model/subject.ts";
import { type GestureActions, type GestureSlice, Gestures, type Tool } from "../stage/gestures.ts";
import type { Motion } from "../stage/painter.ts";
import { Stage } from "../stage/stage.ts";
import { Board } from "./board.ts";
import { followed } from "./follow.ts";
import { Guess, type GuessActions } from "./guess.ts";
import { type EditorActions, PathEditor } from "./path-editor.ts";
import type { BoardSlice, GridPictureSlice } from "./slices.ts";

/** Below this zoom the whole grid is too small to read, so the camera follows the action at full size. */
const READABLE = 0.82;
/** A finished grid with more paths than this is first shown whole, since no one part of it says much. */
const MOST_TO_READ = 60;
/** Below this zoom, labels and sleeves are too small to paint, so no time is spent on laying them out. */
const AFAR = 0.18;
const FOLLOWING_MS = 600;
const TIGHTEN_MS = 900;
/** Room round the path editor's board for the marks that insert a line. */
const BOARD_MARGIN = 12;

/** A representation on the grid: its picture, its camera and, for the user's own paths, its editor. */
export class GridPanel {
  readonly stage: Stage;
  readonly editor: PathEditor;
  private readonly guess: Guess;
  readonly gestures: Gestures;
  private board = new Board([[], []]);
  /** The panel's size and that of its marks when the camera was last aimed. */
  private room = "";
  /** Where the camera is heading while it follows the action. Once it does, it keeps its zoom. */
  private heading: Point | null = null;
  /** The zoom at which the marks have their full size. */
  private fullSize = 1;
  private last: { showing: Showing; step: number; drawing: Drawing; look: GridLook } | null = null;

  constructor(
    private readonly read: () => BoardSlice,
    readGestures: () => GestureSlice,
    act: EditorActions & GuessActions & GestureActions & Can<"pick">,
  ) {
    const stage = new Stage(act.redraw, true);
    this.stage = stage;
    this.editor = new PathEditor(stage, () => this.board, read, act);
    this.guess = new Guess(() => this.board, read, act);
    const viewer: Tool = {
      hover: (pointer) => act.pointAt(pointer && (this.sleeveAt(pointer.at) ?? stage.subjectAt(pointer))),
      tap: (pointer) => {
        const subject = stage.subjectAt(pointer);
        const vertex = subject?.kind === "path" ? subject.index : undefined;
        if (read().picking) act.pick({ vertex });
        else act.select(vertex === undefined ? {} : { vertices: [vertex] });
      },
      drag: () => null,
    };
    this.gestures = new Gestures(stage, () => this.pen ?? viewer, readGestures, act);
  }

  /** What draws on the grid now, if anything does. */
  get pen(): PathEditor | Guess | null {
    const { editable, wanted } = this.read();
    return editable ? this.editor : wanted && this.guess;
  }

  /** The panel's size in picture units, at full size. */
  private get view(): Point {
    const [width, height] = this.stage.camera.size;
    return [width / this.fullSize, height / this.fullSize];
  }

  private lookAt({ step, presenting }: GridPictureSlice): GridLook {
    const [width, height] = this.stage.hasRoom ? this.view : [560, 480];
    const inset = this.read().drawing.paths ? 2 * BOARD_MARGIN : 0;
    const size: [number, number] = [Math.max(width - inset, 100), Math.max(height - inset, 100)];
    return { step, size, markSize: presenting ? 1.5 : 1 };
  }

  /** Shows the whole grid, until the next step takes the camera back to the action. */
  fit(ms = 300): void {
    this.heading = null;
    this.stage.camera.look(this.stage.extent[0], this.fittingZoom(), ms);
  }

  update(slice: GridPictureSlice): void {
    const { stage, last } = this;
    const { showing, step } = slice;
    if (!stage.hasRoom) return;
    const { run } = showing;
    const drawing = this.read().committed;
    const editing = drawing.paths !== null;
    const guessing = this.read().wanted !== null;
    stage.root.classList.toggle("guessing", guessing);
    const label =
      editing || guessing
        ? "Path editor. Arrows move, Enter starts and ends a path."
        : "Grid with the paths.";
    if (stage.root.ariaLabel !== label) stage.root.setAttribute("aria-label", label);
    if (last?.drawing !== drawing) this.editor.reset();

    this.fullSize = slice.magnification;
    const look = this.lookAt(slice);
    const motion = this.motionTo(slice);
    const stepped = last?.showing.run !== run || last.step !== step;
    if (stepped) this.guess.abandon();
    this.last = { showing, step, drawing, look };
    // A result of the search makes the run anew, but leaves its picture as it was.
    const isRenewed =
      last?.drawing === drawing && last.showing.method === showing.method && last.step === step;
    if (motion?.kind === "slide") stage.startSliding(motion.ms);
    else if (stepped && !isRenewed) stage.stopSliding();
    const { stepCount, measures } = showing.outline;
    const finished = step === stepCount && measures !== null && !editing;
    const afar = finished && stage.camera.zoom < AFAR;
    const picture = () => (afar ? run.gridSketch(look) : run.gridPicture(look));
    if (stage.setPicture([run, afar, JSON.stringify(look)], picture)) {
      const room = String([look.size, look.markSize]);
      if (editing) this.board = new Board(guard(() => run.lines(look)));
      const arrived = last?.showing.run !== run && motion?.kind !== "slide";
      if (!editing && arrived) [stage.camera.manual, this.heading] = [false, null];
      const ms = arrived || !stepped ? 0 : (motion?.ms ?? FOLLOWING_MS);
      if (stepped || room !== this.room) this.aim(slice, ms);
      this.room = room;
    }
    const { subjects, vertices } = slice.lit;
    const glow = () => guard(() => run.shared(look, Uint32Array.from(vertices)));
    stage.paint({ order: drawing.ids.length, lit: subjects, glow, motion });
    if (guessing) this.board = new Board(guard(() => run.lines(look)));
    stage.mark(this.pen?.marks() ?? svg``);
  }

  private sleeveAt(at: Point): Pointed | null {
    const { last } = this;
    const vertices = last ? [...guard(() => last.showing.run.sharers(last.look, ...at))] : [];
    return vertices.length > 0 ? { kind: "sleeve", vertices } : null;
  }

  private fittingZoom(): number {
    const { camera, extent } = this.stage;
    return Math.min(this.fullSize, camera.zoomToFit(extent[0], this.read().drawing.paths ? BOARD_MARGIN : 0));
  }

  /** Fits the whole grid, or follows the step's action where the whole is too small to read. */
  private aim({ showing, step, presenting, endsWhole }: GridPictureSlice, ms: number): void {
    const { camera, extent } = this.stage;
    const { drawing, showsCounterexample } = this.read();
    if (camera.manual) return;
    const readable = this.fittingZoom() / this.fullSize >= (presenting ? 0.999 : READABLE);
    const unread = !this.heading && step === showing.outline.stepCount && drawing.ids.length > MOST_TO_READ;
    if (readable || unread || endsWhole || drawing.paths || showsCounterexample) {
      this.fit(ms);
      return;
    }
    // Constructions start at the top left.
    const [bounds, action] = extent;
    const [x, y] = followed(this.heading ?? [bounds.x, bounds.y], this.view, bounds, action);
    this.heading = [x, y];
    camera.look({ x, y, width: 0, height: 0 }, this.fullSize, ms);
  }

  private motionTo({ showing, step, stopAfter, beatMs }: GridPictureSlice): Motion | undefined {
    const { run, method, outline } = showing;
    const { last } = this;
    if (!last || last.drawing !== this.read().drawing || last.showing.method !== method) return undefined;
    const isTight = (at: number, { tight, stepCount } = outline) => tight != null && at === stepCount;
    if (isTight(step) !== isTight(last.step, last.showing.outline)) return { kind: "slide", ms: TIGHTEN_MS };
    const next = stopAfter(last.step) ?? step;
    const advanced = last.showing.run === run && last.step < step && step <= next;
    // A proof's attempts have layouts of their own, so its paths glide from one to the next.
    if (advanced && outline.proof) return { kind: "slide", ms: beatMs };
    return advanced ? { kind: "grow", ms: beatMs } : undefined;
  }
}
