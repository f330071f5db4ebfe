import { solvedBy } from "../actions/exercise.ts";
import { toDrawing } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import type { Work } from "../state/work.ts";

/** Tells the host page what has changed since it was last told. */
export class Announcer {
  private work: Work | null = null;
  private position = "";

  constructor(
    private readonly lab: Lab,
    private readonly target: EventTarget,
  ) {}

  update(): void {
    const { lab, work: before, position } = this;
    if (lab.drafting) return;
    const { work, desk, player } = lab;
    const { step, count: stepCount } = player;
    const answer = desk.solved ? null : solvedBy(lab);
    [this.work, this.position] = [work, `${step}/${stepCount}`];
    if (before && before !== work)
      this.fire("epg-change", { graph: toDrawing(work), paths: structuredClone(work.paths) });
    if (position && position !== this.position) this.fire("epg-step", { step, stepCount });
    if (answer && work.goal) {
      desk.solved = true;
      lab.changed();
      const { maxBends, monotonic } = work.goal;
      const paths = answer === "paths" ? structuredClone(work.paths) : null;
      if (lab.mode !== "tour")
        this.fire("epg-solved", { answer, graph: toDrawing(work), paths, maxBends, monotonic });
    }
  }

  private fire(type: string, detail: object): void {
    this.target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
