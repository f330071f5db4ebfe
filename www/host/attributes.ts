/** What the element's attributes ask for. */

import { catalogue } from "../content/catalogue.ts";
import { loadCourse, PAGE_IDS, taskDocument } from "../content/course.ts";
import { exampleDocument, FIRST_EXAMPLE } from "../content/examples.ts";
import { download } from "../engine/download.ts";
import { readAnyFormat } from "../engine/on-demand.ts";
import { mirrored } from "../model/drawing.ts";
import { PANELS, type Panel } from "../model/settings.ts";
import { DEFAULT_GOAL, inMode, type Stored } from "../model/stored.ts";

export const SOURCE_ATTRIBUTES = ["lesson", "graph", "src", "example"];
export const ATTRIBUTES = [
  ...SOURCE_ATTRIBUTES,
  "mode",
  "max-bends",
  "monotonic",
  "algorithm",
  "proof",
  "step",
  "panels",
  "autoplay",
  "theme",
];

const MODES = ["explore", "watch", "exercise"] as const;

export interface Source {
  stored: Stored;
  warnings: string[];
}

async function read(data: Uint8Array, origin: string, name?: string): Promise<Source> {
  const result = await readAnyFormat(data, name, name === undefined ? "text" : undefined);
  if ("error" in result) throw new Error(`Could not read ${origin}: ${result.error.message}`);
  const { graphs, document, warnings, yUp } = result.reading;
  const [graph = { vertices: [], edges: [] }, second] = graphs;
  const several = second ? [`Only the first graph of ${origin} is shown.`] : [];
  return {
    stored: document ?? { graph: yUp ? mirrored(graph) : graph },
    warnings: [...warnings, ...several],
  };
}

/** The graph that `lesson`, `graph`, `src` or `example` names, in that order of precedence. */
export async function sourceOf(element: Element): Promise<Source> {
  const [lesson, graph, src, example] = SOURCE_ATTRIBUTES.map((name) => element.getAttribute(name));
  if (lesson != null) {
    const id = oneOf("lesson", lesson, PAGE_IDS);
    await loadCourse();
    return { stored: taskDocument(id), warnings: [] };
  }
  if (graph != null) return read(new TextEncoder().encode(graph.trim()), "the graph attribute");
  if (src == null) return { stored: exampleDocument(example ?? FIRST_EXAMPLE), warnings: [] };
  const url = new URL(src, element.baseURI);
  return read(new Uint8Array(await download(url)), src, url.pathname);
}

function oneOf<T extends string>(name: string, value: string, allowed: readonly T[]): T {
  const found = allowed.find((option) => option === value.trim().toLowerCase());
  if (found) return found;
  throw new Error(`The ${name} attribute has “${value}”, which is not one of: ${allowed.join(", ")}.`);
}

export function countOf(element: Element, name: string): number | undefined {
  const value = element.getAttribute(name);
  if (value === null) return undefined;
  if (/^\s*\d{1,9}\s*$/.test(value)) return Number(value);
  throw new Error(`The ${name} attribute has “${value}”, which is not a whole number.`);
}

export function algorithmOf(element: Element): string | undefined {
  const value = element.getAttribute("algorithm");
  return value === null
    ? undefined
    : oneOf(
        "algorithm",
        value,
        catalogue().methods.map(({ id }) => id),
      );
}

export function proofOf(element: Element): "b" | "bm" | null {
  const value = element.getAttribute("proof");
  return value === null ? null : oneOf("proof", value, ["b", "bm"] as const);
}

export function panelsOf(element: Element): Set<Panel> {
  const names = element.getAttribute("panels")?.match(/[^\s,]+/g) ?? PANELS;
  return new Set(names.map((name) => oneOf("panels", name, PANELS)));
}

/** The document with the mode and the goal that the attributes give it. */
export function withMode(element: Element, stored: Stored): Stored {
  if (element.hasAttribute("lesson")) return stored;
  const value = element.getAttribute("mode");
  const document = value === null ? stored : inMode(stored, oneOf("mode", value, MODES));
  if (document.mode !== "exercise") return value === null ? document : { ...document, paths: undefined };
  const goal = stored.exercise ?? DEFAULT_GOAL;
  const maxBends = countOf(element, "max-bends") ?? goal.maxBends;
  const monotonic = element.hasAttribute("monotonic") || goal.monotonic;
  return { ...document, exercise: { ...goal, maxBends, monotonic } };
}
