import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Can } from "../actions/index.ts";
import { guard, wasm } from "../engine/index.ts";
import { readAnyFormat } from "../engine/on-demand.ts";
import { toDrawing } from "../model/drawing.ts";
import { requireDrawable, type Work } from "../model/work.ts";
import { on, typedIn } from "./events.ts";

/** The graph as text. Typing changes the drawing, and drawing rewrites the text. */
export class TextPanel {
  private text = "";
  private problem = "";
  private warnings: readonly string[] = [];
  /** The graph that `text` was last in step with. */
  private source: Work | null = null;

  constructor(
    private readonly work: () => Work,
    private readonly act: Can<"retype">,
  ) {}

  view(): TemplateResult {
    const work = this.work();
    if (this.source?.edges !== work.edges || this.source.labels !== work.labels) {
      this.text = guard(() => wasm.writeTyped(toDrawing(work)));
      [this.source, this.problem, this.warnings] = [work, "", []];
    }
    return html`<div class="text-panel">
      <textarea aria-label="The graph as text" spellcheck="false" autocapitalize="off" .value=${live(this.text)}
        placeholder="a-b, b-c, c-a" aria-invalid=${this.problem !== ""}
        @input=${on((event) => this.read(typedIn(event)))}></textarea>
      <div role="status">
        ${this.problem ? html`<p class="bad">${this.problem}</p>` : nothing}
        ${this.warnings.map((warning) => html`<p class="warn">${warning}</p>`)}
      </div>
      <p class="hint">Type edges such as a-b or 1-2-3-1, or paste any graph file.</p>
    </div>`;
  }

  private async read(text: string): Promise<void> {
    this.text = text;
    const result = await readAnyFormat(new TextEncoder().encode(text), undefined, "text");
    if (this.text !== text) return;
    if ("error" in result) {
      [this.problem, this.warnings] = [result.error.message, []];
      return;
    }
    const [graph = { vertices: [], edges: [] }, ...others] = result.reading.graphs;
    requireDrawable(graph.vertices.length, graph.edges.length);
    const several = others.length > 0 ? ["Only the first graph is shown; Open lets you pick another."] : [];
    [this.problem, this.warnings] = ["", [...result.reading.warnings, ...several]];
    this.act.retype(graph);
    this.source = this.work();
  }
}
