/** Reading what the user opens, drops or pastes. A failure leaves the drawing alone. */
import { type Format, type Reading, wasm } from "../engine/index.ts";
import { readInBackground } from "../engine/jobs.ts";
import { readAnyFormat } from "../engine/on-demand.ts";
import { DRAWING_LIMIT } from "../model/drawing.ts";
import { isDrawable, mirrored } from "../model/graphs.ts";
import { alternativesOf, SMALL_INPUT } from "../model/preview.ts";
import { looksLikeProgress } from "../model/progress.ts";
import type { OpenDialog } from "../state/dialog.ts";
import type { Lab } from "../state/lab.ts";
import { closeDialog, setDialog } from "./dialogs.ts";
import { warnFurther } from "./messages.ts";
import { openOwn } from "./open.ts";
import { openProgress } from "./progress.ts";

/** Reads in a worker behind a dialog that shows progress; `null` if the user closes it. */
async function readPatiently(lab: Lab, data: Uint8Array, name?: string, format?: Format) {
  const job = new AbortController();
  const dialog: OpenDialog = { kind: "reading", name, stage: "Starting", cancel: () => job.abort() };
  setDialog(lab, dialog);
  lab.changed();
  try {
    return await readInBackground(data, name, format, {
      maxVertices: DRAWING_LIMIT.vertices,
      maxEdges: DRAWING_LIMIT.edges,
      signal: job.signal,
      onProgress: (stage) => {
        dialog.stage = stage;
        lab.changed();
      },
    });
  } catch (error) {
    if (job.signal.aborted) return null;
    throw error;
  } finally {
    if (!job.signal.aborted) closeDialog(lab);
  }
}

function openReading(lab: Lab, { graphs, document, warnings, yUp }: Reading, index: number): void {
  const graph = graphs[index];
  if (!graph) throw new Error("There is no graph in it.");
  openOwn(lab, document ?? { graph: yUp ? mirrored(graph) : graph });
  closeDialog(lab);
  warnFurther(lab, warnings);
}

async function readData(lab: Lab, data: Uint8Array, name?: string, format?: Format): Promise<void> {
  const quick = data.length <= SMALL_INPUT ? await readAnyFormat(data, name, format) : null;
  const settled = quick && ("error" in quick || quick.reading.graphs.every(isDrawable));
  const result = settled ? quick : await readPatiently(lab, data, name, format);
  if (!result) return;
  if ("reading" in result) {
    const { reading } = result;
    if (reading.graphs.length > 1) setDialog(lab, { kind: "which-graph", reading });
    else openReading(lab, reading, 0);
  } else if ("large" in result) setDialog(lab, { kind: "too-large", large: result.large });
  else if (result.error.choices.length > 0) {
    const alternatives = await alternativesOf(result.error, data, name);
    setDialog(lab, { kind: "which-format", question: result.error.message, alternatives, data, name });
  } else throw new Error(`Could not read ${name ?? "that"}: ${result.error.message}`);
}

export function readTyped(lab: Lab, text: string, format?: Format): Promise<void> {
  return readData(lab, new TextEncoder().encode(text), undefined, format);
}

export async function readFile(lab: Lab, file: File): Promise<void> {
  if (looksLikeProgress(await file.slice(0, 100).text())) return openProgress(lab, file);
  if (file.size > wasm.maxInputBytes())
    throw new Error(`${file.name} is larger than 64 MB, which is the limit.`);
  await readData(lab, new Uint8Array(await file.arrayBuffer()), file.name);
}

/** Answers the question which format the input has. */
export async function chooseFormat(lab: Lab, format: Format): Promise<void> {
  const { dialog } = lab.ui;
  if (dialog?.kind === "which-format") await readData(lab, dialog.data, dialog.name, format);
}

/** Answers the question which of the input's graphs to open. */
export function chooseGraph(lab: Lab, index: number): void {
  const { dialog } = lab.ui;
  if (dialog?.kind === "which-graph") openReading(lab, dialog.reading, index);
}
