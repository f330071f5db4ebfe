/** The types of `epg-lab/element`. Importing that module defines `<epg-lab>`. */
import type { Algorithm, Graph, Path } from "./types.ts";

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

/** The saved document, as plain JSON. */
export interface EpgLabState {
  format: "epg-lab";
  version: number;
  graph: Graph;
  [key: string]: unknown;
}

/** The tag's attributes, as a framework's template gives them. */
export interface EpgLabAttributes {
  lesson?: string;
  /** Text in any format that is read. For a `Graph`, pass `JSON.stringify(graph)`. */
  graph?: string;
  src?: string;
  example?: string;
  mode?: "explore" | "watch" | "exercise" | "figure";
  algorithm?: Algorithm | "best" | "best-monotonic";
  proof?: "b" | "bm";
  step?: number | `${number}`;
  steps?: `${number}-${number}` | `${number}`;
  "max-bends"?: number | `${number}`;
  monotonic?: boolean | "" | "true" | "false";
  autoplay?: boolean | "" | "true" | "false";
  panels?: string;
  theme?: "light" | "dark" | "inherit";
  persist?: string;
}

/** The `<epg-lab>` element. */
export interface EpgLabElement extends HTMLElement {
  /** Resolves when what the attributes ask for is on show; rejects with the reason if it cannot be. */
  readonly ready: Promise<void>;
  graph: Graph;
  /** The whole document; `null` until the element is ready. */
  state: EpgLabState | null;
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
