/** Moving through the course. */
import { loadCourse, PAGE_IDS, pageOf, taskDocument } from "../content/course.ts";
import { drawingOf } from "../model/graphs.ts";
import { sunGraph } from "../model/random.ts";
import { pageTaskKey } from "../model/task.ts";
import { sceneOf } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { attemptAt } from "../state/practice.ts";
import { openTask } from "./attempts.ts";
import { closeDialog } from "./dialogs.ts";
import { amendAttempt } from "./earning.ts";
import { commit } from "./editing.ts";
import { loadTask } from "./transitions.ts";

function openPart(lab: Lab, page: string, part: number): void {
  amendAttempt(lab, `page:${page}`, { part });
  openTask(lab, sceneOf(taskDocument(page, part)), pageTaskKey(page, part), true);
}

const placeOnPage = ({ scene: { task } }: Lab) => (task?.source.kind === "page" ? task.source : null);

/** Opens a page as the reader left it. The course must be loaded. */
export function openPage(lab: Lab, id: string): void {
  const { part = 0 } = attemptAt(lab, `page:${id}`);
  openPart(lab, id, pageOf(id)?.tasks[part] ? part : 0);
  closeDialog(lab);
}

/** Goes to the reader's place in the course. */
export async function learn(lab: Lab): Promise<void> {
  const { activity } = lab;
  await loadCourse();
  // The reader may have gone elsewhere meanwhile.
  if (lab.activity !== activity) return;
  if (placeOnPage(lab)) loadTask(lab);
  else openPage(lab, PAGE_IDS.find((id) => id === lab.progress.place) ?? PAGE_IDS[0] ?? "");
}

/** Starts all tasks of the page again. Their ticks stay. */
export function restartPage(lab: Lab): void {
  const page = pageOf(placeOnPage(lab)?.page ?? "");
  if (!page) return;
  const attempts = new Map(lab.progress.attempts);
  for (const part of page.tasks.keys()) attempts.delete(pageTaskKey(page.id, part));
  lab.progress = { ...lab.progress, attempts };
  openPart(lab, page.id, 0);
  setReading(lab, false);
}

export function nextTask(lab: Lab): void {
  const place = placeOnPage(lab);
  if (place) openPart(lab, place.page, place.part + 1);
}

export function setReading({ activity }: Lab, reading: boolean): void {
  activity.reading = reading;
}

export function showSun(lab: Lab, size: number): void {
  commit(lab, drawingOf(sunGraph(size)), `The sun with ${size} central vertices.`);
}
