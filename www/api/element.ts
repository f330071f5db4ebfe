/** The types of `epg-lab/element`. Importing that module defines `<epg-lab>`. */
import type { Graph, Path } from "./types.ts";

/** The element's events. They bubble, also out of shadow roots. */
export interface EpgLabEventMap {
  /** The graph or the user's own paths have changed. An empty path is one that is not drawn yet. */
  "epg-change": CustomEvent<{ graph: Graph; paths: Path[] | null }>;
  "epg-step": CustomEvent<{ step: number; stepCount: number }>;
  /** The student has drawn a solution, or rightly said that there is none. */
  "epg-solved": CustomEvent<{
    answer: "paths" | "impossible";
    graph: Graph;
    paths: Path[] | null;
    maxBends: number;
    monotonic: boolean;
  }>;
}

/** The `<epg-lab>` element. */
export interface EpgLabElement extends HTMLElement {
  /** Resolves when what the attributes ask for is on show; rejects with the reason if it cannot be. */
  readonly ready: Promise<void>;
  graph: Graph;
  /** The number of steps shown, from 0 to `stepCount`. */
  step: number;
  readonly stepCount: number;
  play(): void;
  pause(): void;
}

declare global {
  interface GlobalEventHandlersEventMap extends EpgLabEventMap {}

  interface HTMLElementTagNameMap {
    "epg-lab": EpgLabElement;
  }
}
