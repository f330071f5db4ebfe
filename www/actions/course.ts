/** Moving through the course. */
import { loadCourse, PAGE_IDS, taskDocument } from "../content/course.ts";
import { drawingOf } from "../model/graphs.ts";
import { sunGraph } from "../model/random.ts";
import type { Lab } from "../state/lab.ts";
import { commit, showDesk } from "./desk.ts";
import { closeDialog } from "./dialogs.ts";
import { openOwn } from "./open.ts";

/** Opens a page as the reader left it. The course must be loaded. */
export function openPage(lab: Lab, id: string): void {
  const desk = lab.pages.get(id);
  if (desk) showDesk(lab, "tour", desk);
  else openOwn(lab, taskDocument(id));
  closeDialog(lab);
}

/** Goes to the reader's place in the course. */
export async function learn(lab: Lab): Promise<void> {
  const { desk } = lab;
  await loadCourse();
  // The reader may have gone elsewhere meanwhile.
  if (lab.desk !== desk) return;
  const kept = lab.desks.get("tour");
  const place = PAGE_IDS.find((id) => id === lab.progress.place) ?? PAGE_IDS[0] ?? "";
  if (kept) showDesk(lab, "tour", kept);
  else openPage(lab, place);
}

export function restartPage(lab: Lab): void {
  const { lesson } = lab.desk;
  if (!lesson) return;
  openOwn(lab, taskDocument(lesson.page));
  setReading(lab, false);
}

export function nextTask(lab: Lab): void {
  const { lesson } = lab.desk;
  if (lesson) openOwn(lab, taskDocument(lesson.page, lesson.part + 1));
}

export function setReading({ desk: { lesson } }: Lab, reading: boolean): void {
  if (lesson) lesson.reading = reading;
}

export function showSun(lab: Lab, size: number): void {
  commit(lab, drawingOf(sunGraph(size)), `The sun with ${size} central vertices.`);
}
