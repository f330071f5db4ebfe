/** What the page asks of the library module on its own thread. */
import { encodeLink, readFile } from "../../build/library.js";
import { libraryBytes } from "./assets.ts";
import { type Document, type Format, guard, type ReadResult, wasm } from "./index.ts";
import * as library from "./library.ts";
import { sharedAttempt } from "./shared-attempt.ts";

/** Loads the library module, once for all elements. */
export const loadLibrary = sharedAttempt(async () => library.start(await libraryBytes()));

/** Reads a small file on this thread. Formats other than typed text and our document fetch the library module. */
export async function readAnyFormat(
  data: Uint8Array,
  fileName?: string,
  choice?: Format,
): Promise<ReadResult> {
  const own = guard(() => wasm.readOwnFormats(data, fileName, choice));
  if (own) return own;
  await loadLibrary();
  return library.guard(() => readFile(data, fileName, choice));
}

/** A share link's fragment, without the "#". Await {@link loadLibrary} first. */
export function linkFragment(stored: Document): string {
  return library.guard(() => encodeLink(stored));
}
