import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { type Content, choice } from "./parts.ts";

const PLACES = [
  ["learn", "Learn"],
  ["explore", "Explore"],
  ["practise", "Practise"],
] as const;

export interface HeaderSlice {
  /** `null` in a lecture. */
  readonly place: (typeof PLACES)[number][0] | null;
  readonly ownsPage: boolean;
  readonly presenting: boolean;
  readonly confined: boolean;
}

export function headerView(
  { place, confined, presenting, ownsPage }: HeaderSlice,
  verdict: TemplateResult,
  tools: Content,
  act: Can<"goTo" | "learn">,
): TemplateResult {
  const logo = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M2 14h7q3 0 3-3V3" /><path d="M2 20h20" /></svg>`;
  const go = (to: typeof place) =>
    to === "learn" ? act.learn() : act.goTo(to === "practise" ? "choosing" : "explore");
  return html`<div class="top">
    <div class=${presenting ? "spoken" : "brand"} role=${ownsPage ? "heading" : nothing}
      aria-level=${ownsPage ? 1 : nothing}>${logo}<span>EPG Lab</span></div>
    ${confined || presenting ? nothing : choice("Place", PLACES, place, go)}
    ${verdict}
    <div class="tools">${tools}</div>
  </div>`;
}
