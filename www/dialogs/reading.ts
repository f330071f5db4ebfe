/** Questions and answers that reading a file can lead to. */
import { html } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import type { DrawnGraph } from "../engine/index.ts";
import type { LargeGraph } from "../engine/jobs.ts";
import type { Frozen } from "../frozen.ts";
import type { Alternative } from "../model/preview.ts";
import { on } from "../views/events.ts";
import { button, counted, iconButton } from "../views/parts.ts";
import { alternativeCards, sizeOf, smallPicture } from "../views/preview.ts";
import type { Dialog } from "./dialog.ts";
import { saveFile } from "./files.ts";

const PAGE = 12;

export function progressDialog(name: string | undefined, stage: () => string): Dialog {
  return {
    title: `Reading ${name ?? "the graph"}`,
    kind: "form",
    content: () => html`<p role="status">${stage()}…</p><progress aria-label="Reading"></progress>`,
  };
}

export function formatDialog(
  question: string,
  alternatives: Frozen<Alternative[]>,
  act: Can<"chooseFormat">,
): Dialog {
  return {
    title: "Which is it?",
    kind: "form",
    content: () =>
      html`<p class="problem">${question}</p>${alternativeCards(alternatives, act.chooseFormat)}`,
  };
}

export function graphsDialog(graphs: Frozen<DrawnGraph[]>, act: Can<"chooseGraph">): Dialog {
  let first = 0;
  const card = (graph: Frozen<DrawnGraph>, offset: number) => {
    const { vertices, edges } = graph;
    const index = first + offset;
    const content = html`${smallPicture(graph)}<b>Graph ${index + 1}</b><small>${sizeOf(vertices.length, edges.length)}</small>`;
    return button(content, () => act.chooseGraph(index), { class: "card" });
  };
  const turn = (to: number) => () => {
    first = to;
  };
  const jump = on((event: Event) => {
    const wanted = (event.target as HTMLInputElement).valueAsNumber;
    if (wanted >= 1 && wanted <= graphs.length) first = Math.floor(wanted) - 1;
  });
  return {
    title: `Pick one of ${counted(graphs.length, "graph")}`,
    kind: "examples",
    content:
      () => html`<div class="cards">${memo([first], () => graphs.slice(first, first + PAGE).map(card))}</div>
      <div class="row">
        ${iconButton("back", "Earlier graphs", turn(Math.max(0, first - PAGE)), { disabled: first === 0 })}
        <label class="field">From <input type="number" min="1" .value=${String(first + 1)} @change=${jump}></label>
        ${iconButton("forward", "Later graphs", turn(first + PAGE), { disabled: first + PAGE >= graphs.length })}
      </div>`,
  };
}

export function largeGraphDialog(large: Frozen<LargeGraph>): Dialog {
  const { download, verdict } = large;
  return {
    title: "Too large to draw",
    kind: "form",
    content:
      () => html`<p>${sizeOf(large.order, large.size)}: more than the page draws. Here is its verdict.</p>
      <p class="verdict">${verdict.class}
        <span class="number"><i>b</i> ${verdict.bends}</span>
        <span class="number"><i>b</i><sup>m</sup> ${verdict.monotonicBends}</span></p>
      ${large.warnings.map((warning) => html`<p class="warn">${warning}</p>`)}
      <div class="actions">${
        download
          ? button("Download the paths", () => saveFile("paths.json", download), { class: "primary" })
          : "No construction applies to it, so there are no paths to download."
      }</div>`,
  };
}
