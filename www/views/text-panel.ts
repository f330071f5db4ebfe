import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Can } from "../actions/index.ts";
import { type Format, guard, wasm } from "../engine/index.ts";
import { type Drawing, requireDrawable } from "../model/drawing.ts";
import { graphOf } from "../model/graphs.ts";
import { type Preview, previewOf } from "../model/preview.ts";
import { on, typedIn } from "./events.ts";
import { previewText } from "./preview.ts";

/** The graph as text. Typing changes the drawing, and drawing rewrites the text. */
export class TextPanel {
  private text = "";
  /** What the text was read as, if the user has typed it. */
  private preview: Preview | null = null;
  /** The graph that `text` was last in step with. */
  private source: Drawing | null = null;

  constructor(
    private readonly drawing: () => Drawing,
    private readonly act: Can<"retype">,
  ) {}

  view(): TemplateResult {
    const drawing = this.drawing();
    if (this.source?.edges !== drawing.edges || this.source.labels !== drawing.labels) {
      this.text = guard(() => wasm.writeTyped(graphOf(drawing)));
      [this.source, this.preview] = [drawing, null];
    }
    const { preview } = this;
    return html`<div class="text-panel">
      <textarea aria-label="The graph as text" spellcheck="false" autocapitalize="off" .value=${live(this.text)}
        placeholder="a-b, b-c, c-a" aria-invalid=${preview !== null && "error" in preview}
        @input=${on((event) => this.read(typedIn(event), "text"))}></textarea>
      <div role="status">
        ${preview ? previewText(preview, (format) => this.read(this.text, format)) : nothing}
      </div>
      <p class="hint">Type edges such as a-b or 1-2-3-1, or paste any graph file.</p>
    </div>`;
  }

  private async read(text: string, format: Format): Promise<void> {
    this.text = text;
    const preview = await previewOf(text, format);
    if (this.text !== text) return;
    this.preview = preview;
    if ("error" in preview) return;
    const [graph = { vertices: [], edges: [] }] = preview.reading.graphs;
    requireDrawable(graph.vertices.length, graph.edges.length);
    this.act.retype(graph);
    this.source = this.drawing();
  }
}
