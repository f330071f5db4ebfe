/** How the search for the bend numbers is going. */
import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import type { Limit } from "../engine/index.ts";
import { SEARCH_LIMIT_MS, type SearchStatus } from "../model/facts.ts";
import { button, type Content } from "./parts.ts";

export interface SearchSlice {
  readonly status: SearchStatus;
  /** Whether both numbers are known. */
  readonly settled: boolean;
  readonly limit: Limit | null;
}

export type SearchActions = Can<"cancelSearch" | "searchAgain">;

const TASKS: Readonly<Record<Extract<SearchStatus, { kind: "running" }>["task"], string>> = {
  bends: "Searching for paths with one bend",
  monotonicBends: "Searching for monotonic paths with one bend",
  twoMonotonicBends: "Searching for monotonic paths with two bends",
  shrinking: "Shrinking the subgraph that forces the bound",
};

/** Why the search has left a bound open, or what it is doing. */
export function searchStatus({ status, settled, limit }: SearchSlice, act: SearchActions): Content {
  const line = (text: string, extra: Content = nothing) =>
    html`<div class="search"><span>${text}</span>${extra}</div>`;
  if (status.kind === "running") {
    return line(
      `${TASKS[status.task]}…`,
      html`<progress max=${SEARCH_LIMIT_MS} value=${status.elapsedMs} aria-label="Time used"></progress>
        ${button("Cancel", act.cancelSearch)}`,
    );
  }
  if (settled) return nothing;
  const again = button("Search again", act.searchAgain);
  if (status.kind === "cancelled") return line("Search cancelled, so these are only bounds.", again);
  if (status.kind === "failed") return line(`The search could not run. ${status.reason}`, again);
  if (limit === "time") return line(`The search reached its limit of ${SEARCH_LIMIT_MS / 1000} seconds.`);
  if (limit === "size") return line("Only bounds: the search stops at 60 vertices in a component.");
  if (status.kind === "finished") return line("Only bounds: the search stops at two monotonic bends.");
  return nothing;
}
