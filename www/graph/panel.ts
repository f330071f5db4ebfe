import { nothing, svg } from "lit";
import { between, boxAround, centreOf, clamp, contains, grown } from "../geometry.ts";
import { EDGE_LENGTH, type Point, pointOf } from "../model/drawing.ts";
import type { Arrival } from "../model/settings.ts";
import { type GestureActions, type GestureSlice, Gestures } from "../stage/gestures.ts";
import { Tween } from "../stage/motion.ts";
import { Stage } from "../stage/stage.ts";
import { handleMark } from "./handle.ts";
import { GraphKeyboard, type KeyboardActions } from "./keyboard.ts";
import { Marker, type MarkerActions } from "./marker.ts";
import { GraphPointer, type PointerActions } from "./pointer.ts";
import type { DrawingSlice, GraphPictureSlice } from "./slices.ts";
import { tokenMark } from "./tokens.ts";

/** A vertex's radius at mark size 1. */
const RADIUS = 15;
/** Larger marks would crowd a drawing whose edges have the tidy length. */
const LARGEST_MARK = 1.4;
/** On a projector, labels keep 16 pixels at this size, for which the marks may grow until they nearly touch. */
const PROJECTED = 0.9;
const LARGEST_PROJECTED_MARK = 2.2;
/** Pixels at the top that a fitted drawing leaves to the zoom buttons. */
const ZOOM_BUTTONS = 26;
/** The width of a letter beside a vertex, which counts in drawings up to this size. */
const LETTER = 8;
const MOST_NAMED = 60;
const GLIDE_MS = 450;

/** The drawing of the graph: its picture, its camera and its editors. */
export class GraphPanel {
  readonly stage: Stage;
  private readonly pointer: GraphPointer;
  readonly keyboard: GraphKeyboard;
  readonly marker: Marker;
  readonly gestures: Gestures;
  private readonly glide = new Tween();
  /** The positions on screen, which trail the drawing's during a glide. */
  private points: readonly Point[] = [];
  private target: readonly Point[] = [];
  private fittedFor = "";
  private arrived: Arrival | null = null;

  constructor(
    private readonly read: () => DrawingSlice,
    readGestures: () => GestureSlice,
    private readonly act: PointerActions & KeyboardActions & MarkerActions & GestureActions,
  ) {
    this.stage = new Stage(act.redraw, false);
    this.stage.root.setAttribute(
      "aria-label",
      "Graph. Enter selects a vertex; question mark lists the keys.",
    );
    this.pointer = new GraphPointer(this, read, act);
    this.keyboard = new GraphKeyboard(this.stage.camera, read, act);
    this.marker = new Marker(this, read, act);
    const tool = () => (read().marking ? this.marker : this.pointer);
    this.gestures = new Gestures(this.stage, tool, readGestures, act);
  }

  /** Marks keep about their size on screen whatever the zoom. It moves in steps, to spare redrawing. */
  get markSize(): number {
    const { presenting, magnification } = this.read();
    const zoom = this.stage.camera.zoom / magnification;
    const stepped = (size: number, round = Math.round) =>
      1.05 ** round(Math.log(size / zoom) / Math.log(1.05));
    const usual = Math.min(LARGEST_MARK, stepped(presenting ? 1.3 : 1));
    return presenting ? clamp(stepped(PROJECTED, Math.ceil), usual, LARGEST_PROJECTED_MARK) : usual;
  }

  get radius(): number {
    return RADIUS * this.markSize;
  }

  fit(ms = GLIDE_MS): void {
    const { camera } = this.stage;
    const { drawing, presenting, narrow, magnification } = this.read();
    // A label that is too long for its disc stands beside it.
    const longest = drawing.labels.reduce((most, label) => Math.max(most, label.length), 0);
    const aside = longest > 3 && drawing.ids.length <= MOST_NAMED ? LETTER * Math.min(longest, 12) : 0;
    const tight = boxAround(drawing.points);
    const box = { ...tight, x: tight.x - aside, width: tight.width + 2 * aside };
    const closest = drawing.ids.length === 0 ? 1 : presenting ? 2.6 : 1.6;
    const margin = RADIUS * (presenting ? 3 : narrow ? 1.6 : 2);
    const top = narrow ? 0 : ZOOM_BUTTONS;
    const zoom = Math.min(magnification * closest, camera.zoomToFit(box, magnification * margin, top));
    camera.look({ ...box, y: box.y - top / 2 / zoom }, zoom, ms);
  }

  disconnect(): void {
    this.glide.stop();
    this.points = this.target;
    this.stage.disconnect();
  }

  update(slice: GraphPictureSlice): void {
    const { stage } = this;
    if (!stage.hasRoom) return;
    this.followDrawing(slice);
    const { run, playing, lit } = slice;
    const { points } = this;
    const look = { ...slice.look, markSize: this.markSize };
    const made = stage.setPicture([run, points, JSON.stringify(look)], () =>
      run.graphPicture(Float64Array.from(points.flat()), look),
    );
    const [, focus] = stage.extent;
    if (made && focus && playing) stage.camera.reveal(centreOf(focus));
    stage.paint({ order: points.length, lit: lit.subjects });
    this.mark();
  }

  private followDrawing({ arrival: latest }: GraphPictureSlice): void {
    const { camera } = this.stage;
    const { drawing, presenting, magnification, drafting } = this.read();
    const arrival = latest === this.arrived ? "stay" : latest.by;
    this.arrived = latest;
    const grew = drawing.points.length > this.target.length;
    if (drawing.points !== this.target) {
      const from = this.points;
      this.target = drawing.points;
      this.keyboard.anchor = null;
      const glides = arrival === "glide" || arrival === "shift";
      this.glide.start(glides ? GLIDE_MS : 0, (share) => {
        this.points =
          share === 1 ? drawing.points : drawing.points.map((to, v) => between(from[v] ?? to, to, share));
        if (glides) this.act.redraw();
      });
    }
    const room = String([camera.size, presenting, magnification]);
    const inSight = grown(camera.visible, -Math.min(this.radius, EDGE_LENGTH / 8));
    if (arrival === "fit" || (room !== this.fittedFor && !camera.manual)) this.fit(0);
    else if (arrival === "glide") this.fit();
    else if (
      grew &&
      !drafting &&
      !camera.manual &&
      !drawing.points.every((point) => contains(inSight, point))
    )
      this.fit();
    this.fittedFor = room;
  }

  private mark(): void {
    const { drawing, selection, marking, tokens } = this.read();
    const { radius } = this;
    this.stage.root.classList.toggle("marking", marking !== null);
    const { sketch, handles } = this.pointer;
    const { vertices, edge } = selection;
    const { anchor } = this.keyboard;
    const ring = (kind: string, [x, y]: Point, size: number) =>
      svg`<circle class=${kind} cx=${x} cy=${y} r=${size} />`;
    const line = (kind: string, points: Point[]) =>
      svg`<polyline class=${kind} points=${points.join(" ")} />`;
    const at = (vertex: number) => this.points[vertex] ?? pointOf(drawing, vertex);
    const { box } = sketch ?? {};
    this.stage.mark(svg`
      ${this.marker.marks()}
      ${tokens.map((token) => tokenMark(token, at, radius))}
      ${vertices.map((vertex) => ring("selected", at(vertex), radius * 1.45))}
      ${edge ? line("selected-edge", [at(edge[0]), at(edge[1])]) : nothing}
      ${anchor === null ? nothing : line("sketch", [at(anchor), at(vertices[0] ?? anchor)])}
      ${anchor === null ? nothing : ring("sketch", at(anchor), radius * 1.8)}
      ${sketch?.lines ? line("sketch", sketch.lines) : nothing}
      ${sketch?.dots?.map((dot) => ring("sketch dot", dot, radius))}
      ${handles.map((handle) => handleMark(handle, at(handle.vertex), radius))}
      ${box ? svg`<rect class="sketch" x=${box.x} y=${box.y} width=${box.width} height=${box.height} />` : nothing}
    `);
  }
}
