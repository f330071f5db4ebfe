/** Keeps the student's progress in a store that all tabs share. */
import type { Can } from "../actions/index.ts";
import { messageOf } from "../errors.ts";
import {
  mergeProgress,
  PROGRESS_VERSION,
  type Progress,
  progressText,
  readProgress,
} from "../model/progress.ts";
import { Entry, type Store } from "./store.ts";

/** A release with another format has another key, so neither overwrites what the other cannot read. */
const KEY = `epg-lab:progress:${PROGRESS_VERSION}`;

/** Restores the progress, and gives the function that saves it if it has changed. */
export function keepProgress(
  store: Store,
  read: () => Progress,
  act: Can<"adoptProgress" | "warnOfStore" | "attempt">,
) {
  const refuse = (reason: unknown) =>
    act.warnOfStore(
      `The progress kept in this browser could not be read: ${messageOf(reason)}. It is not deleted.`,
    );
  const entry = new Entry(
    store,
    KEY,
    { read: readProgress, write: progressText, merge: mergeProgress, refuse },
    read(),
  );
  let [synced, warned] = [read(), false];
  const sync = () => {
    synced = read();
    try {
      const merged = entry.sync(synced);
      if (merged === synced) return;
      synced = merged;
      act.attempt(() => act.adoptProgress(merged));
    } catch {
      // Merely turning pages is no loss worth a warning.
      if (warned || synced.ticks.size === 0) return;
      warned = true;
      act.warnOfStore("This browser does not keep your ticks. In Practise you can save them to a file.");
    }
  };
  store.watch(KEY, sync);
  sync();
  return () => read() === synced || sync();
}
