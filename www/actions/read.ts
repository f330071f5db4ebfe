/** Reading what the user opens, drops or pastes. A failure leaves the drawing alone. */
import { html } from "lit";
import { askForFormat, pickGraph, showLarge } from "../dialogs/reading.ts";
import { type Drawing, type Format, type Reading, wasm } from "../engine/index.ts";
import { readInBackground } from "../engine/jobs.ts";
import { readAnyFormat } from "../engine/on-demand.ts";
import { mirrored } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { DRAWING_LIMIT, fitsThePage } from "../state/work.ts";
import { openDocument, openGraph } from "./open.ts";

/** Input up to this size is read on the spot; a worker would take longer to start. */
const SMALL_INPUT = 100_000;

export const isDrawable = ({ vertices, edges }: Drawing): boolean =>
  fitsThePage(vertices.length, edges.length);

/** Reads in a worker behind a dialog that shows progress; `null` if the user closes it. */
async function readPatiently(lab: Lab, data: Uint8Array, name?: string, format?: Format) {
  const job = new AbortController();
  let stage = "Starting";
  lab.setDialog({
    title: `Reading ${name ?? "the graph"}`,
    kind: "form",
    content: () => html`<p role="status">${stage}…</p><progress aria-label="Reading"></progress>`,
    closed: () => job.abort(),
  });
  try {
    return await readInBackground(data, name, format, {
      maxVertices: DRAWING_LIMIT.vertices,
      maxEdges: DRAWING_LIMIT.edges,
      signal: job.signal,
      onProgress: (next) => {
        stage = next;
        lab.changed();
      },
    });
  } catch (error) {
    if (job.signal.aborted) return null;
    throw error;
  } finally {
    if (!job.signal.aborted) lab.setDialog(null);
  }
}

function openReading(lab: Lab, { graphs, document, warnings, yUp }: Reading): void {
  const open = (graph: Drawing) => {
    if (document) openDocument(lab, document);
    else openGraph(lab, yUp ? mirrored(graph) : graph);
    lab.desk.touched = true;
    lab.setDialog(null);
    if (warnings.length > 0) lab.notify("warning", ...warnings);
  };
  const [first, second] = graphs;
  if (!first) throw new Error("There is no graph in it.");
  if (second) pickGraph(lab, graphs, open);
  else open(first);
}

export async function readData(lab: Lab, data: Uint8Array, name?: string, format?: Format): Promise<void> {
  const quick = data.length <= SMALL_INPUT ? await readAnyFormat(data, name, format) : null;
  const settled = quick && ("error" in quick || quick.reading.graphs.every(isDrawable));
  const result = settled ? quick : await readPatiently(lab, data, name, format);
  if (!result) return;
  if ("reading" in result) openReading(lab, result.reading);
  else if ("large" in result) showLarge(lab, result.large);
  else if (result.error.choices.length > 0) {
    askForFormat(lab, result.error, (chosen) => readData(lab, data, name, chosen));
  } else throw new Error(`Could not read ${name ?? "that"}: ${result.error.message}`);
}

export function readTyped(lab: Lab, text: string): Promise<void> {
  return readData(lab, new TextEncoder().encode(text));
}

export async function readFile(lab: Lab, file: File): Promise<void> {
  if (file.size > wasm.maxInputBytes())
    throw new Error(`${file.name} is larger than 64 MB, which is the limit.`);
  await readData(lab, new Uint8Array(await file.arrayBuffer()), file.name);
}
