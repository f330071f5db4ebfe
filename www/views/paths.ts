/** The user's own paths: a button for each, and what they amount to in the sandbox. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Facts } from "../model/facts.ts";
import type { Work } from "../model/work.ts";
import { brief } from "./feedback.ts";
import { button, pathName } from "./parts.ts";
import { term } from "./term.ts";

export interface PathsSlice extends Pick<Work, "labels" | "paths"> {
  readonly colours: ArrayLike<number>;
  readonly active: number | null;
  readonly selected: number | undefined;
}

export interface SandboxSlice {
  readonly paths: PathsSlice;
  readonly feedback: Facts["feedback"];
  readonly verdictHidden: boolean;
}

const MOST_BUTTONS = 60;

export function pathButtons(slice: PathsSlice, act: Can<"select">): TemplateResult {
  const { labels, paths, colours, active, selected } = slice;
  return html`<div class="path-buttons" role="group" aria-label="Paths">
    ${labels.slice(0, MOST_BUTTONS).map((label, vertex) => {
      const drawn = Boolean(paths?.[vertex]?.length);
      const stroke = html`<svg viewBox="0 0 16 6" aria-hidden="true"><path d="M2 3h12" stroke="var(--epg-c${colours[vertex]})" /></svg>`;
      const choose = () => act.select({ vertices: selected === vertex ? [] : [vertex] });
      return button(html`${stroke}${pathName(label)}`, choose, {
        class: drawn ? "chip" : "chip undrawn",
        pressed: vertex === active,
        label: `P${label}${drawn ? "" : ", not drawn yet"}`,
      });
    })}
  </div>`;
}

export function sandboxView(
  { paths, feedback, verdictHidden }: SandboxSlice,
  act: Can<"select" | "showExerciseMaker">,
): TemplateResult {
  if (!feedback || paths.labels.length === 0) {
    return html`<p>Drag along the grid to draw paths. Each becomes a vertex, and two that share a grid edge become
      adjacent: an ${term("epg", "EPG representation")} of the graph that forms.</p>`;
  }
  return html`${pathButtons(paths, act)}
    <p>${brief(feedback)}</p>
    ${feedback.fewer && !verdictHidden ? html`<p>${feedback.fewer}</p>` : nothing}
    ${button("Make it an exercise", () => act.showExerciseMaker("shown"), { class: "tinted" })}`;
}
