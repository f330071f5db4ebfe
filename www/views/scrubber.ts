/** The slider over all steps, on a track that is cut into the algorithm's phases. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Can } from "../actions/index.ts";
import type { Phase } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { clamp } from "../geometry.ts";
import type { Range } from "../model/settings.ts";
import { on, typedIn } from "./events.ts";

export interface ScrubberSlice {
  readonly step: number;
  /** The steps that the track spans. */
  readonly range: Range;
  /** None while the algorithm is kept back. */
  readonly phases: Frozen<Phase[]>;
}

interface Stretch extends Phase {
  start: number;
}

/** In ems, for the widest of the usual fonts. */
const LETTER = 0.62;
const GAP = 0.6;

/** Where each name begins, in ems: at its phase, or as near as its neighbours allow. `null` if one would miss it. */
function placeNames(stretches: readonly Stretch[], emsPerStep: number, room: number): number[] | null {
  let free = 0;
  const names = stretches.map(({ name, start, end }) => {
    const [x, width] = [Math.max(free, start * emsPerStep), LETTER * name.length];
    free = x + width + GAP;
    return { x, width, from: start * emsPerStep, to: end * emsPerStep };
  });
  let limit = room;
  for (const name of names.toReversed()) {
    name.x = Math.min(name.x, limit - name.width);
    limit = name.x - GAP;
  }
  const fit = names.every(({ x, width, from, to }) => x >= 0 && x < to && x + width > from);
  return fit ? names.map(({ x }) => x) : null;
}

/** A finger on a slider that may yet turn out to scroll the page: where it landed, and on which step. */
const undecided = new WeakMap<EventTarget, { x: number; step?: number }>();

/** Seeks for the slider's events, but for a finger only once it lifts or moves sideways. */
function slide(event: Event, act: Can<"seek">): void {
  const slider = event.target as HTMLInputElement;
  const finger = undecided.get(slider);
  if (!(event instanceof PointerEvent)) {
    if (finger) finger.step = Number(typedIn(event));
    else act.seek(Number(typedIn(event)));
  } else if (event.type === "pointerdown") {
    if (event.pointerType === "touch") undecided.set(slider, { x: event.clientX });
  } else if (finger && (event.type !== "pointermove" || Math.abs(event.clientX - finger.x) > 10)) {
    undecided.delete(slider);
    if (event.type !== "pointercancel" && finger.step !== undefined) act.seek(finger.step);
  }
}

/** `room` is the track's length in ems of the names' type. Where they do not all fit, the current one is shown. */
export function scrubber(
  { step, range: [first, last], phases }: ScrubberSlice,
  room: number,
  act: Can<"seek">,
): TemplateResult {
  const count = last - first;
  const along = (done: number) => clamp(done, first, last) - first;
  const stretches = phases
    .map(({ name, end }, index) => ({ name, start: along(phases[index - 1]?.end ?? 0), end: along(end) }))
    .filter(({ start, end }) => start < end);
  const current = stretches.find(({ end }) => along(step) <= end);
  const at = (done: number) => `${(100 * done) / Math.max(count, 1)}%`;
  const emsPerStep = room / count;
  const all = placeNames(stretches, emsPerStep, room);
  const name = (stretch: Stretch, index: number) => {
    const x = all
      ? all[index]
      : stretch === current
        ? placeNames([stretch], emsPerStep, room)?.[0]
        : undefined;
    if (x === undefined) return nothing;
    return svg`<text x="${x}em" y="-0.85em" class=${stretch === current ? "current" : nothing}>${stretch.name}</text>`;
  };
  const follow = on((event) => slide(event, act));
  const said = `${step} of ${last}${current && step > 0 ? `, ${current.name}` : ""}`;
  return html`<div class="scrubber">
    <svg class="phases" aria-hidden="true">
      <line class="track" x2="100%" />
      ${step > first ? svg`<line class="done" x2=${at(along(step))} />` : nothing}
      ${stretches.slice(1).map(({ start }) => svg`<line class="cut" x1=${at(start)} x2=${at(start)} y1="-4" y2="4" />`)}
      ${stretches.map(name)}
    </svg>
    <input type="range" aria-label="Step" aria-valuetext=${said} min=${first} max=${last} .value=${live(String(step))}
      @input=${follow} @pointerdown=${follow} @pointerup=${follow} @pointercancel=${follow}
      @pointermove=${(event: Event) => slide(event, act)}>
  </div>`;
}
