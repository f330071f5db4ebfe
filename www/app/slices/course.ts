/** The slices of the course. */
import { PAGE_IDS, pageOf } from "../../content/course.ts";
import type { ContentsSlice } from "../../dialogs/contents.ts";
import type { Frozen } from "../../frozen.ts";
import type { DrawingSlice } from "../../graph/slices.ts";
import type { Prose } from "../../model/course.ts";
import { NO_MARKS } from "../../model/marks.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { halfOf } from "../../state/layout.ts";
import type { Lesson } from "../../state/lesson.ts";
import { isTicked } from "../../state/progress.ts";
import { cornersOf, pickingOf, sunCentres, taskOf } from "../../state/tasks.ts";
import type { PageSlice } from "../../views/page.ts";
import type { PicksSlice } from "../../views/picks.ts";

const CLASS_NAMES = { maximal: "maximal outerplanar", cactus: "a cactus" };

const OTHER_CLIQUE = {
  edge: "That is a claw: no grid edge has all three paths. Drag a path to change it, or restart.",
  claw: "That is an edge clique: some grid edge has all three paths. Undo, and come from the other side.",
};

/** Where the drawing is sound, but has strayed from the task. */
function strayed(lab: ReadonlyLab): Prose | null {
  const { clique, class: wanted } = taskOf(lab)?.until ?? {};
  if (wanted && lab.facts.summary.verdict.term !== wanted)
    return [`The graph is no longer ${CLASS_NAMES[wanted]}. Undo takes that back.`];
  return clique && lab.facts.feedback?.solved && !lab.drafting ? [OTHER_CLIQUE[clique]] : null;
}

function picksSlice(lab: ReadonlyLab, { picks }: Frozen<Lesson>): PicksSlice | null {
  const picking = pickingOf(lab);
  if (!picking) return null;
  const faces = sunCentres(lab).map((face) => ({
    face,
    corners: cornersOf(lab, face).sort((a, b) => a - b),
  }));
  return { picking, picks, faces, edges: lab.drawing.edges };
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
    cast: { labels: lab.drawing.labels, colours },
    feedback,
    picks: picksSlice(lab, lesson),
    remark: lesson.remark ?? strayed(lab),
  };
}

/** While the task is to pick, the graph takes marks and shows the picks. */
export function pickingSlice(lab: ReadonlyLab): Partial<DrawingSlice> {
  const picking = pickingOf(lab);
  if (!picking) return {};
  const picks = lab.desk.lesson?.picks ?? [];
  const kind = picking === "centres" ? "faces" : "vertices";
  const marking = { kind, most: 1, marks: NO_MARKS, held: null } as const;
  if (picking !== "bends") {
    const good = { ...NO_MARKS, [kind]: picks.map(({ vertex, face }) => vertex ?? face) };
    return { marking, flags: { good } };
  }
  return {
    marking,
    tokens: picks.map(({ vertex = 0, face = 0 }) => ({ vertex, corners: cornersOf(lab, face) })),
  };
}

export function contentsSlice(lab: ReadonlyLab): ContentsSlice {
  return { current: lab.desk.lesson?.page, ticked: PAGE_IDS.filter((id) => isTicked(lab, "page", id)) };
}
