/** The life of one element: loading, following its attributes, and letting go when it is removed. */
import { packGraph } from "../api/arguments.ts";
import { App, type ElementReader } from "../app/app.ts";
import { type Drawing, guard, loadEngine, onRestart, wasm } from "../engine/index.ts";
import { messageOf } from "../errors.ts";
import { isDrawable, toDrawing } from "../model/drawing.ts";
import { documentText } from "../model/stored.ts";
import {
  algorithmOf,
  countOf,
  panelsOf,
  proofOf,
  SOURCE_ATTRIBUTES,
  type Source,
  sourceOf,
  withMode,
} from "./attributes.ts";
import { Announcer } from "./events.ts";
import { loadPalette, STYLES } from "./styles.ts";

const RESTARTED = "The engine met a fault and was restarted. Your drawing is kept.";
const MODE_ATTRIBUTES = ["mode", "max-bends", "monotonic"];

/** A copy of a graph from the host page; throws if it is malformed. */
function checked(graph: Drawing): Source {
  packGraph(graph);
  return { stored: guard(() => wasm.readDocument(wasm.writeDocument({ graph }))), warnings: [] };
}

export class Controller {
  readonly app = new App();
  private readonly act = this.app.act;
  /** Whether the engine runs and a graph is on the desk. */
  started = false;
  /** Settles when everything asked for so far is on show. */
  ready: Promise<void>;
  /** A graph given through the property, which counts until a source attribute changes. */
  given: Drawing | null = null;
  private readonly announcer: Announcer;
  private readonly pending = new Set(["graph", "panels"]);
  private waiting = 0;
  private failure: unknown = null;
  private source: Source | null = null;
  private stopListening: (() => void) | null = null;
  private firstConnected = () => {};

  constructor(private readonly element: HTMLElement) {
    const root = element.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = STYLES;
    root.append(this.app.node);
    this.app.say("Loading EPG Lab…", "status");
    this.announcer = new Announcer(element, this.act);
    this.app.subscribe(() => this.update());
    this.ready = new Promise((resolve) => {
      this.firstConnected = resolve;
    });
    this.request("graph");
  }

  /** Whether the element runs, and has caught up with its attributes. */
  get isCurrent(): boolean {
    return this.started && this.waiting === 0;
  }

  connect(): void {
    this.stopListening = onRestart(() => this.act.warnOnce(RESTARTED));
    this.app.connect();
    this.firstConnected();
    this.act.redraw();
  }

  disconnect(): void {
    this.stopListening?.();
    this.stopListening = null;
    this.app.disconnect();
    this.act.release();
  }

  /** Notes that an attribute has changed. Changes made together are applied together. */
  request(name: string): void {
    this.pending.add(name);
    this.waiting++;
    const next = () => this.catchUp().finally(() => this.waiting--);
    this.ready = this.ready.then(next, next);
    // The element shows the failure itself, so a page that ignores `ready` gets no console error.
    this.ready.catch(() => {});
  }

  /** Shows a graph at once if the engine runs, and as soon as it does otherwise. */
  give(graph: Drawing): void {
    if (this.isCurrent) {
      this.source = checked(graph);
      // A page that answers `epg-change` by setting the same graph must not start a loop.
      const same =
        JSON.stringify(this.source.stored.graph) === JSON.stringify(toDrawing(this.app.read.work()));
      if (!same) this.open(this.source);
    } else this.request("graph");
    this.given = graph;
  }

  /** Reads the state. A removed element holds no memory and no worker, so it lets go again afterwards. */
  read<T>(value: (read: ElementReader) => T, otherwise: T): T {
    if (!this.started) return otherwise;
    const result = value(this.app.read);
    if (!this.stopListening) this.act.release();
    return result;
  }

  private async catchUp(): Promise<void> {
    const { act, element, pending } = this;
    if (pending.size === 0) return this.failure ? Promise.reject(this.failure) : undefined;
    try {
      await loadEngine();
      loadPalette();
      const names = [...pending];
      pending.clear();
      const changed = (...some: string[]) => some.some((name) => names.includes(name));
      if (changed(...SOURCE_ATTRIBUTES) || !this.source) {
        this.source = this.given ? checked(this.given) : await sourceOf(element);
      } else if (changed(...MODE_ATTRIBUTES)) {
        const own = this.app.read.ownDocument();
        if (own) this.source = { stored: own, warnings: [] };
      }
      const reopen = changed(...SOURCE_ATTRIBUTES, ...MODE_ATTRIBUTES) || !this.started;
      if (changed("panels") || !this.started) {
        const panels = panelsOf(element);
        act.setPanels(panels);
        act.presetPseudocode(element.hasAttribute("panels") && panels.has("steps"));
      }
      if (reopen) this.open(this.source);
      else this.configure(changed);
      this.failure = null;
    } catch (error) {
      this.failure = error;
      if (this.started) act.report(error);
      else this.app.say(`EPG Lab could not start. ${messageOf(error)}`, "alert");
      throw error;
    } finally {
      this.update();
    }
  }

  private open({ stored, warnings }: Source): void {
    const { act, element } = this;
    const mode = element.getAttribute("mode");
    if (!isDrawable(stored.graph)) {
      act.attempt(() => act.readTyped(documentText(stored)));
      this.started = true;
      return;
    }
    const document = withMode(element, stored);
    act.setConfined((mode !== null || element.hasAttribute("lesson")) && document.mode !== "explore");
    // The author's graph is a fresh start: undo does not lead back to the one before.
    act.openAfresh(document);
    act.warnFurther(warnings);
    this.configure((name) => element.hasAttribute(name));
    this.started = true;
  }

  private configure(changed: (name: string) => boolean): void {
    const { act, element } = this;
    if (changed("algorithm")) act.showMethod(algorithmOf(element) ?? null);
    if (changed("proof") || changed("algorithm")) act.presetProof(proofOf(element));
    if (changed("step")) act.presetStep(countOf(element, "step") ?? null);
    if (changed("autoplay") && element.hasAttribute("autoplay")) act.play();
  }

  private update(): void {
    if (!this.started) return;
    if (!this.stopListening) {
      this.act.release();
      return;
    }
    const news = this.app.update() && this.app.news();
    if (news) this.announcer.update(news);
  }
}
