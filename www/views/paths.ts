/** The user's own paths: a button for each, and what they amount to in the sandbox. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Facts } from "../model/facts.ts";
import { brief } from "./feedback.ts";
import { button } from "./parts.ts";
import { term } from "./term.ts";

export interface PathsSlice extends Pick<Drawing, "labels" | "paths"> {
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
      const choose = () => act.select({ vertices: selected === vertex ? [] : [vertex] });
      return button(html`<span class="disc hue-${colours[vertex]}" translate="no">${label}</span>`, choose, {
        class: drawn ? "square" : "square undrawn",
        pressed: vertex === active,
        label: `Path ${label}${drawn ? "" : ", not drawn yet"}`,
      });
    })}
  </div>`;
}

export function sandboxView(
  { paths, feedback, verdictHidden }: SandboxSlice,
  act: Can<"select" | "showExerciseMaker" | "goTo">,
): TemplateResult {
  const back = button("Back to the graph", () => act.goTo("explore"), { class: "outlined" });
  if (!feedback || paths.labels.length === 0) {
    return html`<h3>Sandbox</h3><p>Drag along the grid to draw paths. Each becomes a vertex, and two that share a grid edge become
      adjacent: an ${term("epg", "EPG representation")} of the graph that forms.</p>
      <div class="actions">${back}</div>`;
  }
  return html`<h3>Sandbox</h3>
    <p>${brief(feedback)}</p>
    ${pathButtons(paths, act)}
    ${feedback.fewer && !verdictHidden ? html`<p>${feedback.fewer}</p>` : nothing}
    <div class="actions">
      ${button("Make it an exercise", act.showExerciseMaker, { class: "tinted" })}${back}
    </div>`;
}
