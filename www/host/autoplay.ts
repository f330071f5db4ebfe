import type { Can } from "../actions/index.ts";
import type { Sight } from "./sight.ts";

/** Plays while the element is seen. A pause by the reader, or the last step, ends that. */
export class Autoplay {
  private on = false;
  /** Whether it is to play as soon as it is seen. */
  private due = false;

  constructor(
    private readonly sight: Sight,
    private readonly isPlaying: () => boolean,
    private readonly act: Can<"play" | "pause">,
  ) {}

  set(on: boolean): void {
    [this.on, this.due] = [on, on];
  }

  update(): void {
    const { sight, act } = this;
    const active = () => this.due || (this.on && this.isPlaying());
    if (active() && this.due === sight.seen) {
      this.due = !this.due;
      if (this.due) act.pause();
      else act.play();
    }
    sight.follow(active());
  }
}
