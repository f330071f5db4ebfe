/** Shows what was read: a small picture, the format and the counts. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { type DrawnGraph, type Format, guard, type Reading, wasm } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { mirrored } from "../model/graphs.ts";
import { graphPicture, thumbnail } from "../model/pictures.ts";
import type { Alternative, Preview } from "../model/preview.ts";
import { GRAPH_ONLY } from "../model/settings.ts";
import { pictureNode } from "../stage/shapes.ts";
import { button, counted } from "./parts.ts";

const LARGEST_LABELLED = 20;
const LARGEST_THUMBNAIL = { vertices: 300, edges: 2000 };
const NAMES_SHOWN = 12;

const titleOf = (format: Format) => guard(() => wasm.formatTitle(format));

export const sizeOf = (order: number, size: number): string =>
  `${counted(order, "vertex", "vertices")}, ${counted(size, "edge")}`;

export function smallPicture(graph: Frozen<DrawnGraph>): SVGSVGElement | typeof nothing {
  const [order, size] = [graph.vertices.length, graph.edges.length];
  if (order === 0 || order > LARGEST_THUMBNAIL.vertices || size > LARGEST_THUMBNAIL.edges) return nothing;
  return pictureNode(order <= LARGEST_LABELLED ? graphPicture(graph, GRAPH_ONLY) : thumbnail(graph));
}

function pictureOf({ graphs: [graph], yUp }: Frozen<Reading>) {
  return graph ? smallPicture(yUp ? mirrored(graph) : graph) : nothing;
}

function countsOf({ graphs }: Frozen<Reading>): string {
  const size = sizeOf(graphs[0]?.vertices.length ?? 0, graphs[0]?.edges.length ?? 0);
  return graphs.length > 1 ? `${counted(graphs.length, "graph")}; the first has ${size}` : size;
}

/** The ways to read ambiguous input, as pictures to pick from. */
export function alternativeCards(
  alternatives: Frozen<Alternative[]>,
  choose: (format: Format) => unknown,
): TemplateResult {
  const card = ({ format, reading }: Frozen<Alternative>) =>
    button(
      html`${reading && pictureOf(reading)}<b>${titleOf(format)}</b> <small>${reading && countsOf(reading)}</small>`,
      () => choose(format),
      { class: "card" },
    );
  return html`<div class="cards alternatives">${memo([alternatives], () => alternatives.map(card))}</div>`;
}

/** The format, the counts and the warnings; or the problem, with the ways out of it. */
export function previewText(preview: Preview, choose: (format: Format) => unknown): TemplateResult {
  if ("error" in preview) {
    const { error, alternatives } = preview;
    if (alternatives.length === 0) return html`<p class="bad problem">${error.message}</p>`;
    return html`<b>Which is it?</b><p class="problem">${error.message}</p>${alternativeCards(alternatives, choose)}`;
  }
  const { reading } = preview;
  return html`<p class="read-as"><b>${titleOf(reading.format)}</b> <span>${countsOf(reading)}</span></p>
    ${reading.warnings.map((warning) => html`<p class="warn">${warning}</p>`)}`;
}

/** As {@link previewText}, with the graph's picture, and its first names if the picture has none. */
export function previewView(preview: Preview, choose: (format: Format) => unknown): TemplateResult {
  if ("error" in preview) return html`<div>${previewText(preview, choose)}</div>`;
  const vertices = preview.reading.graphs[0]?.vertices ?? [];
  const names = vertices.slice(0, NAMES_SHOWN).map(({ label }) => label);
  return html`${memo([preview], () => pictureOf(preview.reading))}
    <div>${previewText(preview, choose)}
      ${vertices.length > LARGEST_LABELLED ? html`<p class="hint">${names.join(", ")}, …</p>` : nothing}</div>`;
}
