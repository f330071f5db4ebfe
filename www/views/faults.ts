/** What is still wrong with the user's own paths. */
import { html, nothing, type TemplateResult } from "lit";
import type { Facts } from "../model/facts.ts";
import { counted, pathName } from "./parts.ts";

export interface FaultsSlice {
  readonly feedback: Facts["feedback"];
  readonly labels: readonly string[];
}

/** Long lists are cut, since the grid and the graph mark every fault anyway. */
const MOST_FAULTS = 5;

export function faultList({ feedback, labels }: FaultsSlice): TemplateResult {
  if (!feedback) return html``;
  const name = (vertex: number) => pathName(labels[vertex] ?? "");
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
