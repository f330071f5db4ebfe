/** What the page asks of the library module on its own thread. */
import {
  type Collection,
  collection,
  type Exhibit,
  encodeLink,
  familyMember,
  type ReadResult,
  readFile,
  writeGraph,
} from "../../build/library.js";
import { libraryBytes } from "./assets.ts";
import { type Document, type Drawing, type Format, guard, wasm } from "./index.ts";
import * as library from "./library.ts";
import { sharedAttempt } from "./shared-attempt.ts";

/** Loads the library module, once for all elements. */
export const loadLibrary = sharedAttempt(async () => library.start(await libraryBytes()));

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
export async function graphFile(graph: Drawing, format: Format): Promise<string> {
  await loadLibrary();
  return library.guard(() => writeGraph(graph, format));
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
