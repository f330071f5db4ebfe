/** Which exercise a stored document holds. */
import { catalogue } from "../content/catalogue.ts";
import { exerciseDocument } from "../content/exercises.ts";
import { PREDICTED, placeOf, predictionId } from "../content/practice.ts";
import { DEFAULT_GOAL, type Stored } from "../model/stored.ts";

/** Release 1.0 stored no ids. These are the titles that it stored, whatever the exercises are called now. */
const ID_BY_RELEASED_TITLE = new Map([
  ["A path", "path"],
  ["A triangle with horns", "bull"],
  ["The four-cycle", "four-cycle"],
  ["The four-cycle, straight", "four-cycle-straight"],
  ["A spider", "spider"],
  ["A climbing five-cycle", "five-cycle-monotonic"],
  ["Two hubs, three spokes", "two-hubs"],
  ["The sun", "sun"],
  ["A climbing sun", "sun-monotonic"],
  ["A climbing sun, two bends", "sun-monotonic-two-bends"],
]);

/** What the student is asked to do, whatever the wording and the layout. */
export function demandOf({ graph: { vertices, edges }, exercise }: Stored): string {
  const pairs = edges.map(([u, v]) => `${Math.min(u, v)}-${Math.max(u, v)}`).sort();
  const labels = vertices.map(({ label }) => label);
  const { maxBends, monotonic = false } = exercise ?? DEFAULT_GOAL;
  return JSON.stringify([labels, pairs, maxBends, monotonic]);
}

/** A short name for a text, by the hash function FNV-1a. Stored keys hold it, so it must not change. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Whether a key of the progress is that of an exercise which the user has made or been sent. */
export const isSent = (key: string): boolean => key.startsWith("exercise:sent-");

/**
 * The id to store with the exercise, and the key that tells it from all others. It is a graded one,
 * whose key is its id, only if it sets that one's task: authors give the same titles, and edit documents.
 * The id of a generated one is its key too; only the library module can check that claim, and does so later.
 */
export function identify(stored: Stored): { id: string | null; key: string } {
  const title = stored.title ?? "";
  const id = stored.exercise?.id ?? null;
  if (id && placeOf(id)) return { id, key: id };
  const isWholeRun = stored.predict?.[0] === 0 && PREDICTED.some(([method]) => method === stored.algorithm);
  if (isWholeRun && id === predictionId(stored.algorithm ?? "")) return { id, key: id };
  const task = demandOf(stored);
  const claimed = id ?? ID_BY_RELEASED_TITLE.get(title);
  const graded = catalogue().exercises.find((exercise) => exercise.id === claimed);
  if (graded && demandOf(exerciseDocument(graded.id)) === task) return { id: graded.id, key: graded.id };
  return { id, key: `sent-${digest(JSON.stringify([id, title, stored.exercise?.hint ?? "", task]))}` };
}
