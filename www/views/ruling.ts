import { html, nothing, type TemplateResult } from "lit";
import type { Ruling } from "../model/task.ts";
import { icon, rich } from "./parts.ts";

/** With `given`, the answer is not the student's, and so earns no praise. */
export function rulingView(ruling: Ruling, given: boolean, colours: ArrayLike<number>): TemplateResult {
  const verdict = ruling.right
    ? html`<b class="good">${icon("check")}Right.</b>`
    : html`<b class="bad">${icon("close")}No.</b>`;
  return html`${given ? nothing : verdict} ${rich(ruling.text, colours)}`;
}
