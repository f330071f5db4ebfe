/** Animation that stands still when the system asks for reduced motion. */

const reduced = matchMedia("(prefers-reduced-motion: reduce)");

export const mayMove = (): boolean => !reduced.matches;

/** One running animation; starting another replaces it. */
export class Tween {
  private frame = 0;

  get running(): boolean {
    return this.frame !== 0;
  }

  /** Calls `draw` with an eased share that ends at exactly 1. */
  start(ms: number, draw: (share: number) => void): void {
    this.stop();
    const began = performance.now();
    const tick = () => {
      const time = mayMove() && ms > 0 ? Math.min(1, (performance.now() - began) / ms) : 1;
      this.frame = time < 1 ? requestAnimationFrame(tick) : 0;
      draw(time * time * (3 - 2 * time));
    };
    tick();
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
  }
}
