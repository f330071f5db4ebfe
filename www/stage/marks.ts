/** Reads the flat list of a picture's marks. `marks` in crates/epg-figure/src/screen/marks.rs defines it. */

export const [KIND, COUNT, FILL, STROKE, WIDTH, DASH, GAP, OPACITY, SIZE, SUBJECT, INDEX, SECOND, HEAD] =
  Array(13).keys();
export const [DISCS, RECTS, LINES, ROUTE, POLYGON, TEXT] = Array(6).keys();
export const [, ITALIC, SUB] = Array(3).keys();

export type Box = readonly [left: number, top: number, right: number, bottom: number];

/** Room for the thicker stroke of a lit mark, and for smoothing. */
const FRINGE = 3;

export function splitMarks(all: Float32Array): Float32Array[] {
  const marks = [];
  for (let at = 0; at < all.length; at += HEAD + all[at + COUNT]) {
    marks.push(all.subarray(at, at + HEAD + all[at + COUNT]));
  }
  return marks;
}

export function subjectName(mark: Float32Array): string {
  if (mark[SUBJECT] === 2) return `edge-${mark[INDEX]}-${mark[SECOND]}`;
  return `${mark[SUBJECT] === 1 ? "vertex" : "face"}-${mark[INDEX]}`;
}

/** The length of a grid path's segment that ends at this place in its mark. */
export const runTo = (mark: Float32Array, at: number): number =>
  Math.abs(mark[at] - mark[at - 2]) + Math.abs(mark[at + 1] - mark[at - 1]);

export function routeLength(mark: Float32Array): number {
  let length = 0;
  for (let at = HEAD + 2; at < mark.length; at += 2) length += runTo(mark, at);
  return length;
}

/** A box that holds every pixel of the mark. */
export function boxOf(mark: Float32Array): Box {
  const [kind, size] = [mark[KIND], mark[SIZE]];
  const pad = mark[WIDTH] / 2 + FRINGE + (kind === DISCS ? size : 0);
  if (kind === TEXT) {
    // Measuring would be slow, so each number of the data is allowed the width of an emoji.
    const [x, y, reach] = [mark[HEAD], mark[HEAD + 1], pad + 0.7 * size * (mark[COUNT] - 3)];
    return [x - reach, y - pad - 1.5 * size, x + reach, y + pad + size];
  }
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = HEAD; at < mark.length; at += 2) {
    left = Math.min(left, mark[at]);
    right = Math.max(right, mark[at]);
    top = Math.min(top, mark[at + 1]);
    bottom = Math.max(bottom, mark[at + 1]);
  }
  return [left - pad, top - pad, right + pad, bottom + pad];
}

const mix = (hash: number, value: number) => Math.imul(hash ^ (hash >>> 15) ^ value, 0x9e3779b1);

/** A 52-bit hash of the mark and the integer `state`. The subject, which edits renumber, is left out. */
export function lookOf(mark: Float32Array, state: number): number {
  let low = mix(0, state);
  let high = state;
  for (let at = 0; at < mark.length; at = at === SIZE ? HEAD : at + 1) {
    low = mix(low, mark[at] * 1024);
    high = mix(high, low);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
