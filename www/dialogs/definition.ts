import { html, type TemplateResult } from "lit";
import { type Entry, GLOSSARY, parsePaths, type Term } from "../content/glossary.ts";
import { pictureNode } from "../stage/shapes.ts";
import { GRAPH_ONLY } from "../state/desk.ts";
import { parseTyped } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { graphPicture, pathsPicture } from "../state/pictures.ts";
import type { Content } from "../views/parts.ts";

function pictureOf({ picture }: Entry): SVGElement {
  if ("paths" in picture) return pictureNode(pathsPicture(parsePaths(picture.paths)));
  const layers = picture.layer ? { ...GRAPH_ONLY, [picture.layer]: true } : GRAPH_ONLY;
  return pictureNode(graphPicture(parseTyped(picture.graph), layers));
}

export function define(lab: Lab, name: Term, anchor?: Element): void {
  const entry: Entry = GLOSSARY[name];
  const picture = pictureOf(entry);
  lab.setDialog({
    title: entry.title,
    kind: "definition",
    anchor,
    content: () => html`${picture}<p>${entry.text}</p>`,
  });
}

/** A word that opens its definition. A real button could not wrap with its sentence. */
export function term(lab: Lab, name: Term, text: Content): TemplateResult {
  const open = (event: Event) => {
    if (event instanceof KeyboardEvent && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    lab.attempt(() => define(lab, name, event.currentTarget as Element));
  };
  return html`<span class="term" role="button" tabindex="0" title="What does this mean?" @click=${open}
    @keydown=${open}>${text}</span>`;
}
