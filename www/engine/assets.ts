/**
 * Where the modules and the worker come from: files beside the script, or the script itself.
 * Bundlers find the files by the literal `new URL("./name", import.meta.url)`.
 */
import { download } from "./download.ts";
import { sharedAttempt } from "./shared-attempt.ts";

/** Set by the build. In the self-contained page: the modules and the course (gzip, then base64) and the worker's source. */
declare const INLINED: { page: string; library: string; course: string; worker: string } | null;

/** Whether this script runs in the self-contained page. */
export const selfContained = INLINED !== null;

/** The page's module, fetched once for all elements. */
export const pageBytes = sharedAttempt(() =>
  INLINED === null ? download(new URL("./epg-lab.wasm", import.meta.url)) : unpack(INLINED.page),
);

/** The library module, fetched once for all elements and workers. */
export const libraryBytes = sharedAttempt(() =>
  INLINED === null ? download(new URL("./epg-library.wasm", import.meta.url)) : unpack(INLINED.library),
);

/** The compiled course. */
export const courseBytes = (): Promise<ArrayBuffer> =>
  INLINED === null ? download(new URL("./epg-course.json", import.meta.url)) : unpack(INLINED.course);

function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const packed = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

let workerAddress: string | undefined;

/** An address that `new Worker` accepts. It must be of the page's origin, so other origins go through a blob. */
export function workerUrl(): string {
  const blob = (source: string) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const locate = () => {
    if (INLINED !== null) return blob(INLINED.worker);
    const url = new URL("./epg-worker.js", import.meta.url);
    return url.origin === self.origin ? url.href : blob(`importScripts(${JSON.stringify(url.href)})`);
  };
  workerAddress ??= locate();
  return workerAddress;
}
