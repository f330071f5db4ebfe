/** The life of one element: loading, following its attributes, and letting go when it is removed. */
import { packGraph } from "../api/arguments.ts";
import { App, type Reader } from "../app/app.ts";
import { bookmarkOf } from "../content/course.ts";
import { type DrawnGraph, loadEngine, onRestart } from "../engine/index.ts";
import { messageOf } from "../errors.ts";
import { graphOf, isDrawable } from "../model/graphs.ts";
import { documentText, readStored, type Stored } from "../model/stored.ts";
import { Persist } from "../store/persist.ts";
import { browserStore, orNull } from "../store/store.ts";
import {
  algorithmOf,
  countOf,
  flagOf,
  isConfining,
  isFigure,
  panelsOf,
  proofOf,
  rangeOf,
  SOURCE_ATTRIBUTES,
  type Source,
  sourceAtOnce,
  sourceOf,
  withMode,
} from "./attributes.ts";
import { Autoplay } from "./autoplay.ts";
import { Announcer } from "./events.ts";
import { Sight } from "./sight.ts";
import { loadPalette, STYLES } from "./styles.ts";

const RESTARTED = "The engine met a fault and was restarted. Your drawing is kept.";
const MODE_ATTRIBUTES = ["mode", "max-bends", "monotonic"];
const STORE = browserStore("localStorage");
const PRINT = matchMedia("print");

/** What the host page has set as a property: a graph, or the text of a whole document. */
export type Given = { graph: DrawnGraph; state?: undefined } | { state: string; graph?: undefined };

/** A copy of what the host page has given; throws if it is malformed. */
function checked({ graph, state }: Given): Source {
  if (state === undefined) packGraph(graph);
  const stored = readStored(state ?? documentText({ graph }));
  return { stored, warnings: [], whole: state !== undefined };
}

/** What an author fixes, and a reader cannot change. */
function subjectOf(document: Stored): string {
  const { vertices, edges } = document.graph;
  const page = document.mode === "tour" && bookmarkOf(document)?.page;
  return page || JSON.stringify([vertices.map(({ label }) => label), edges]);
}

export class Controller {
  readonly app = new App();
  private readonly act = this.app.act;
  /** Whether the engine runs and a graph is on the desk. */
  started = false;
  /** It counts until a source attribute changes. */
  given: Given | null = null;
  readonly autoplay: Autoplay;
  private readonly announcer: Announcer;
  private readonly sight: Sight;
  private persist: Persist | null = null;
  /** Aborted when the key of `persist` is no longer to be watched. */
  private watching: AbortController | null = null;
  /** What to call once the proof on show no longer waits for the search. */
  private readonly awaiting: (() => void)[] = [];
  private readonly pending = new Set(["graph", "panels"]);
  private queue: Promise<void>;
  private waiting = 0;
  private failure: unknown = null;
  private source: Source | null = null;
  /** Aborted when the element leaves its page. */
  private connection: AbortController | null = null;
  private hasEngine = false;
  /** Whether the host page has asked for something, so that even a figure far from the screen must load. */
  private asked = false;
  private printing = false;
  private start = () => {};

  constructor(private readonly element: HTMLElement) {
    const { app } = this;
    const root = element.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = STYLES;
    root.append(app.node);
    app.say("Loading EPG Lab…", "status");
    this.announcer = new Announcer(element);
    this.sight = new Sight(element, () => this.follow());
    this.autoplay = new Autoplay(this.sight, app.read.playing, this.act);
    app.subscribe(() => this.update());
    this.queue = new Promise((resolve) => {
      this.start = resolve;
    });
    this.request("graph");
  }

  /** Settles when everything asked for so far is on show. */
  get ready(): Promise<void> {
    this.wake();
    const shown = this.queue.then(
      () => new Promise<void>((resolve) => this.awaiting.push(resolve) && this.release()),
    );
    shown.catch(() => {});
    return shown;
  }

  /** Whether the element runs, and has caught up with its attributes. */
  get isCurrent(): boolean {
    return this.started && this.waiting === 0;
  }

  /** A figure is not drawn until it comes near the screen. */
  private get isResting(): boolean {
    return isFigure(this.element) && !this.sight.near && !this.printing;
  }

  connect(): void {
    this.connection = new AbortController();
    const { signal } = this.connection;
    signal.addEventListener(
      "abort",
      onRestart(() => this.act.warnOnce(RESTARTED)),
    );
    addEventListener("pagehide", () => this.persist?.flush(), { signal });
    addEventListener("beforeprint", () => this.print(true), { signal });
    addEventListener("afterprint", () => this.print(false), { signal });
    PRINT.addEventListener("change", ({ matches }) => this.print(matches), { signal });
    this.sight.connect();
    this.app.connect();
    this.act.setConnected(true);
    this.watchStore();
    // All elements share this one download, and printing cannot wait for it. `catchUp` reports a failure.
    if (this.isResting) this.load().catch(() => {});
    this.act.redraw();
  }

  disconnect(): void {
    this.persist?.flush();
    this.connection?.abort();
    this.connection = null;
    this.sight.disconnect();
    this.app.disconnect();
    this.watchStore();
    this.release();
  }

  /** Notes that an attribute has changed. Changes made together are applied together. */
  request(name: string): void {
    this.pending.add(name);
    this.waiting++;
    const next = () => this.catchUp().finally(() => this.waiting--);
    this.queue = this.queue.then(next, next);
    // The element shows the failure itself, so a page that ignores `ready` gets no console error.
    this.queue.catch(() => {});
    if (name === "mode" || name === "lesson") this.act.setRole("figure", isFigure(this.element));
  }

  /** Shows a graph or a document at once if the engine runs, and as soon as it does otherwise. */
  give(given: Given): void {
    if (this.isCurrent) {
      const source = checked(given);
      // A page that answers `epg-change` by setting the same again must not start a loop.
      const same = source.whole
        ? documentText(source.stored) === this.stateText()
        : JSON.stringify(source.stored.graph) === JSON.stringify(graphOf(this.app.read.drawing()));
      this.source = source;
      if (!same) this.open(source, false);
    } else this.request("graph");
    this.given = given;
  }

  /** Reads the state. A removed element holds no memory and no worker, so it lets go again afterwards. */
  read<T>(value: (read: Reader) => T, otherwise: T): T {
    this.wake();
    if (!this.started) this.startAtOnce();
    if (!this.started) return otherwise;
    const result = value(this.app.read);
    this.release();
    return result;
  }

  /** Lets go of the engine's memory if the element is in no page, and settles `ready` if nothing is awaited. */
  private release(): void {
    const isWaiting = this.awaiting.length > 0 && this.connection && orNull(this.app.read.waiting);
    if (!isWaiting) for (const resolve of this.awaiting.splice(0)) resolve();
    if (!this.connection) this.act.setConnected(false);
  }

  private stateText(): string {
    return documentText(this.app.read.state());
  }

  private wake(): void {
    this.asked = true;
    if (this.connection) this.start();
  }

  private async load(): Promise<void> {
    await loadEngine();
    loadPalette();
    this.hasEngine = true;
  }

  /** Opens a resting figure without a wait, if its graph needs no download. Else `catchUp` does it. */
  private startAtOnce(): void {
    if (!this.hasEngine || !this.connection || this.pending.size === 0 || !isFigure(this.element)) return;
    try {
      const source = this.given ? checked(this.given) : sourceAtOnce(this.element);
      if (!source) return;
      this.apply([...this.pending], source);
      this.pending.clear();
    } catch {
      // `catchUp` meets the same fault, and reports it.
    }
  }

  private print(on: boolean): void {
    this.printing = on;
    if (on) this.read(() => {}, undefined);
    this.act.setRole("printing", on);
    // The browser does not wait for a redraw.
    this.update();
  }

  private async catchUp(): Promise<void> {
    const { act, element, pending } = this;
    if (pending.size === 0) return this.failure ? Promise.reject(this.failure) : undefined;
    try {
      await this.load();
      const names = [...pending];
      pending.clear();
      let { source } = this;
      if (!source || SOURCE_ATTRIBUTES.some((name) => names.includes(name))) {
        source = this.given ? checked(this.given) : await sourceOf(element);
      } else if (MODE_ATTRIBUTES.some((name) => names.includes(name))) {
        const own = this.app.read.ownDocument();
        if (own) source = { stored: own, warnings: [] };
      }
      this.apply(names, source);
      this.failure = null;
    } catch (error) {
      this.failure = error;
      if (this.started) act.report(error);
      else this.app.say(`EPG Lab could not start. ${messageOf(error)}`, "alert");
      throw error;
    } finally {
      if (this.isResting) this.sight.look();
      this.update();
    }
  }

  private apply(names: readonly string[], source: Source): void {
    const { act, element, started } = this;
    const changed = (...some: string[]) => some.some((name) => names.includes(name));
    this.source = source;
    if (!this.connection) act.setConnected(false);
    if (changed("panels") || !started) act.setPanels(panelsOf(element));
    if (changed(...SOURCE_ATTRIBUTES, ...MODE_ATTRIBUTES) || !started)
      this.open(source, changed("persist") || !started);
    else {
      this.configure(changed);
      if (changed("persist")) this.keep(source.stored, true);
    }
  }

  /** With `resume`, the drawing that `persist` has kept comes back even if it is on another graph. */
  private open({ stored, warnings, whole }: Source, resume: boolean): void {
    const { act, element } = this;
    this.persist?.flush();
    if (!isDrawable(stored.graph)) {
      act.attempt(() => act.readTyped(documentText(stored)));
      this.started = true;
      return;
    }
    if (whole) this.restore(stored);
    else {
      // The author's graph is a fresh start: undo does not lead back to the one before.
      this.show(withMode(element, stored));
      act.warnFurther(warnings);
      this.configure((name) => element.hasAttribute(name));
    }
    if (resume || !whole) this.keep(stored, resume);
    this.started = true;
  }

  private show(document: Stored): void {
    this.act.setRole("confined", isConfining(this.element));
    this.act.openAfresh(document, "author");
  }

  /** A whole state knows its algorithm and its step better than the attributes do. */
  private restore(state: Stored): void {
    const { element } = this;
    this.show(isConfining(element) ? withMode(element, state) : state);
    const names = ["steps", "autoplay", ...(this.started ? [] : ["panels"])];
    this.configure((name) => names.includes(name) && element.hasAttribute(name));
  }

  /** Brings back what `persist` has kept. An attempt at a task that its author has since changed is passed over. */
  private keep(authored: Stored, resume: boolean): void {
    const { element, act } = this;
    const key = element.getAttribute("persist");
    const suited = (kept: Stored | null): Stored | null => {
      if (!kept || !isConfining(element)) return kept;
      if (subjectOf(kept) !== subjectOf(authored)) return null;
      return kept.mode === "exercise"
        ? { ...kept, title: authored.title, exercise: authored.exercise }
        : kept;
    };
    const adopt = (kept: Stored) => {
      const stored = suited(kept);
      if (stored) act.openDocument(stored, false);
    };
    this.persist?.flush();
    this.persist = key ? new Persist(STORE, key, () => this.stateText(), adopt, act) : null;
    const stored = resume || isConfining(element) ? suited(this.persist?.kept ?? null) : null;
    if (stored)
      act.attempt(() => {
        this.restore(stored);
        this.source = { stored, warnings: [], whole: true };
      });
    this.persist?.begin();
    this.watchStore();
  }

  /** While the element is in its page, it follows what another tab keeps under its key. */
  private watchStore(): void {
    const { persist } = this;
    this.watching?.abort();
    this.watching = persist && this.connection && new AbortController();
    if (persist && this.watching) STORE.watch(persist.key, () => persist.sync(), this.watching.signal);
  }

  private configure(changed: (name: string) => boolean): void {
    const { act, element } = this;
    const rerun = changed("proof") || changed("algorithm");
    if (changed("panels"))
      act.setManner({ pseudocode: element.hasAttribute("panels") && panelsOf(element).has("steps") });
    if (changed("algorithm")) act.showMethod(algorithmOf(element) ?? null);
    if (rerun) act.presetProof(proofOf(element));
    if (changed("steps") || (rerun && element.hasAttribute("steps"))) act.preset({ range: rangeOf(element) });
    if (changed("step")) act.preset({ step: countOf(element, "step") ?? null });
    if (changed("autoplay")) this.autoplay.set(flagOf(element, "autoplay") ?? false);
  }

  /** Follows the element as it comes near, into sight and out of it. */
  private follow(): void {
    if (this.app.isDrawn) this.act.attemptQuietly(() => this.autoplay.update());
    else if (!this.isResting) this.update();
  }

  private update(): void {
    const { app, isResting } = this;
    if (!this.connection) {
      this.release();
      return;
    }
    if (this.started) this.release();
    if (this.asked || !isResting) this.start();
    if (!this.started || (isResting && !app.isDrawn)) {
      if (!this.failure || this.started) app.wait();
      if (!this.started) return;
    } else if (!app.update()) return;
    this.persist?.saveSoon();
    this.autoplay.update();
    this.announcer.update(app.read);
  }
}
