/** The bends that the reader has handed out, each in the corner of its triangle. */
import { type SVGTemplateResult, svg } from "lit";
import { between, distance, meanOf, type Point } from "../geometry.ts";

export interface Token {
  readonly vertex: number;
  readonly corners: readonly number[];
}

export function tokenMark(
  { vertex, corners }: Token,
  at: (vertex: number) => Point,
  radius: number,
): SVGTemplateResult {
  const [from, centre] = [at(vertex), meanOf(corners.map(at))];
  const size = 0.7 * radius;
  const [x, y] = between(from, centre, Math.min(0.7, (radius + 2 * size) / distance(from, centre)));
  return svg`<g class="token" transform="translate(${x} ${y}) scale(${size / 10})">
    <circle r="10" /><path d="M-4.5 3.5H3.5V-4.5" />
  </g>`;
}
