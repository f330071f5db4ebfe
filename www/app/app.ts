/** The composition root: it holds one element's state, and hands each part its slice and the actions. */
import { html, nothing, render, type TemplateResult } from "lit";
import { type Actions, createLab } from "../actions/index.ts";
import { search } from "../engine/jobs.ts";
import type { Point } from "../geometry.ts";
import { GraphPanel } from "../graph/panel.ts";
import { graphView } from "../graph/view.ts";
import { GridPanel } from "../grid/panel.ts";
import { gridView } from "../grid/view.ts";
import { keepFingers, keepKeys } from "../input/guest.ts";
import { Intake } from "../input/intake.ts";
import { targetMatches, worksControl } from "../input/keys.ts";
import { presentingSwitch } from "../input/presenting.ts";
import type { PictureKind } from "../model/settings.ts";
import { halfOf, layoutOf } from "../state/layout.ts";
import { frontOf, guideOf, isChoosing, isLocked, isSideOpen, tabOf } from "../state/queries.ts";
import { hasPlayer, onlyPicture } from "../state/tasks.ts";
import type { ListedSave } from "../store/autosave.ts";
import { breakdownView } from "../views/breakdown.ts";
import { headerView } from "../views/header.ts";
import { noticeView, unsavedView } from "../views/notice.ts";
import { playerBar } from "../views/player-bar.ts";
import { practiseView } from "../views/practise.ts";
import { predictCard } from "../views/predict-card.ts";
import { stepCard } from "../views/step-card.ts";
import { TextPanel } from "../views/text-panel.ts";
import { verdictForScreenReaders, verdictView } from "../views/verdict.ts";
import { buttons, type Controls, pressKey } from "./commands/index.ts";
import { Dialogs } from "./dialogs.ts";
import { printout } from "./printout.ts";
import { Revealer } from "./reveal.ts";
import { sidePanel } from "./side.ts";
import { cardSlice, headerSlice, playerSlice, verdictSlice } from "./slices/frame.ts";
import { drawingSlice, graphPictureSlice, graphSlice } from "./slices/graph.ts";
import { boardSlice, gridPictureSlice, gridSlice } from "./slices/grid.ts";
import { type Reader, readerOf } from "./slices/outside.ts";
import { practiseSlice, predictSlice } from "./slices/practice.ts";
import { gestureSlice } from "./slices/stage.ts";
import { graphBar, gridBar, headerTools, playerOptions, selectionTools, toolbar } from "./tools.ts";
import { Translation } from "./translation.ts";

export type { Reader };

export class App {
  readonly node = document.createElement("div");
  private readonly state = createLab(search);
  private readonly lab = this.state.lab;
  readonly act: Actions = this.state.act;
  readonly read = readerOf(this.lab);
  /** Calls the listener once after each batch of changes. */
  readonly subscribe = this.state.subscribe;
  readonly intake: Intake;
  /** Only the site keeps autosaves; an embedded element leaves its host's storage alone. */
  listSaves: () => ListedSave[] = () => [];
  /** Whether the app itself has been on screen, and not only a message. */
  isDrawn = false;
  private readonly controls: Controls;
  private readonly graph: GraphPanel;
  private readonly grid: GridPanel;
  private readonly secondGrid: GridPanel;
  private readonly text: TextPanel;
  private readonly dialogs: Dialogs;
  private readonly observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
  private readonly revealer = new Revealer(this.node);
  private readonly translation = new Translation(this.node);
  /** The scrubber's track, and its length in ems. */
  private track: Element | null = null;
  private trackEms = 30;
  /** The size that the grid last had on screen. */
  private gridSize: Point = [560, 480];

  constructor() {
    const { node, lab, act } = this;
    const gestures = () => gestureSlice(lab);
    this.intake = new Intake(node, () => lab.ui.confined || isLocked(lab), act);
    this.graph = new GraphPanel(() => drawingSlice(lab), gestures, act);
    this.grid = new GridPanel(() => boardSlice(lab), gestures, act);
    this.secondGrid = new GridPanel(() => boardSlice(lab), gestures, act);
    this.text = new TextPanel(() => lab.drawing, act);
    this.controls = { lab, act, present: presentingSwitch(node, act), graph: this.graph, grid: this.grid };
    this.dialogs = new Dialogs(this.controls, {
      proportions: () => ({ graphZoom: this.graph.stage.camera.zoom, gridSize: this.gridSize }),
      listSaves: () => this.listSaves(),
    });
    node.className = "app";
    // Focusable, so that a click anywhere in the element sends the keys here and to no other instance.
    node.tabIndex = -1;
    node.lang = "en";
    keepKeys(node, (event) => this.key(event) || lab.ui.dialog !== null || lab.ui.presenting);
    keepFingers(
      node,
      (event) =>
        lab.ui.dialog !== null ||
        targetMatches(event, "input, textarea, .side, .side *") ||
        [this.graph, this.grid, this.secondGrid].some((panel) => panel.gestures.holdsFinger),
    );
    node.addEventListener("click", (event) => this.releaseButton(event), { capture: true });
  }

  connect(): void {
    const { host } = this.node.getRootNode() as ShadowRoot;
    this.node.classList.toggle("on-slide", host.closest(".reveal .slides") !== null);
    this.observer.observe(this.node);
    // Twenty figures must not each force a layout of their page.
    if (!this.lab.ui.figure) this.measure();
    for (const panel of [this.graph, this.grid, this.secondGrid]) panel.stage.connect();
  }

  disconnect(): void {
    this.observer.disconnect();
    this.track = null;
    this.graph.disconnect();
    this.grid.stage.disconnect();
    this.secondGrid.stage.disconnect();
    this.act.closeDialog();
    this.dialogs.prepare();
    this.translation.behind(() => this.dialogs.update());
  }

  /** Returns whether the key was used. */
  key(event: KeyboardEvent): boolean {
    const { lab, act } = this;
    if (event.defaultPrevented || !this.isDrawn || lab.ui.dialog || isChoosing(lab) || worksControl(event))
      return false;
    act.attemptQuietly(() => {
      const focused = [this.graph, this.grid, this.secondGrid].find(
        ({ stage }) => stage.root === event.target,
      );
      if (!pressKey({ ...this.controls, focused }, event)) return;
      event.preventDefault();
      act.redraw();
    });
    return event.defaultPrevented;
  }

  /** Shows a message in place of the app. */
  say(message: string, role: "status" | "alert"): void {
    this.translation.behind(() => this.show(html`<p class="placeholder" role=${role}>${message}</p>`));
  }

  /** Holds a figure's place until it is drawn, with the still picture that its author may have put inside. */
  wait(): void {
    const { lab, node } = this;
    node.classList.toggle("figure", lab.ui.figure);
    if (!lab.ui.figure) return;
    this.setClasses(layoutOf(lab));
    this.translation.behind(() => this.show(html`<p class="placeholder"><slot>Loading EPG Lab…</slot></p>`));
  }

  /** Redraws, and returns whether that worked. */
  update(): boolean {
    const focused = this.node.matches(":focus-within");
    const first = this.showsMessage;
    this.isDrawn = true;
    try {
      this.dialogs.prepare();
      this.translation.behind(() => this.draw());
    } catch (error) {
      this.translation.behind(() =>
        this.show(breakdownView(error, this.lab.activity.desk.past.length > 0, this.act)),
      );
      return false;
    }
    if (first) this.measure();
    // The focused button may just have gone, and with it the keys.
    if (focused && !this.node.matches(":focus-within")) this.node.focus({ preventScroll: true });
    return true;
  }

  /** A button that was clicked, not tabbed to, gives up the focus: Space should play, not press it again. */
  private releaseButton({ detail, target }: MouseEvent): void {
    const clicked = detail > 0 && target instanceof Element && target.closest("button, .term");
    if (clicked && !this.lab.ui.dialog) this.node.focus({ preventScroll: true });
  }

  private draw(): void {
    const { lab, act, controls } = this;
    const { ui } = lab;
    const { main, second, pictured } = lab.facts;
    const player = hasPlayer(lab) ? playerSlice(lab) : null;
    const predicted = player && predictSlice(lab);
    const choosing = isChoosing(lab);
    const card = player && cardSlice(lab);
    const guide = choosing ? null : guideOf(lab);
    const sideOpen = isSideOpen(lab);
    const layout = layoutOf(lab);
    const only = onlyPicture(lab);
    const reading = !choosing && halfOf(lab) === "text";
    const switching = !only && layout.single && ui.panels.has("graph") && ui.panels.has("grid");
    const isShown = (picture: PictureKind) =>
      !choosing && ui.panels.has(picture) && ((switching ? frontOf(lab) : only) ?? picture) === picture;
    const shows = { graph: isShown("graph"), grid: isShown("grid") };
    const paged = sideOpen && tabOf(lab) === "steps" && (guide === "page" || guide === "scene");
    const midRun = player !== null && player.step > 0 && player.step < lab.stepCount;
    const classes = {
      ...layout,
      figure: ui.figure,
      presenting: ui.presenting,
      "with-side": sideOpen,
      "mid-run": midRun,
      paged,
      learning: guide === "page",
      reading,
    };
    this.setClasses(classes);
    const verdict = verdictSlice(lab);
    const pictures = html`<div class="pictures">
      ${shows.graph ? graphView(graphSlice(lab), this.graph, { bar: graphBar(controls), selection: selectionTools(controls) }, act) : nothing}
      ${shows.grid ? gridView(gridSlice(lab, main, false), this.grid, { bar: gridBar(controls), erase: buttons(controls, ["erase"]) }, act) : nothing}
      ${shows.grid && second ? gridView(gridSlice(lab, second, true), this.secondGrid, null, act) : nothing}
    </div>`;
    const desk = () => html`${shows.graph || shows.grid ? pictures : nothing}
        ${ui.printing ? printout(lab, only) : nothing}
        ${layout.compact && !reading && !ui.figure ? toolbar(controls, switching) : nothing}
        ${sideOpen ? sidePanel(lab, this.text, act) : nothing}
        ${predicted ? predictCard(predicted, act) : card ? stepCard(card, act) : nothing}
        ${player ? playerBar(player, this.trackEms, playerOptions(controls), act) : nothing}`;
    const head = () => html`<div class="head">
      ${headerView(headerSlice(lab), verdictView(verdict, act), headerTools(controls), act)}${unsavedView(ui.unsaved, act)}
    </div>`;
    this.show(
      html`${ui.figure ? nothing : head()}
        ${choosing ? practiseView(practiseSlice(lab), act) : desk()}
        <div class="notices">${ui.dialog ? nothing : noticeView(ui.notice, act)}</div>
        <p class="spoken" role="status">${ui.spoken}</p>
        <p class="spoken" role="status">${ui.figure ? nothing : verdictForScreenReaders(verdict)}</p>
        ${this.dialogs.frame.node}`,
    );
    if (shows.graph) this.graph.update(graphPictureSlice(lab));
    if (shows.grid) this.grid.update(gridPictureSlice(lab, pictured, false));
    if (shows.grid && second) this.secondGrid.update(gridPictureSlice(lab, second, true));
    if (this.grid.stage.hasRoom) this.gridSize = this.grid.stage.camera.size;
    this.dialogs.update();
    this.revealer.update();
    this.watchTrack();
  }

  private setClasses(classes: object): void {
    for (const [name, on] of Object.entries(classes)) this.node.classList.toggle(name, on);
  }

  private watchTrack(): void {
    const track = this.node.querySelector(".phases");
    if (track === this.track) return;
    if (this.track) this.observer.unobserve(this.track);
    if (track) this.observer.observe(track);
    this.track = track;
  }

  private get showsMessage(): boolean {
    return this.node.firstElementChild?.matches(".placeholder") ?? true;
  }

  private show(content: TemplateResult): void {
    render(content, this.node, { host: this.act });
  }

  private measure(): void {
    const { node, track } = this;
    if (node.clientWidth === 0 || this.lab.ui.printing) return;
    if (track) this.trackEms = track.clientWidth / Number.parseFloat(getComputedStyle(track).fontSize);
    // The height of a message says nothing about the app's.
    this.act.setSize([node.offsetWidth, this.showsMessage ? Number.POSITIVE_INFINITY : node.offsetHeight]);
  }
}
