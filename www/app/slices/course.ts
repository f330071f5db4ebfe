/** The slices of the course. */
import { PAGE_IDS, pageOf } from "../../content/course.ts";
import type { ContentsSlice } from "../../dialogs/contents.ts";
import { guard } from "../../engine/index.ts";
import type { Token } from "../../graph/tokens.ts";
import type { Bookmark } from "../../model/task.ts";
import { facesOf } from "../../state/evaluate.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { halfOf } from "../../state/layout.ts";
import { pageTaskOf } from "../../state/tasks.ts";
import type { PageSlice } from "../../views/page.ts";
import type { PicksSlice } from "../../views/picks.ts";

const cornersOf = ({ facts }: ReadonlyLab, face: number) => facesOf(facts.model)[face] ?? [];

function picksSlice(lab: ReadonlyLab): PicksSlice | null {
  const ask = lab.scene.task?.ask;
  if (ask?.kind !== "pick") return null;
  const { model, standing } = lab.facts;
  const faces = [...guard(() => model.sunCentres())].map((face) => ({
    face,
    corners: cornersOf(lab, face).toSorted((a, b) => a - b),
  }));
  return { picking: ask.value[0], picks: standing?.ruling?.picks ?? [], faces, edges: lab.drawing.edges };
}

/** The bends that have been handed out to triangles. */
export function tokensOf(lab: ReadonlyLab): Token[] {
  const picks = lab.scene.task ? (lab.facts.standing?.ruling?.picks ?? []) : [];
  return picks.flatMap(({ vertex, face }) =>
    vertex == null || face == null ? [] : [{ vertex, corners: cornersOf(lab, face) }],
  );
}

export function pageSlice(lab: ReadonlyLab, { page, part }: Bookmark): PageSlice {
  const { colours, feedback, standing } = lab.facts;
  // The card under the pictures has the rulings on predictions.
  const isTold = !lab.activity.draft && lab.scene.task?.ask?.kind !== "predict";
  return {
    page: pageOf(page),
    task: pageTaskOf(lab.scene),
    part,
    done: standing?.done ?? false,
    earned: standing?.earned ?? false,
    ticked: lab.progress.ticks.has(`page:${page}`),
    confined: lab.ui.confined,
    half: halfOf(lab),
    cast: { labels: lab.drawing.labels, colours },
    feedback,
    picks: picksSlice(lab),
    remark: (isTold && standing?.ruling?.text) || [],
  };
}

export function contentsSlice({ scene: { task }, progress }: ReadonlyLab): ContentsSlice {
  const current = task?.source.kind === "page" ? task.source.page : undefined;
  return { current, ticked: PAGE_IDS.filter((id) => progress.ticks.has(`page:${id}`)) };
}
