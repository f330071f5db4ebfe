/** The text of the course. */
import { html, type TemplateResult } from "lit";
import { GLOSSARY, type Term } from "../content/glossary.ts";
import type { Prose } from "../model/course.ts";
import type { Content } from "./parts.ts";
import { term } from "./term.ts";

/** The vertices of the picture, for those that the text names. */
export interface Cast {
  readonly labels: readonly string[];
  readonly colours: ArrayLike<number>;
}

const isTerm = (name: string): name is Term => name in GLOSSARY;

export function vertexDisc({ labels, colours }: Cast, vertex: number): TemplateResult {
  return html`<span class="disc hue-${colours[vertex]}" translate="no">${labels[vertex]}</span>`;
}

function nodeView(node: Prose[number], cast: Cast): Content {
  if (typeof node === "string") return node;
  const inner = proseView(node.children, cast);
  switch (node.tag) {
    case "p":
      return html`<p>${inner}</p>`;
    case "statement":
      return html`<div class="statement">${inner}</div>`;
    case "ul":
      return html`<ul>${inner}</ul>`;
    case "ol":
      return html`<ol>${inner}</ol>`;
    case "li":
      return html`<li>${inner}</li>`;
    case "b":
      return html`<b>${inner}</b>`;
    case "i":
      return html`<i>${inner}</i>`;
    case "math":
      return html`<span class="math">${inner}</span>`;
    case "sub":
      return html`<sub>${inner}</sub>`;
    case "sup":
      return html`<sup>${inner}</sup>`;
    case "term":
      return isTerm(node.term) ? term(node.term, inner) : inner;
    case "vertex": {
      const vertex = cast.labels.indexOf(node.children.join(""));
      return vertex < 0 ? html`<b>${inner}</b>` : vertexDisc(cast, vertex);
    }
  }
}

export function proseView(prose: Prose, cast: Cast): TemplateResult {
  return html`${prose.map((node) => nodeView(node, cast))}`;
}
