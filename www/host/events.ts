import type { Reader } from "../app/app.ts";
import type { Drawing } from "../model/drawing.ts";
import { graphOf } from "../model/graphs.ts";
import type { Scene } from "../model/scene.ts";

/** Tells the host page what has changed since it was last told. */
export class Announcer {
  private told: { drawing: Drawing; position: string; solved: Scene | null } | null = null;

  constructor(private readonly target: EventTarget) {}

  update(read: Reader): void {
    if (read.drafting()) return;
    const [told, drawing, solved, position] = [this.told, read.drawing(), read.solved(), read.position()];
    // Before any event, whose listener may change the state.
    this.told = { drawing, position: JSON.stringify(position), solved };
    const drawn = (of: Drawing) => ({ graph: graphOf(of), paths: structuredClone(of.paths) });
    if (told && told.drawing !== drawing) this.fire("epg-change", drawn(drawing));
    if (told && told.position !== JSON.stringify(position)) this.fire("epg-step", position);
    if (!solved || solved === told?.solved) return;
    const answer = solved.task?.replies.at(-1)?.kind === "impossible" ? "impossible" : "paths";
    const { graph, paths } = drawn(solved.drawing);
    this.fire("epg-solved", { answer, graph, paths: answer === "paths" ? paths : null, ...solved.goal });
  }

  private fire(type: string, detail: object): void {
    this.target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
