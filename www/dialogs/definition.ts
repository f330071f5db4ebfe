import { html } from "lit";
import { type Entry, GLOSSARY, parsePaths, type Term } from "../content/glossary.ts";
import { parseTyped } from "../model/graphs.ts";
import { graphPicture, pathsPicture } from "../model/pictures.ts";
import { GRAPH_ONLY } from "../model/settings.ts";
import { pictureNode } from "../stage/shapes.ts";
import type { Dialog } from "./dialog.ts";

function pictureOf({ picture }: Entry): SVGElement {
  if ("paths" in picture) return pictureNode(pathsPicture(parsePaths(picture.paths)));
  const layers = picture.layer ? { ...GRAPH_ONLY, [picture.layer]: true } : GRAPH_ONLY;
  return pictureNode(graphPicture(parseTyped(picture.graph), layers));
}

export function definitionDialog(name: Term): Dialog {
  const entry: Entry = GLOSSARY[name];
  const picture = pictureOf(entry);
  return { title: entry.title, kind: "definition", content: () => html`${picture}<p>${entry.text}</p>` };
}
