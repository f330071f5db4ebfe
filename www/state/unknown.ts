/** What a later release has put in a document: naming it, and carrying it along unchanged. */
import { bookmarkOf } from "../content/course.ts";
import type { Unknown } from "../engine/index.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Carried, Field, Scene } from "../model/scene.ts";
import { LAYER_NAMES, NOTHING_UNKNOWN, type Stored } from "../model/stored.ts";

/** Settings whose value may be unknown, and what the notice calls them. */
const SETTINGS = new Map([
  ["mode", "mode"],
  ["algorithm", "algorithm"],
  ["compare", "algorithm"],
  ["lesson", "lesson"],
]);

const MOST_NAMED = 12;
const LONGEST_NAME = 40;

const unknownLayers = ({ layers = [] }: Stored) =>
  layers.filter((name) => !Object.values<string>(LAYER_NAMES).includes(name));

const field = (key: string, value: unknown): [string, string] => [key, JSON.stringify(value)];

/** Rust has set aside all that it can tell to be unknown. It does not know the pages of the course. */
function unknownOf(stored: Stored): Unknown {
  const { unknown = NOTHING_UNKNOWN, lesson, page } = stored;
  if (bookmarkOf(stored)) return unknown;
  return { ...unknown, document: [...unknown.document, field("lesson", page ?? lesson)] };
}

/** The document as it can be shown. With an unknown mode or lesson, its content decides the mode. */
export function understood(stored: Stored): Stored {
  const unknown = unknownOf(stored);
  const has = (key: string) => unknown.document.some(([other]) => other === key);
  const outside = { ...stored, lesson: null, page: null, unknown };
  const isLost = stored.mode === "tour" && has("lesson");
  if (!isLost && !has("mode")) return has("lesson") ? outside : { ...stored, unknown };
  const document = [...unknown.document];
  const lesson = has("lesson") ? null : (stored.page ?? stored.lesson);
  if (isLost) document.push(field("mode", "tour"));
  if (lesson != null) document.push(field("lesson", lesson));
  return { ...outside, mode: stored.exercise ? "exercise" : "explore", unknown: { ...unknown, document } };
}

/** What the scene must carry of an `understood` document. `ids` are those of its vertices. */
export function carriedOf(stored: Stored, { ids }: Drawing): Carried {
  const { vertices, ...unknown } = unknownOf(stored);
  return {
    ...unknown,
    vertices: new Map(vertices.map((fields, vertex) => [ids[vertex] ?? -1, fields])),
    layers: unknownLayers(stored),
    unused: unknown.exercise.length > 0 ? (stored.exercise ?? null) : null,
  };
}

/** The scene without the unknown value of a setting that the user has now chosen. */
export function withoutCarried(scene: Scene, key: string): Scene {
  const { carried } = scene;
  return {
    ...scene,
    carried: carried && { ...carried, document: carried.document.filter(([own]) => own !== key) },
  };
}

/** Puts back what the scene carries. An unknown value of a switch gives way once the user has set that switch. */
export function withCarried({ carried, drawing: { ids } }: Scene, stored: Stored): Stored {
  if (!carried) return stored;
  const isSet = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const set = Object.entries(stored).flatMap(([key, value]) =>
    isSet(value) && !SETTINGS.has(key) ? [key] : [],
  );
  const copy = (fields: readonly Field[] = []) => fields.map(([key, json]): [string, string] => [key, json]);
  return {
    ...stored,
    layers: [...(stored.layers ?? []), ...carried.layers],
    exercise: stored.exercise ?? carried.unused,
    unknown: {
      document: copy(carried.document).filter(([key]) => !set.includes(key)),
      graph: copy(carried.graph),
      vertices: carried.vertices.size > 0 ? ids.map((id) => copy(carried.vertices.get(id))) : [],
      exercise: copy(carried.exercise),
    },
  };
}

function quoted(name: string): string {
  const characters = [...name];
  return `“${characters.slice(0, LONGEST_NAME).join("")}${characters.length > LONGEST_NAME ? "…" : ""}”`;
}

function namesIn(stored: Stored): string[] {
  const { document, graph, vertices, exercise } = unknownOf(stored);
  const fields = (own: readonly Field[], place: string) =>
    own.map(([key]) => `the field ${quoted(key)} of ${place}`);
  return [
    ...document.map(([key, json]) => {
      const setting = SETTINGS.get(key);
      if (!setting) return `the field ${quoted(key)}`;
      return `the ${setting} ${quoted(json.startsWith('"') ? JSON.parse(json) : json)}`;
    }),
    ...unknownLayers(stored).map((name) => `the layer ${quoted(name)}`),
    ...fields(graph, "the graph"),
    ...fields(vertices.flat(), "a vertex"),
    ...fields(exercise, "the exercise"),
  ];
}

/** The lines of a notice that names what is unknown in documents as they were read; none if nothing is. */
export function unknownNotice(documents: readonly Stored[]): string[] {
  const names = [...new Set(documents.flatMap(namesIn))];
  if (names.length === 0) return [];
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  const list = new Intl.ListFormat("en-GB").format([...names.slice(0, MOST_NAMED), ...more]);
  return [
    `This version of EPG Lab does not know ${list}.`,
    "The rest is shown. Nothing is lost when you save or share.",
  ];
}
