import { clamp } from "../geometry.ts";
import type { Lab } from "./lab.ts";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

/** Time on each step at speed 1: enough to see a path grow and glance at the sentence. */
const STEP_MS = 1600;

/** Moves through the steps of the representation on show. */
export class Player {
  speed = 1;
  /** Whether a press goes a whole round (a vertex explored, a triangle) rather than one path. */
  coarse = false;
  private timer: ReturnType<typeof setTimeout> | null = null;

  constructor(private readonly lab: Lab) {}

  get count(): number {
    return this.lab.facts.main.outline.stepCount;
  }

  get step(): number {
    return Math.min(this.lab.desk.step ?? this.count, this.count);
  }

  get playing(): boolean {
    return this.timer !== null;
  }

  /** How long a step's animation may take. */
  get beatMs(): number {
    return Math.min(600, (0.6 * STEP_MS) / this.speed);
  }

  seek(step: number): void {
    this.pause();
    this.moveTo(step);
  }

  forward(): void {
    this.seek(this.following());
  }

  back(): void {
    const { step } = this;
    const rounds = this.lab.facts.main.outline.rounds;
    this.seek(this.coarse ? (rounds.findLast((end) => end < step) ?? 0) : step - 1);
  }

  play(): void {
    if (this.playing || this.count === 0) return;
    if (this.step === this.count) this.moveTo(0);
    this.wait(STEP_MS / 4);
  }

  pause(): void {
    if (this.timer === null) return;
    clearTimeout(this.timer);
    this.timer = null;
    this.lab.changed();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  private following(): number {
    const { step } = this;
    const rounds = this.lab.facts.main.outline.rounds;
    return this.coarse ? (rounds.find((end) => end > step) ?? this.count) : step + 1;
  }

  private moveTo(step: number): void {
    this.lab.desk.step = step >= this.count ? null : clamp(step, 0, this.count);
    this.lab.desk.stepped = true;
    this.lab.ui.claim = null;
    if (this.lab.ui.tab === "why") this.lab.ui.tab = "steps";
    // A selection fades the other paths, and would hide what the step draws.
    this.lab.select({});
  }

  private wait(ms: number): void {
    this.timer = setTimeout(() => {
      this.timer = null;
      this.lab.attempt(() => {
        this.moveTo(this.following());
        if (this.step < this.count) this.wait(STEP_MS);
      });
    }, ms / this.speed);
    this.lab.changed();
  }
}
