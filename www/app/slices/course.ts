/** The slices of the course. */
import { PAGE_IDS, pageOf } from "../../content/course.ts";
import type { ContentsSlice } from "../../dialogs/contents.ts";
import type { Frozen } from "../../frozen.ts";
import type { PickMark } from "../../graph/picks.ts";
import type { Prose } from "../../model/course.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { halfOf } from "../../state/layout.ts";
import type { Lesson } from "../../state/lesson.ts";
import { isTicked } from "../../state/progress.ts";
import { cornersOf, isInClass, pickingOf, sunCentres, taskOf } from "../../state/tasks.ts";
import type { PageSlice } from "../../views/page.ts";
import type { PicksSlice } from "../../views/picks.ts";

const CLASS_NAMES = { maximal: "maximal outerplanar", cactus: "a cactus" };

const OTHER_CLIQUE = {
  edge: "That is a claw: no grid edge has all three paths. Drag a path to change it, or restart.",
  claw: "That is an edge clique: some grid edge has all three paths. Undo, and come from the other side.",
};

/** Where the work is sound, but has strayed from the task. */
function strayed(lab: ReadonlyLab): Prose | null {
  const { clique, class: wanted } = taskOf(lab)?.until ?? {};
  if (wanted && !isInClass(lab, wanted)) return [`The graph is no longer ${CLASS_NAMES[wanted]}. Undo takes that back.`];
  return clique && lab.facts.feedback?.solved && !lab.drafting ? [OTHER_CLIQUE[clique]] : null;
}

function picksSlice(lab: ReadonlyLab, { picks }: Frozen<Lesson>): PicksSlice | null {
  const picking = pickingOf(lab);
  if (!picking) return null;
  const offered = picking === "centres" ? [...Array(lab.facts.summary.faces).keys()] : sunCentres(lab);
  const faces = offered.map((face) => ({ face, corners: cornersOf(lab, face).sort((a, b) => a - b) }));
  return { picking, picks, faces, edges: lab.work.edges };
}

export function pageSlice(lab: ReadonlyLab, lesson: Frozen<Lesson>): PageSlice {
  const { colours, feedback } = lab.facts;
  return {
    page: pageOf(lesson.page),
    task: taskOf(lab),
    part: lesson.part,
    done: lesson.done,
    ticked: isTicked(lab, "page", lesson.page),
    confined: lab.ui.confined,
    half: halfOf(lab),
    cast: { labels: lab.work.labels, colours },
    feedback,
    picks: picksSlice(lab, lesson),
    remark: lesson.remark ?? strayed(lab),
  };
}

export function pickMarksOf(lab: ReadonlyLab): PickMark[] {
  const picks = lab.desk.lesson?.picks ?? [];
  return picks.map(({ vertex, face }) => ({ vertex, corners: face === undefined ? undefined : cornersOf(lab, face) }));
}

export function contentsSlice(lab: ReadonlyLab): ContentsSlice {
  return { current: lab.desk.lesson?.page, ticked: PAGE_IDS.filter((id) => isTicked(lab, "page", id)) };
}
