import type { Can } from "../actions/index.ts";
import type { EpgLabElement as PublicElement } from "../api/element.ts";
import type { Drawing } from "../engine/index.ts";
import { toDrawing } from "../model/drawing.ts";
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
    takeUpProperty(this, "step");
  }

  /** Resolves when the graph is on show; rejects with the reason if it cannot be. */
  get ready(): Promise<void> {
    return controllerOf(this).ready;
  }

  /** A copy of the graph on show. Setting it opens another; a malformed one throws. */
  get graph(): Drawing {
    const controller = controllerOf(this);
    return controller.read(({ work }) => toDrawing(work()), controller.given ?? { vertices: [], edges: [] });
  }

  /** Text is read like the attribute, since frameworks set the property where there is one. */
  set graph(graph: Drawing | string) {
    if (typeof graph === "string") this.setAttribute("graph", graph);
    else controllerOf(this).give(graph);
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
function takeUpProperty<Name extends "graph" | "step">(element: EpgLabElement, name: Name): void {
  if (!Object.hasOwn(element, name)) return;
  const value = element[name];
  Reflect.deleteProperty(element, name);
  queueMicrotask(() => {
    element[name] = value;
  });
}

function whenCurrent(element: Element, action: (act: Can<"seek" | "play" | "pause">) => void): void {
  const { isCurrent, app, ready } = controllerOf(element);
  if (isCurrent) action(app.act);
  else
    ready.then(
      () => action(app.act),
      () => {},
    );
}
