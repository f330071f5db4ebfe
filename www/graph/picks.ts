/** Marks for what the reader has picked on a page of the course. */
import { type SVGTemplateResult, svg } from "lit";
import { between, distance, type Point, plus } from "../geometry.ts";

/** A vertex, a triangle by its corners, or a vertex's bend in a triangle. */
export interface PickMark {
  readonly vertex?: number;
  readonly corners?: readonly number[];
}

export function pickMarks(picks: readonly PickMark[], at: (vertex: number) => Point, radius: number) {
  return picks.map(({ vertex, corners }): SVGTemplateResult => {
    const points = corners?.map(at) ?? [];
    const centre = points.reduce((sum, point) => plus(sum, point, 1 / points.length), [0, 0]);
    if (vertex === undefined)
      return svg`<polygon class="picked" points=${points.map((point) => between(centre, point, 0.5)).join(" ")} />`;
    const from = at(vertex);
    if (!corners) return svg`<circle class="visited" cx=${from[0]} cy=${from[1]} r=${1.3 * radius} />`;
    const size = 0.55 * radius;
    const [x, y] = between(from, centre, Math.min(0.7, (radius + 1.5 * size) / distance(from, centre)));
    return svg`<g transform="translate(${x} ${y}) scale(${size / 10})">
      <circle class="picked" r="10" /><path class="token" d="M-4.5 3.5H3.5V-4.5" />
    </g>`;
  });
}
