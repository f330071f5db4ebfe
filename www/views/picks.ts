/** The buttons for a task in which the reader picks things. Picking in the picture does the same. */
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Picked, Picking } from "../engine/index.ts";
import type { Edge } from "../model/drawing.ts";
import { button } from "./parts.ts";
import { type Cast, vertexDisc } from "./prose.ts";

export interface PicksSlice {
  readonly picking: Picking;
  readonly picks: readonly Readonly<Picked>[];
  /** The centres of the suns. */
  readonly faces: readonly { readonly face: number; readonly corners: readonly number[] }[];
  readonly edges: readonly Edge[];
}

/** The room for each vertex under the arcs, and their height for each place that they span. */
const PITCH = 40;
const RISE = 9;

/** The edges between the vertices visited so far, as arcs over their order. */
function arcs({ picks, edges }: PicksSlice, { labels, colours }: Cast): TemplateResult {
  const order = picks.map(({ vertex }) => vertex ?? 0);
  const top = RISE * labels.length;
  const arc = (edge: Edge) => {
    const [from, to] = edge.map((vertex) => order.indexOf(vertex)).sort((a, b) => a - b);
    const span = to - from;
    return from < 0
      ? nothing
      : svg`<path d="M${from * PITCH} -12a${(span * PITCH) / 2} ${span * RISE} 0 0 1 ${span * PITCH} 0" />`;
  };
  const place = (_: string, index: number) => {
    const vertex = order[index];
    return svg`<g transform="translate(${index * PITCH})">${
      vertex === undefined
        ? svg`<circle r="11" class="vacant" />`
        : svg`<circle r="12" fill="var(--epg-c${colours[vertex]})" /><text fill="var(--epg-c${colours[vertex]}-on)">${labels[vertex]}</text>`
    }</g>`;
  };
  return html`<svg class="arcs" translate="no" role="img" aria-label="Your order: ${order.map((vertex) => labels[vertex]).join(", ")}"
    viewBox="${-PITCH / 2} ${-top - 6} ${PITCH * labels.length} ${top + 20}">${edges.map(arc)}${labels.map(place)}</svg>`;
}

export function picksView(slice: PicksSlice, cast: Cast, act: Can<"pick">): TemplateResult {
  const { picking, picks, faces } = slice;
  const nameOf = (corners: readonly number[]) => corners.map((vertex) => cast.labels[vertex]).join("-");
  const offer = (picked: Picked & { vertex: number }, label: string) =>
    button(vertexDisc(cast, picked.vertex), () => act.pick(picked), {
      class: "square",
      label,
      pressed: picks.some(({ vertex, face }) => vertex === picked.vertex && face === (picked.face ?? null)),
    });
  if (picking === "walk") return arcs(slice, cast);
  if (picking === "centres") return html`<p class="quiet">${picks.length} of ${faces.length} found</p>`;
  if (picking === "bends") {
    const claw = ({ face, corners }: PicksSlice["faces"][number]) => {
      const given = picks.filter((pick) => pick.face === face).length;
      const label = (vertex: number) => `Give the bend of ${cast.labels[vertex]} to ${nameOf(corners)}`;
      return html`<div class="claw">
        <span>${corners.map((vertex) => offer({ vertex, face }, label(vertex)))}</span>
        <small class=${given === 2 ? "good" : "quiet"}>${given} of 2</small>
      </div>`;
    };
    return html`<div class="choices">${faces.map(claw)}</div>`;
  }
  const vertices = cast.labels.map((label, vertex) => offer({ vertex }, `Pick ${label}`));
  return html`<div class="choices">${vertices}</div>`;
}
