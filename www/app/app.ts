/** The composition root: it holds one element's state, and hands each part its slice and the actions. */
import { html, nothing, render, type TemplateResult } from "lit";
import type { Actions } from "../actions/index.ts";
import type { SavedWork } from "../dialogs/open.ts";
import type { Point } from "../geometry.ts";
import { GraphPanel } from "../graph/panel.ts";
import { graphView } from "../graph/view.ts";
import { GridPanel } from "../grid/panel.ts";
import { gridView } from "../grid/view.ts";
import { keepFingers, keepKeys } from "../input/guest.ts";
import { Intake } from "../input/intake.ts";
import { presentingSwitch } from "../input/presenting.ts";
import { isTyping, shortcut, targetMatches } from "../input/shortcuts.ts";
import type { PictureKind } from "../model/settings.ts";
import { halfOf, layoutOf } from "../state/layout.ts";
import { hidesRun, isChoosing } from "../state/practice.ts";
import { guideOf, isLocked, isSideOpen } from "../state/queries.ts";
import { hasPlayer, onlyPicture } from "../state/tasks.ts";
import { breakdownView } from "../views/breakdown.ts";
import { headerView } from "../views/header.ts";
import type { MenuActions } from "../views/menu.ts";
import { noticeView, unsavedView } from "../views/notice.ts";
import { playerBar } from "../views/player-bar.ts";
import { practiseView } from "../views/practise.ts";
import { predictCard } from "../views/predict-card.ts";
import { stepCard } from "../views/step-card.ts";
import { TextPanel } from "../views/text-panel.ts";
import { verdictForScreenReaders, verdictView } from "../views/verdict.ts";
import { Dialogs } from "./dialogs.ts";
import { printout } from "./printout.ts";
import { Revealer } from "./reveal.ts";
import { sidePanel } from "./side.ts";
import { cardSlice, headerSlice, playerSlice, shortcutSlice, verdictSlice } from "./slices/frame.ts";
import { drawingSlice, graphPictureSlice, graphSlice } from "./slices/graph.ts";
import { boardSlice, gridPictureSlice, gridSlice } from "./slices/grid.ts";
import {
  type DeskSlice,
  deskSlices,
  type ElementReader,
  elementReader,
  type NewsSlice,
  newsSlice,
} from "./slices/outside.ts";
import { practiseSlice, predictSlice } from "./slices/practice.ts";
import { gestureSlice } from "./slices/stage.ts";
import { Store } from "./store.ts";
import { toolbar } from "./tools.ts";
import { Translation } from "./translation.ts";

export type { DeskSlice, ElementReader, NewsSlice, SavedWork };

export class App {
  readonly node = document.createElement("div");
  readonly act: Actions & MenuActions;
  readonly read: ElementReader;
  readonly intake: Intake;
  /** Only the site keeps autosaves; an embedded element leaves its host's storage alone. */
  savedWork: () => SavedWork[] = () => [];
  /** Whether the app itself has been on screen, and not only a message. */
  isDrawn = false;
  private readonly store = new Store();
  private readonly lab = this.store.lab;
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
    const { node, lab } = this;
    const { actions } = this.store;
    const act = { ...actions, present: presentingSwitch(node, actions) };
    const gestures = () => gestureSlice(lab);
    this.act = act;
    this.read = elementReader(lab);
    this.intake = new Intake(node, () => lab.ui.confined || isLocked(lab), act);
    this.graph = new GraphPanel(() => drawingSlice(lab), gestures, act);
    this.grid = new GridPanel(() => boardSlice(lab), gestures, act);
    this.secondGrid = new GridPanel(() => boardSlice(lab), gestures, act);
    this.text = new TextPanel(() => lab.drawing, act);
    this.dialogs = new Dialogs(lab, act, {
      proportions: () => ({ graphZoom: this.graph.stage.camera.zoom, gridSize: this.gridSize }),
      savedWork: () => this.savedWork(),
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
        [this.graph, this.grid, this.secondGrid].some((panel) => panel.holdsFinger),
    );
    node.addEventListener("click", (event) => this.releaseButton(event), { capture: true });
  }

  /** Calls the listener once after each batch of changes. */
  subscribe(listener: () => void): void {
    this.store.subscribe(listener);
  }

  news(): NewsSlice | null {
    return newsSlice(this.lab);
  }

  desks(): DeskSlice[] {
    return deskSlices(this.lab);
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
    if (event.defaultPrevented || !this.isDrawn || lab.ui.dialog || isChoosing(lab) || isTyping(event))
      return false;
    act.attemptQuietly(() => {
      const panel = [this.graph, this.grid, this.secondGrid].find(({ stage }) => stage.root === event.target);
      const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
      // Some keyboards need Alt or AltGr for the brackets.
      const forPanel = plain || (event.altKey && "[]".includes(event.key));
      if (!(forPanel && panel?.key(event)) && !shortcut(event, shortcutSlice(lab), act)) return;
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
      this.act.followUp();
      this.dialogs.prepare();
      this.translation.behind(() => this.draw());
    } catch (error) {
      this.translation.behind(() => this.show(breakdownView(error, this.lab.desk.history.canUndo, this.act)));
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
    const { lab, act } = this;
    const { ui } = lab;
    const { main, second } = lab.facts;
    const player = hasPlayer(lab) && !hidesRun(lab) ? playerSlice(lab) : null;
    const predicted = player && predictSlice(lab);
    const choosing = isChoosing(lab);
    const card = player && cardSlice(lab);
    const guide = choosing ? null : guideOf(lab);
    const sideOpen = isSideOpen(lab);
    const layout = layoutOf(lab);
    const only = hidesRun(lab) && !lab.supposed ? "graph" : onlyPicture(lab);
    const reading = !choosing && halfOf(lab) === "text";
    const switching = !only && layout.single && ui.panels.has("graph") && ui.panels.has("grid");
    const isShown = (picture: PictureKind) =>
      !choosing && ui.panels.has(picture) && ((switching ? ui.front : only) ?? picture) === picture;
    const shows = { graph: isShown("graph"), grid: isShown("grid") };
    const paged = sideOpen && ui.tab === "steps" && (guide === "lesson" || guide === "scene");
    const midRun = player !== null && player.step > 0 && player.step < lab.stepCount;
    const classes = {
      ...layout,
      figure: ui.figure,
      presenting: ui.presenting,
      "with-side": sideOpen,
      "mid-run": midRun,
      paged,
      learning: guide === "lesson",
      reading,
    };
    this.setClasses(classes);
    const verdict = verdictSlice(lab);
    const pictures = html`<div class="pictures">
      ${shows.graph ? graphView(graphSlice(lab), this.graph, act) : nothing}
      ${shows.grid ? gridView(gridSlice(lab, main, false), this.grid, act) : nothing}
      ${shows.grid && second ? gridView(gridSlice(lab, second, true), this.secondGrid, act) : nothing}
    </div>`;
    const desk = () => html`${shows.graph || shows.grid ? pictures : nothing}
        ${ui.printing ? printout(lab, only) : nothing}
        ${layout.compact && !reading && !ui.figure ? toolbar(lab, switching, act) : nothing}
        ${sideOpen ? sidePanel(lab, this.text, act) : nothing}
        ${predicted ? predictCard(predicted, act) : card ? stepCard(card, act) : nothing}
        ${player ? playerBar(player, this.trackEms, act) : nothing}`;
    const head = () => html`<div class="head">
      ${headerView(headerSlice(lab), verdictView(verdict, act), act)}${unsavedView(ui.unsaved, act)}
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
    if (shows.grid) this.grid.update(gridPictureSlice(lab, lab.supposed ?? main, false));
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
