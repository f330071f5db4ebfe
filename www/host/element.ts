import type { Can } from "../actions/index.ts";
import type { EpgLabState, EpgLabElement as PublicElement } from "../api/element.ts";
import type { DrawnGraph } from "../engine/index.ts";
import { graphOf } from "../model/graphs.ts";
import { documentText } from "../model/stored.ts";
import { ATTRIBUTES, SOURCE_ATTRIBUTES } from "./attributes.ts";
import { Controller } from "./controller.ts";

const controllers = new WeakMap<Element, Controller>();

/** The inside of an element, for the site's own pages. */
export function controllerOf(element: Element | null): Controller {
  const controller = element && controllers.get(element);
  if (!controller) throw new Error("This is no <epg-lab> element.");
  return controller;
}

/** `<epg-lab>`: the whole app. docs/embedding.md describes its attributes, properties and events. */
export class EpgLabElement extends HTMLElement implements PublicElement {
  static readonly observedAttributes = ATTRIBUTES;

  constructor() {
    super();
    controllers.set(this, new Controller(this));
    // A page may have set properties before this script ran.
    takeUpProperty(this, "graph");
    takeUpProperty(this, "state");
    takeUpProperty(this, "step");
  }

  /** Resolves when the graph is on show; rejects with the reason if it cannot be. */
  get ready(): Promise<void> {
    return controllerOf(this).ready;
  }

  /** A copy of the graph on show. Setting it opens another; a malformed one throws. */
  get graph(): DrawnGraph {
    const controller = controllerOf(this);
    return controller.read(
      ({ drawing }) => graphOf(drawing()),
      controller.given?.graph ?? { vertices: [], edges: [] },
    );
  }

  /** Text is read like the attribute, since frameworks set the property where there is one. */
  set graph(graph: DrawnGraph | string) {
    if (typeof graph === "string") this.setAttribute("graph", graph);
    else controllerOf(this).give({ graph });
  }

  /** A copy of the whole document, or `null` while there is none yet. Setting it opens another. */
  get state(): EpgLabState | null {
    const controller = controllerOf(this);
    const text = controller.read(({ state }) => documentText(state()), controller.given?.state);
    return JSON.parse(text ?? "null");
  }

  set state(state: EpgLabState | string | null) {
    // A page that has kept no state yet may hand over just that.
    if (state == null) return;
    controllerOf(this).give({ state: typeof state === "string" ? state : JSON.stringify(state) });
  }

  /** How many steps are done, from 0 to `stepCount`. */
  get step(): number {
    return controllerOf(this).read(({ position }) => position().step, 0);
  }

  set step(value: number | string) {
    const step = typeof value === "string" ? Number.parseInt(value, 10) : value;
    if (!Number.isInteger(step)) throw new Error(`step must be a whole number, not ${String(value)}`);
    whenCurrent(this, (act) => act.seek(step));
  }

  get stepCount(): number {
    return controllerOf(this).read(({ position }) => position().stepCount, 0);
  }

  /** Plays on from the current step, or from the start if at the end. */
  play(): void {
    whenCurrent(this, (act) => act.play());
  }

  pause(): void {
    whenCurrent(this, (act) => act.pause());
  }

  /** Sends the keys here, as a slide show may want for its current slide. */
  override focus(options?: FocusOptions): void {
    controllerOf(this).app.node.focus(options);
  }

  connectedCallback(): void {
    controllerOf(this).connect();
  }

  disconnectedCallback(): void {
    controllerOf(this).disconnect();
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    const controller = controllerOf(this);
    if (SOURCE_ATTRIBUTES.includes(name)) controller.given = null;
    controller.request(name);
  }
}

/** Passes the value of an own property, which hides the accessor, on to the accessor. */
function takeUpProperty<Name extends "graph" | "state" | "step">(element: EpgLabElement, name: Name): void {
  if (!Object.hasOwn(element, name)) return;
  const value = element[name];
  Reflect.deleteProperty(element, name);
  queueMicrotask(() => {
    element[name] = value;
  });
}

function whenCurrent(element: Element, action: (act: Can<"seek" | "play" | "pause">) => void): void {
  const { isCurrent, app, ready, autoplay } = controllerOf(element);
  const run = () => {
    // The page has taken the player over.
    autoplay.set(false);
    action(app.act);
  };
  if (isCurrent) run();
  else ready.then(run, () => {});
}
