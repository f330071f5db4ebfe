import { html, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { messageOf } from "../errors.ts";
import { button } from "./parts.ts";

/** Stands in for the app when it cannot be drawn. The drawing is kept in JavaScript, so it outlives that. */
export function breakdownView(
  error: unknown,
  canUndo: boolean,
  act: Can<"redraw" | "undo" | "openDocument">,
): TemplateResult {
  const afresh = () => act.openDocument({ graph: { vertices: [], edges: [] } });
  return html`<div class="placeholder" role="alert"><p>${messageOf(error)} Your drawing is kept.</p>
    <div class="actions">${button("Try again", act.redraw, { class: "primary" })}
      ${button("Undo", act.undo, { class: "outlined", disabled: !canUndo })}
      ${button("Start afresh", afresh, { class: "outlined" })}</div></div>`;
}
