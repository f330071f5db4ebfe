/** What the page asks of the library module on its own thread. */
import {
  beamerDeck,
  beamerFrames,
  type Collection,
  collection,
  type Exhibit,
  encodeLink,
  familyMember,
  type Generated,
  generateExercise,
  predictionStanding,
  questionStanding,
  type ReadResult,
  readFile,
  writeFigure,
  writeGraph,
} from "../../build/library.js";
import { libraryBytes } from "./assets.ts";
import {
  type Document,
  type DrawnGraph,
  type FigureFormat,
  type Format,
  guard,
  type Standing,
  wasm,
} from "./index.ts";
import * as library from "./library.ts";
import { sharedAttempt } from "./shared-attempt.ts";

let isLoaded = false;

/** Loads the library module, once for all elements. */
export const loadLibrary = sharedAttempt(async () => {
  await library.start(await libraryBytes());
  isLoaded = true;
});

export const hasLibrary = (): boolean => isLoaded;

/** Reads a small file on this thread. All but plain typed edges and our own document fetch the library module. */
export async function readAnyFormat(
  data: Uint8Array,
  fileName?: string,
  choice?: Format,
): Promise<ReadResult> {
  const reading = choice === undefined || choice === "text" ? guard(() => wasm.readIfPlain(data)) : null;
  if (reading) return { reading };
  await loadLibrary();
  return library.guard(() => readFile(data, fileName, choice));
}

/** A share link's fragment, without the "#". Await {@link loadLibrary} first. */
export function linkFragment(stored: Document): string {
  return library.guard(() => encodeLink(stored));
}

/** A graph as the text of a file. */
export async function graphFile(graph: DrawnGraph, format: Format): Promise<string> {
  await loadLibrary();
  return library.guard(() => writeGraph(graph, format));
}

/** The text of a file with a run's `contents`. Await {@link loadLibrary} first. */
export function figureFile(
  contents: Uint8Array,
  format: FigureFormat,
  title: string,
  link: string | null,
): string {
  return library.guard(() => writeFigure(contents, format, title, link));
}

/** The Beamer frames of a lecture's scene. Await {@link loadLibrary} first. */
export function deckFrames(title: string, note: string, contents: Uint8Array): string {
  return library.guard(() => beamerFrames(title, note, contents));
}

/** The document round the frames of all scenes. */
export function deckFile(title: string, frames: readonly string[], link: string | null): string {
  return library.guard(() => beamerDeck(title, frames.join("\n"), link));
}

/** The gallery's graphs beyond the paper's. */
export async function galleryCollection(): Promise<Collection> {
  await loadLibrary();
  return library.guard(collection);
}

/** A member of one of the gallery's families. Await {@link galleryCollection} first. */
export function memberOfFamily(family: number, value: number, seed: number): Exhibit {
  return library.guard(() => familyMember(family, value, seed));
}

/** The generated exercise with this id. This and the two below need {@link loadLibrary} first. */
export const exerciseWithId = (id: string): Generated => library.guard(() => generateExercise(id));

export const standingOfQuestion = (id: string, replies: string[]): Standing =>
  library.guard(() => questionStanding(id, replies));

export function standingOfPrediction(
  graph: { readonly labels: readonly string[]; readonly edges: readonly (readonly number[])[] },
  method: string,
  [first, last]: readonly [number, number],
  replies: string[],
): Standing {
  const ends = Uint32Array.from(graph.edges.flat());
  return library.guard(() => predictionStanding([...graph.labels], ends, method, first, last, replies));
}
