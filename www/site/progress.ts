/** Keeps the student's progress in local storage. All tabs share it. */
import type { Can } from "../actions/index.ts";
import { messageOf } from "../errors.ts";
import { stored } from "../host/storage.ts";
import {
  NO_PROGRESS,
  PROGRESS_VERSION,
  type Progress,
  progressText,
  readProgress,
} from "../model/progress.ts";

/** A release with another format has another key, so neither overwrites what the other cannot read. */
const KEY = `epg-lab:progress:${PROGRESS_VERSION}`;

/** Restores the progress, and gives the function that saves it if it has changed. */
export function keepProgress(read: () => Progress, act: Can<"restoreProgress" | "notify">): () => void {
  let kept = read();
  let warned = false;
  const restore = () => {
    const text = stored(() => localStorage.getItem(KEY) ?? "");
    if (text === null) return;
    try {
      const found = text ? readProgress(text) : NO_PROGRESS;
      // Each tab keeps its own place, or two on different pages would overwrite each other for ever.
      kept = { ...found, place: read().place ?? found.place };
      act.restoreProgress(kept);
    } catch (error) {
      act.notify("warning", `The progress kept in this browser could not be read: ${messageOf(error)}.`);
    }
  };
  addEventListener("storage", ({ key }) => key === KEY && restore());
  addEventListener("pageshow", ({ persisted }) => persisted && restore());
  restore();
  return () => {
    if (read() === kept) return;
    kept = read();
    const failed = stored(() => localStorage.setItem(KEY, progressText(kept))) === null;
    // Merely turning pages is no loss worth a warning.
    if (!failed || warned || kept.ticks.size === 0) return;
    warned = true;
    act.notify("warning", "This browser does not keep your ticks. In Practise you can save them to a file.");
  };
}
