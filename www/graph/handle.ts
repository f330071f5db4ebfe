/** The handle beside a vertex, from which an edge is pulled. */
import { type SVGTemplateResult, svg } from "lit";
import { type Box, between, contains, distance, grown, minus } from "../geometry.ts";
import { type Drawing, type Point, pointOf } from "../model/drawing.ts";
import { around, roomiest } from "../model/placement.ts";

export interface Handle {
  readonly vertex: number;
  readonly at: Point;
  /** Half its side, and how near a pointer takes it, in picture units. */
  readonly size: number;
  readonly reach: number;
}

/** In pixels. For a finger, the handle and its vertex each get 44 across. */
const FINE = { size: 9, reach: 13, gap: 20, least: 0 };
const COARSE = { size: 13, reach: 22, gap: 24, least: 44 };

/** It lies where there is most room, in sight if it can. */
export function handleOf(
  drawing: Drawing,
  vertex: number,
  { radius, coarse }: { radius: number; coarse: boolean },
  { zoom, visible }: { zoom: number; visible: Box },
): Handle {
  const { size, reach, gap, least } = coarse ? COARSE : FINE;
  const centre = pointOf(drawing, vertex);
  const places = around(centre, Math.max(radius + gap / zoom, least / zoom));
  const inSight = places.filter((place) => contains(grown(visible, -size / zoom), place));
  const at = roomiest(drawing, centre, inSight.length > 0 ? inSight : places);
  return { vertex, at, size: size / zoom, reach: reach / zoom };
}

/** A square, so that it is not taken for a vertex, with an arrow that points away from its vertex. */
export function handleMark({ at, size, reach }: Handle, centre: Point, radius: number): SVGTemplateResult {
  const [dx, dy] = minus(at, centre);
  const arm = 0.5 * size;
  const [x, y] = at;
  const [rimX, rimY] = minus(between(centre, at, radius / distance(centre, at)), at);
  return svg`<g class="pull" transform="translate(${x} ${y})">
    <path d="M0 0L${rimX} ${rimY}" class="stalk" />
    <circle r=${reach} />
    <rect x=${-size} y=${-size} width=${2 * size} height=${2 * size} rx=${0.35 * size} />
    <path transform="rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})" d="M${-arm} 0H${arm}M0 ${-arm}L${arm} 0L0 ${arm}" />
  </g>`;
}
