import { readFile } from "../../build/library.js";
import { libraryBytes } from "./assets.ts";
import { type Format, guard, type ReadResult, wasm } from "./index.ts";
import * as library from "./library.ts";
import { sharedAttempt } from "./shared-attempt.ts";

const loadLibrary = sharedAttempt(async () => library.start(await libraryBytes()));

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
