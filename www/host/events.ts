import type { Can } from "../actions/index.ts";
import type { NewsSlice } from "../app/app.ts";
import { toDrawing } from "../model/drawing.ts";
import type { Work } from "../model/work.ts";

/** Tells the host page what has changed since it was last told. */
export class Announcer {
  private work: Work | null = null;
  private position = "";

  constructor(
    private readonly target: EventTarget,
    private readonly act: Can<"markSolved">,
  ) {}

  update({ work, step, stepCount, answer, inLesson }: NewsSlice): void {
    const { work: before, position } = this;
    [this.work, this.position] = [work, `${step}/${stepCount}`];
    // Before any event, whose listener may put another exercise in this one's place.
    if (answer) this.act.markSolved();
    if (before && before !== work)
      this.fire("epg-change", { graph: toDrawing(work), paths: structuredClone(work.paths) });
    if (position && position !== this.position) this.fire("epg-step", { step, stepCount });
    if (answer && work.goal && !inLesson) {
      const { maxBends, monotonic } = work.goal;
      const paths = answer === "paths" ? structuredClone(work.paths) : null;
      this.fire("epg-solved", { answer, graph: toDrawing(work), paths, maxBends, monotonic });
    }
  }

  private fire(type: string, detail: object): void {
    this.target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
