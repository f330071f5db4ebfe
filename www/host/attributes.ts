/** What the element's attributes ask for. */

import { catalogue } from "../content/catalogue.ts";
import { loadCourse, PAGE_IDS, taskDocument } from "../content/course.ts";
import { exampleDocument, FIRST_EXAMPLE } from "../content/examples.ts";
import { download } from "../engine/download.ts";
import { guard, type Reading, wasm } from "../engine/index.ts";
import { readAnyFormat } from "../engine/on-demand.ts";
import { mirrored } from "../model/graphs.ts";
import { PANELS, type Panel, type Range } from "../model/settings.ts";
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
  "steps",
  "persist",
  "panels",
  "autoplay",
  "theme",
];

const MODES = ["explore", "watch", "exercise", "figure"] as const;

export interface Source {
  stored: Stored;
  warnings: string[];
  /** Whether it is a state that the element had, to be shown as it was. */
  whole?: boolean;
}

async function read(data: Uint8Array, origin: string, name?: string): Promise<Source> {
  const result = await readAnyFormat(data, name, name === undefined ? "text" : undefined);
  if ("error" in result) throw new Error(`Could not read ${origin}: ${result.error.message}`);
  return sourceIn(result.reading, origin);
}

function sourceIn({ graphs, document, warnings, yUp }: Reading, origin: string): Source {
  const [graph = { vertices: [], edges: [] }, second] = graphs;
  const several = second ? [`Only the first graph of ${origin} is shown.`] : [];
  return {
    stored: document ?? { graph: yUp ? mirrored(graph) : graph },
    warnings: [...warnings, ...several],
  };
}

const TYPED = "the graph attribute";

function bytesOf(graph: string): Uint8Array {
  if (graph.trim() === "[object Object]")
    throw new Error(
      "The graph attribute has “[object Object]”: a framework such as React was given a graph object before " +
        "EPG Lab’s script had loaded. Pass JSON.stringify(graph), or import the script first.",
    );
  return new TextEncoder().encode(graph.trim());
}

/** The graph of a figure, unless it needs a download. */
export function sourceAtOnce(element: Element): Source | null {
  const [, graph, src, example] = SOURCE_ATTRIBUTES.map((name) => element.getAttribute(name));
  if (graph == null)
    return src == null ? { stored: exampleDocument(example ?? FIRST_EXAMPLE), warnings: [] } : null;
  const reading = guard(() => wasm.readIfPlain(bytesOf(graph)));
  return reading ? sourceIn(reading, TYPED) : null;
}

/** The graph that `lesson`, `graph`, `src` or `example` names, in that order of precedence. */
export async function sourceOf(element: Element): Promise<Source> {
  const [lesson, graph, src, example] = SOURCE_ATTRIBUTES.map((name) => element.getAttribute(name));
  if (lesson != null) {
    const id = oneOf("lesson", lesson, PAGE_IDS);
    await loadCourse();
    return { stored: taskDocument(id), warnings: [] };
  }
  if (graph != null) return read(bytesOf(graph), TYPED);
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

/** Frameworks write a flag that is off as "false". */
export function flagOf(element: Element, name: string): boolean | undefined {
  const value = element.getAttribute(name);
  return value === null ? undefined : value.trim().toLowerCase() !== "false";
}

export function rangeOf(element: Element): Range | null {
  const value = element.getAttribute("steps");
  if (value === null) return null;
  const [, first, last = first] = /^\s*(\d{1,9})\s*(?:[-–]\s*(\d{1,9})\s*)?$/.exec(value) ?? [];
  if (Number(first) <= Number(last)) return [Number(first), Number(last)];
  throw new Error(`The steps attribute has “${value}”, which is not a first and a last step, such as 3-9.`);
}

const modeNamed = (element: Element) =>
  element.hasAttribute("lesson")
    ? "lesson"
    : (element.getAttribute("mode")?.trim().toLowerCase() ?? "explore");

export const isFigure = (element: Element): boolean => modeNamed(element) === "figure";

/** Whether the author has fixed what the reader works on. */
export const isConfining = (element: Element): boolean => modeNamed(element) !== "explore";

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
  const mode = value === null ? null : oneOf("mode", value, MODES);
  const document = mode ? inMode(stored, mode === "figure" ? "watch" : mode) : stored;
  if (document.mode !== "exercise") return value === null ? document : { ...document, paths: undefined };
  const goal = stored.exercise ?? DEFAULT_GOAL;
  const maxBends = countOf(element, "max-bends") ?? goal.maxBends;
  const monotonic = flagOf(element, "monotonic") ?? goal.monotonic;
  return { ...document, exercise: { ...goal, maxBends, monotonic } };
}
