import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Drawing, guard, wasm } from "../engine/index.ts";
import { readAnyFormat } from "../engine/on-demand.ts";
import { fromDrawing, tidyPoints, toDrawing } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { pointOf, requireDrawable, type Work } from "../state/work.ts";
import { typedIn } from "./parts.ts";

/** The work with the typed graph. Vertices that keep their label keep their colour, and their place if none is new. */
function retyped(work: Work, graph: Drawing): Work {
  const fresh = fromDrawing(graph);
  if (graph.vertices.some(({ x }) => x != null)) return fresh;
  const place = new Map(work.labels.map((label, vertex) => [label, vertex]));
  const olds = fresh.labels.map((label) => {
    const old = place.get(label);
    place.delete(label);
    return old;
  });
  const ids = fresh.ids.map((id, vertex) => work.ids[olds[vertex] ?? -1] ?? id);
  const near = olds.map((old, vertex) => (old === undefined ? pointOf(fresh, vertex) : pointOf(work, old)));
  const points = olds.includes(undefined) ? tidyPoints(ids.length, fresh.edges, near) : near;
  return { ...work, ids, labels: fresh.labels, edges: fresh.edges, points };
}

/** The graph as text. Typing changes the drawing, and drawing rewrites the text. */
export class TextPanel {
  private text = "";
  private problem = "";
  private warnings: readonly string[] = [];
  /** The graph that `text` was last in step with. */
  private source: Work | null = null;

  constructor(private readonly lab: Lab) {}

  view(): TemplateResult {
    const { lab } = this;
    const { work } = lab;
    if (this.source?.edges !== work.edges || this.source.labels !== work.labels) {
      this.text = guard(() => wasm.writeTyped(toDrawing(work)));
      [this.source, this.problem, this.warnings] = [work, "", []];
    }
    return html`<div class="text-panel">
      <textarea aria-label="The graph as text" spellcheck="false" autocapitalize="off" .value=${live(this.text)}
        placeholder="a-b, b-c, c-a" aria-invalid=${this.problem !== ""}
        @input=${lab.on((event) => this.read(typedIn(event)))}></textarea>
      <div role="status">
        ${this.problem ? html`<p class="bad">${this.problem}</p>` : nothing}
        ${this.warnings.map((warning) => html`<p class="warn">${warning}</p>`)}
      </div>
      <p class="hint">Type edges such as a-b or 1-2-3-1, or paste any graph file.</p>
    </div>`;
  }

  private async read(text: string): Promise<void> {
    const { lab } = this;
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
    lab.commit(retyped(lab.work, graph), "", "fit");
    lab.select({});
    this.source = lab.work;
  }
}
