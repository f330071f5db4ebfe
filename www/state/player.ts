/** Time on each step at speed 1: enough to see a path grow and glance at the sentence. */
export const STEP_MS = 1600;

/** The pace at which the steps go by. */
export class Player {
  speed = 1;
  /** Whether a press goes a whole round (a vertex explored, a triangle) rather than one path. */
  coarse = false;
  timer: ReturnType<typeof setTimeout> | null = null;

  get playing(): boolean {
    return this.timer !== null;
  }

  /** How long a step's animation may take. */
  get beatMs(): number {
    return Math.min(600, (0.6 * STEP_MS) / this.speed);
  }
}
