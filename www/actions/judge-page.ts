/** Keeping the open page of the course up to date. Only `followUp` uses this. */
import { chapters, loadCourse, pageOf } from "../content/course.ts";
import type { Lab } from "../state/lab.ts";
import { halfOf } from "../state/layout.ts";
import { isMet, taskOf } from "../state/tasks.ts";
import { attempt } from "./messages.ts";
import { setPredicting } from "./predict.ts";
import { notePlace, tick } from "./progress.ts";

export function judgePage(lab: Lab): void {
  const { desk, ui } = lab;
  const { lesson } = desk;
  if (!lesson || lab.drafting) return;
  if (chapters().length === 0 && !ui.courseAsked) {
    ui.courseAsked = true;
    attempt(lab, loadCourse);
  }
  notePlace(lab, lesson.page);
  const task = taskOf(lab);
  // A proof that a step leans on is a detour.
  if (!task || lesson.done || desk.beneath.length > 0) return;
  if (task.scene.predict && !lesson.asked) {
    if (halfOf(lab) === "text") return;
    lesson.asked = true;
    setPredicting(lab, true);
  }
  lesson.seen.add(lab.step);
  if (!isMet(lab, task.until)) return;
  const next = pageOf(lesson.page)?.tasks[lesson.part + 1];
  if (next && !next.fresh) {
    lesson.part++;
    lesson.picks = [];
    judgePage(lab);
    return;
  }
  lesson.done = true;
  if (!next) tick(lab, "page", lesson.page);
}
