import type { Box } from "./marks.ts";

/** With more changes than this, painting everything is quicker than sorting out what they touch. */
const MOST_CHANGES = 120;

export const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Finds where a picture differs from the one before it. */
export class Damage {
  private before = new Map<number, Box>();

  /** The boxes of the marks that have come or gone, or `null` if there are too many. */
  to(marks: readonly { look: number; box: Box }[]): Box[] | null {
    const now = new Map<number, Box>();
    const changed: Box[] = [];
    for (let { look, box } of marks) {
      // Equal marks count one by one, since translucent ones add up.
      while (now.has(look)) look++;
      now.set(look, box);
      if (!this.before.delete(look)) changed.push(box);
    }
    const gone = this.before;
    this.before = now;
    return changed.length + gone.size > MOST_CHANGES ? null : [...changed, ...gone.values()];
  }
}
