/** Turns the shapes of a Rust picture into SVG nodes. Text only ever goes in as text. */
import type { ScreenShape, Still } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { nameOf } from "../model/subject.ts";

type Attributes = readonly (readonly [string, string])[];

export function svgNode<K extends keyof SVGElementTagNameMap>(tag: K): SVGElementTagNameMap[K];
export function svgNode(tag: string): SVGElement;
export function svgNode(tag: string): SVGElement {
  return document.createElementNS("http://www.w3.org/2000/svg", tag);
}

function updateAttributes(node: Element, next: Attributes, previous: Attributes = []): void {
  next.forEach(([name, value], index) => {
    const old = previous[index];
    if (old?.[0] !== name || old[1] !== value) node.setAttribute(name, value);
  });
  previous.forEach(([name], index) => {
    if (next[index]?.[0] !== name && !next.some(([kept]) => kept === name)) node.removeAttribute(name);
  });
}

/** Brings a node that shows `previous` up to date with `shape`. */
export function updateNode(
  node: SVGElement,
  { element }: Frozen<ScreenShape>,
  previous?: Frozen<ScreenShape>,
): void {
  updateAttributes(node, element.attributes, previous?.element.attributes);
  if (element.runs.length === 0 || JSON.stringify(element.runs) === JSON.stringify(previous?.element.runs))
    return;
  node.replaceChildren(
    ...element.runs.map(({ text, attributes }) => {
      if (attributes.length === 0) return text;
      const run = svgNode("tspan");
      updateAttributes(run, attributes);
      run.textContent = text;
      return run;
    }),
  );
}

export function createNode(shape: Frozen<ScreenShape>): SVGElement {
  const node = svgNode(shape.element.tag);
  node.setAttribute("class", shape.element.role);
  if (shape.subject) node.setAttribute("data-of", nameOf(shape.subject));
  updateNode(node, shape);
  return node;
}

/** A still picture, such as a thumbnail. Without a label it is decoration. */
export function pictureNode({ bounds, shapes }: Frozen<Still>, label?: string): SVGSVGElement {
  const node = svgNode("svg");
  node.setAttribute("class", "picture");
  node.setAttribute("translate", "no");
  node.setAttribute("viewBox", `${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`);
  updateAttributes(
    node,
    label
      ? [
          ["role", "img"],
          ["aria-label", label],
        ]
      : [["aria-hidden", "true"]],
  );
  node.append(...shapes.toSorted((a, b) => a.layer - b.layer).map(createNode));
  return node;
}
