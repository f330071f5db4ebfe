import type { Can } from "../actions/index.ts";
import type { NewsSlice } from "../app/app.ts";
import type { Drawing } from "../model/drawing.ts";
import { graphOf } from "../model/graphs.ts";

/** Tells the host page what has changed since it was last told. */
export class Announcer {
  private drawing: Drawing | null = null;
  private position = "";

  constructor(
    private readonly target: EventTarget,
    private readonly act: Can<"markSolved">,
  ) {}

  update({ drawing, step, stepCount, answer, inLesson }: NewsSlice): void {
    const { drawing: before, position } = this;
    [this.drawing, this.position] = [drawing, `${step}/${stepCount}`];
    // Before any event, whose listener may put another exercise in this one's place.
    if (answer) this.act.markSolved();
    if (before && before !== drawing)
      this.fire("epg-change", { graph: graphOf(drawing), paths: structuredClone(drawing.paths) });
    if (position && position !== this.position) this.fire("epg-step", { step, stepCount });
    if (answer && drawing.goal && !inLesson) {
      const { maxBends, monotonic } = drawing.goal;
      const paths = answer === "paths" ? structuredClone(drawing.paths) : null;
      this.fire("epg-solved", { answer, graph: graphOf(drawing), paths, maxBends, monotonic });
    }
  }

  private fire(type: string, detail: object): void {
    this.target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
