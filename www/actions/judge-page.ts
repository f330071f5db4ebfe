/** Keeping the open page of the course up to date. Only `followUp` uses this. */
import { chapters, loadCourse, pageOf } from "../content/course.ts";
import type { Lab } from "../state/lab.ts";
import { isMet, taskOf } from "../state/tasks.ts";
import { attempt } from "./messages.ts";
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
  if (!task || lesson.done) return;
  const ended = lab.facts.main.outline.phases.findIndex(({ end }) => end === lab.step);
  if (ended >= 0) lesson.seen.add(ended);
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
