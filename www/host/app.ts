/** The whole interface inside the element's shadow root, redrawn from the state. */
import { html, nothing, render } from "lit";
import { openGraph } from "../actions/open.ts";
import { DialogFrame } from "../dialogs/frame.ts";
import { messageOf } from "../errors.ts";
import { GraphPanel } from "../graph/panel.ts";
import { graphView } from "../graph/view.ts";
import { GridPanel } from "../grid/panel.ts";
import { gridView } from "../grid/view.ts";
import type { Lab } from "../state/lab.ts";
import { headerView } from "../views/header.ts";
import { noticeView } from "../views/notice.ts";
import { button } from "../views/parts.ts";
import { methodButton, paceControls, playerBar } from "../views/player-bar.ts";
import { sideView } from "../views/side.ts";
import { TextPanel } from "../views/text-panel.ts";
import { spokenVerdict } from "../views/verdict.ts";
import { acceptGraphs } from "./intake.ts";
import { Presenting } from "./presenting.ts";
import { isTyping, shortcut } from "./shortcuts.ts";

/** Under this width buttons move closer together. */
const CRAMPED = 385;
/** Under this width the panels stack. */
const NARROW = 720;
/** Under this width the side panel goes below the two pictures. */
const MEDIUM = 980;
/** Under this width the sentence goes above the player. */
const SNUG = 1180;

export class App {
  readonly node = document.createElement("div");
  private readonly graph: GraphPanel;
  private readonly grid: GridPanel;
  private readonly secondGrid: GridPanel;
  private readonly text: TextPanel;
  private readonly presenting: Presenting;
  private readonly dialog: DialogFrame;
  private readonly observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
  private width = Number.POSITIVE_INFINITY;
  /** Where the pseudocode was last scrolled to. Until that changes, the reader may scroll it. */
  private revealed: { line: HTMLElement; top: number } | null = null;

  constructor(private readonly lab: Lab) {
    this.graph = new GraphPanel(lab);
    this.grid = new GridPanel(lab);
    this.secondGrid = new GridPanel(lab);
    this.text = new TextPanel(lab);
    this.dialog = new DialogFrame(lab);
    this.presenting = new Presenting(lab, this.node);
    const { node } = this;
    node.className = "app";
    // Focusable, so that a click anywhere in the element sends the keys here and to no other instance.
    node.tabIndex = -1;
    node.addEventListener("keydown", (event) => this.key(event));
    node.addEventListener("click", (event) => this.releaseButton(event), { capture: true });
    acceptGraphs(lab, node);
  }

  connect(): void {
    this.observer.observe(this.node);
    this.measure();
    for (const panel of [this.graph, this.grid, this.secondGrid]) panel.stage.connect();
  }

  disconnect(): void {
    this.observer.disconnect();
    this.graph.disconnect();
    this.grid.stage.disconnect();
    this.secondGrid.stage.disconnect();
    this.lab.setDialog(null);
    this.dialog.update();
  }

  key(event: KeyboardEvent): void {
    const { lab } = this;
    if (event.defaultPrevented || lab.ui.dialog || isTyping(event)) return;
    lab.attemptQuietly(() => {
      const panel = [this.graph, this.grid, this.secondGrid].find(({ stage }) => stage.root === event.target);
      const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
      // Some keyboards need Alt or AltGr for the brackets.
      const forPanel = plain || (event.altKey && "[]".includes(event.key));
      if (!(forPanel && panel?.key(event)) && !shortcut(lab, event, this.presenting.set)) return;
      // A slide show round the element must not act on the same key.
      event.preventDefault();
      event.stopPropagation();
      lab.changed();
    });
  }

  /** Shows a message in place of the app. */
  say(message: string, role: "status" | "alert"): void {
    render(html`<p class="placeholder" role=${role}>${message}</p>`, this.node);
  }

  /** Redraws, and returns whether that worked. */
  update(): boolean {
    const focused = this.node.matches(":focus-within");
    try {
      this.draw();
    } catch (error) {
      this.showFault(error);
      return false;
    }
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
    const { lab, node } = this;
    const { ui, player } = lab;
    const { main, second } = lab.facts;
    const shows = {
      graph: ui.panels.has("graph"),
      grid: ui.panels.has("grid"),
      side: ui.panels.has("steps"),
    };
    if (second && shows.grid && ui.tab === "steps" && lab.mode !== "tour") shows.side = false;
    const classes = {
      cramped: this.width < CRAMPED,
      narrow: ui.narrow,
      medium: !ui.narrow && this.width < MEDIUM,
      snug: this.width < SNUG,
      presenting: ui.presenting,
    };
    for (const [name, on] of Object.entries(classes)) node.classList.toggle(name, on);
    render(
      html`${headerView(lab, this.presenting.set)}
        <div class="panels">
          ${shows.graph ? graphView(lab, this.graph) : nothing}
          ${shows.grid ? gridView(lab, this.grid, main, false) : nothing}
          ${shows.grid && second ? gridView(lab, this.secondGrid, second, true) : nothing}
          ${ui.narrow && !lab.work.paths ? html`<div class="controls">${methodButton(lab)}${paceControls(lab)}</div>` : nothing}
          ${shows.side ? sideView(lab, this.text) : nothing}
          ${ui.dialog ? nothing : noticeView(lab)}
        </div>
        ${lab.work.paths ? nothing : playerBar(lab)}
        <p class="spoken" role="status">${ui.spoken}</p>
        <p class="spoken" role="status">${spokenVerdict(lab)}</p>
        ${this.dialog.node}`,
      node,
    );
    if (shows.graph) this.graph.update();
    if (shows.grid) this.grid.update(main, player.step);
    if (shows.grid && second) {
      // The second run keeps pace with the first, so that both end together.
      const share = player.count === 0 ? 1 : player.step / player.count;
      this.secondGrid.update(second, Math.floor(share * second.outline.stepCount));
    }
    if (this.grid.stage.hasRoom) ui.gridSize = this.grid.stage.camera.size;
    ui.graphZoom = this.graph.stage.camera.zoom;
    this.dialog.update();
    this.revealCurrentLine();
  }

  /** Scrolls the side panel alone; `scrollIntoView` would move the host page too. */
  private revealCurrentLine(): void {
    const line = this.node.querySelector<HTMLElement>(".code [aria-current]");
    const list = line?.parentElement;
    if (!line || !list) return;
    requestAnimationFrame(() => {
      const top = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
      if (line === this.revealed?.line && top === this.revealed.top) return;
      this.revealed = { line, top };
      list.scrollTo({ top });
    });
  }

  /** The drawing is kept in JavaScript, so it outlives any fault in working it out. */
  private showFault(error: unknown): void {
    const { lab } = this;
    render(
      html`<div class="placeholder" role="alert"><p>${messageOf(error)} Your drawing is kept.</p>
        <div class="actions">${button(lab, "Try again", () => lab.changed(), { class: "primary" })}
          ${button(lab, "Undo", () => lab.undo(), { class: "outlined", disabled: !lab.desk.history.canUndo })}
          ${button(lab, "Start afresh", () => openGraph(lab, { vertices: [], edges: [] }), { class: "outlined" })}</div></div>`,
      this.node,
    );
  }

  private measure(): void {
    const { node, lab } = this;
    if (node.clientWidth === 0) return;
    this.width = node.offsetWidth;
    lab.ui.narrow = this.width < NARROW;
    lab.changed();
  }
}
