/** Questions and answers that reading a file can lead to. */
import { html, nothing } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { saveFile } from "../actions/files.ts";
import { type Drawing, type Format, guard, type ReadError, wasm } from "../engine/index.ts";
import type { LargeGraph } from "../engine/jobs.ts";
import { pictureNode } from "../stage/shapes.ts";
import type { Lab } from "../state/lab.ts";
import { thumbnail } from "../state/pictures.ts";
import { button, counted, iconButton } from "../views/parts.ts";
import { classOf, rangeText } from "../views/verdict.ts";

const PAGE = 12;
const LARGEST_THUMBNAIL = 300;

const sizeOf = (order: number, size: number) =>
  `${counted(order, "vertex", "vertices")}, ${counted(size, "edge")}`;

export function askForFormat(
  lab: Lab,
  { message, choices }: ReadError,
  read: (format: Format) => unknown,
): void {
  const option = (format: Format) =>
    button(
      lab,
      guard(() => wasm.formatTitle(format)),
      () => read(format),
      { class: "outlined" },
    );
  lab.setDialog({
    title: "Which is it?",
    kind: "form",
    content: () => html`<p>${message}</p><div class="actions">${choices.map(option)}</div>`,
  });
}

export function pickGraph(lab: Lab, graphs: readonly Drawing[], open: (graph: Drawing) => void): void {
  let first = 0;
  const card = (graph: Drawing, offset: number) => {
    const { vertices, edges } = graph;
    const picture = vertices.length <= LARGEST_THUMBNAIL ? pictureNode(thumbnail(graph)) : nothing;
    const content = html`${picture}<b>Graph ${first + offset + 1}</b><small>${sizeOf(vertices.length, edges.length)}</small>`;
    return button(lab, content, () => open(graph), { class: "card" });
  };
  const turn = (to: number) => () => {
    first = to;
  };
  const jump = lab.on((event: Event) => {
    const wanted = (event.target as HTMLInputElement).valueAsNumber;
    if (wanted >= 1 && wanted <= graphs.length) first = Math.floor(wanted) - 1;
  });
  lab.setDialog({
    title: `Pick one of ${counted(graphs.length, "graph")}`,
    kind: "examples",
    content:
      () => html`<div class="cards">${memo([first], () => graphs.slice(first, first + PAGE).map(card))}</div>
      <div class="row">
        ${iconButton(lab, "back", "Earlier graphs", turn(Math.max(0, first - PAGE)), { disabled: first === 0 })}
        <label class="field">From <input type="number" min="1" .value=${String(first + 1)} @change=${jump}></label>
        ${iconButton(lab, "forward", "Later graphs", turn(first + PAGE), { disabled: first + PAGE >= graphs.length })}
      </div>`,
  });
}

export function showLarge(lab: Lab, large: LargeGraph): void {
  const { download } = large;
  lab.setDialog({
    title: "Too large to draw",
    kind: "form",
    content:
      () => html`<p>${sizeOf(large.order, large.size)}: more than the page draws. Here is its verdict.</p>
      <p class="verdict">${classOf(large).text}
        <span class="number"><i>b</i> ${rangeText(large.bends)}</span>
        <span class="number"><i>b</i><sup>m</sup> ${rangeText(large.monotonicBends)}</span></p>
      ${large.warnings.map((warning) => html`<p class="warn">${warning}</p>`)}
      <div class="actions">${
        download
          ? button(lab, "Download the paths", () => saveFile("paths.json", download), { class: "primary" })
          : "No construction applies to it, so there are no paths to download."
      }</div>`,
  });
}
