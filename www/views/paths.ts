/** The user's own paths: a button for each, and what is still wrong with them. */
import { html, nothing, type TemplateResult } from "lit";
import { activeVertex } from "../actions/paths.ts";
import { term } from "../dialogs/definition.ts";
import { makeExercise } from "../dialogs/make-exercise.ts";
import type { Lab } from "../state/lab.ts";
import { labelOf } from "../state/work.ts";
import { bendLimit, button, counted, pathName } from "./parts.ts";

/** Long lists are cut, since the grid and the graph mark every fault anyway. */
const MOST_FAULTS = 5;
const MOST_BUTTONS = 60;

export function pathButtons(lab: Lab): TemplateResult {
  const { labels, paths } = lab.work;
  const active = activeVertex(lab);
  const { colours } = lab.facts;
  return html`<div class="path-buttons" role="group" aria-label="Paths">
    ${labels.slice(0, MOST_BUTTONS).map((label, vertex) => {
      const drawn = Boolean(paths?.[vertex]?.length);
      const stroke = html`<svg viewBox="0 0 16 6" aria-hidden="true"><path d="M2 3h12" stroke="var(--epg-c${colours[vertex]})" /></svg>`;
      const choose = () => lab.select({ vertices: lab.ui.selection.vertices[0] === vertex ? [] : [vertex] });
      return button(lab, html`${stroke}${pathName(label)}`, choose, {
        class: drawn ? "chip" : "chip undrawn",
        pressed: vertex === active,
        label: `P${label}${drawn ? "" : ", not drawn yet"}`,
      });
    })}
  </div>`;
}

export function faultList(lab: Lab): TemplateResult {
  const { feedback } = lab.facts;
  if (!feedback) return html``;
  const name = (vertex: number) => pathName(labelOf(lab.work, vertex));
  const faults = [
    ...feedback.unwanted.map(
      ([u, v]) =>
        () =>
          html`${name(u)} and ${name(v)} share a grid edge but are not adjacent.`,
    ),
    ...feedback.overbent.map(
      (v) => () => html`${name(v)} has ${counted(feedback.bends[v] ?? 0, "bend")}: too many.`,
    ),
    ...feedback.descending.map((v) => () => html`${name(v)} descends, so it is not monotonic.`),
    ...feedback.missing.map(
      ([u, v]) =>
        () =>
          html`${name(u)} and ${name(v)} must share a grid edge.`,
    ),
  ];
  return html`<ul class="faults">
    ${faults.slice(0, MOST_FAULTS).map((fault) => html`<li>${fault()}</li>`)}
    ${faults.length > MOST_FAULTS ? html`<li>And ${faults.length - MOST_FAULTS} more.</li>` : nothing}
  </ul>`;
}

export function sandboxView(lab: Lab): TemplateResult {
  const { work } = lab;
  const { measures } = lab.facts.main.outline;
  if (!measures || work.ids.length === 0) {
    return html`<p>Drag along the grid to draw paths. Each becomes a vertex, and two that share a grid edge become
      adjacent: an ${term(lab, "epg", "EPG representation")} of the graph that forms.</p>`;
  }
  const best = lab.facts.summary.bends.upper ?? measures.maxBends;
  return html`${pathButtons(lab)}
    <p>${counted(work.ids.length, "path")} and ${counted(work.edges.length, "edge")}. Your paths have
      ${bendLimit(measures.maxBends)} and are ${measures.monotonic ? "" : "not "}all ${term(lab, "monotonic", "monotonic")}.</p>
    ${best < measures.maxBends && !lab.ui.verdictHidden ? html`<p>This graph can be done with ${bendLimit(best)}.</p>` : nothing}
    ${button(lab, "Make it an exercise", () => makeExercise(lab), { class: "tinted" })}`;
}
