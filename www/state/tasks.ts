/** The task of the page that is open, and whether what the engine reports fulfils it. */
import { pageOf } from "../content/course.ts";
import { guard } from "../engine/index.ts";
import type { Picking, Task, Until } from "../model/course.ts";
import { onlyPictureOf } from "../model/lecture.ts";
import type { PictureKind } from "../model/settings.ts";
import type { ReadonlyLab } from "./lab.ts";
import { halfOf } from "./layout.ts";
import { isInviting, isSandbox, sceneOnShow } from "./queries.ts";
import { facesOf } from "./study.ts";

/** `null` outside the course, while it loads, and for drawing that a released lesson has brought. */
export function taskOf({ desk: { lesson } }: ReadonlyLab): Task | null {
  return (lesson?.released === null && pageOf(lesson.page)?.tasks[lesson.part]) || null;
}

export const pickingOf = (lab: ReadonlyLab): Picking | null => taskOf(lab)?.until.pick ?? null;

/** The one picture that the page or the scene asks for, if it does. */
export function onlyPicture(lab: ReadonlyLab): PictureKind | null {
  // Above the text on a phone there is room for one: what the text is about.
  const subject = halfOf(lab) === "text" ? (isSandbox(lab) ? "grid" : "graph") : null;
  const only = taskOf(lab)?.scene.only ?? subject ?? onlyPictureOf(sceneOnShow(lab) ?? {});
  return only && lab.ui.panels.has(only) ? only : null;
}

/** Whether the player is on show. On a page of the course, it is there only for a task that needs it, and in a lecture for a scene with steps. */
export function hasPlayer(lab: ReadonlyLab): boolean {
  if (lab.drawing.paths) return false;
  if (lab.desk.slide) return lab.range[0] < lab.range[1] || !isInviting(lab);
  return !lab.desk.lesson || (halfOf(lab) !== "text" && (taskOf(lab)?.scene.player ?? true));
}

export const sunCentres = ({ facts }: ReadonlyLab): number[] => [...guard(() => facts.model.sunCentres())];

export const cornersOf = ({ facts }: ReadonlyLab, face: number): number[] => [
  ...(facesOf(facts.model)[face] ?? []),
];

/** Wrong picks are refused, so their number tells when all are made. */
function picksWanted(lab: ReadonlyLab, picking: Picking): number {
  const order = lab.drawing.ids.length;
  switch (picking) {
    case "climbing":
      return order - (lab.facts.feedback?.descending.length ?? 0);
    case "centres":
      return sunCentres(lab).length;
    case "walk":
      return order;
    case "bends": {
      const centres = sunCentres(lab);
      return Math.min(2 * centres.length, new Set(centres.flatMap((face) => cornersOf(lab, face))).size);
    }
  }
}

function caseEnds({ facts, stepCount }: ReadonlyLab): number[] {
  const later = facts.main.outline.proof?.cases.slice(1) ?? [];
  return [...later.map(([, start]) => start - 1), stepCount];
}

export function isMet(lab: ReadonlyLab, until: Until): boolean {
  const { drawing, facts, desk } = lab;
  const { summary, feedback } = facts;
  const drawn = drawing.paths?.filter((path) => path.length > 0).length ?? 0;
  const holds = <T>(wanted: T | undefined, test: (wanted: T) => boolean | undefined) =>
    wanted === undefined || test(wanted);
  const isExactly = (bound: typeof summary.bends) => (count: number) =>
    bound.lower === count && bound.upper === count;
  return [
    holds(until.solved, () => feedback?.solved),
    holds(until.end, () => lab.step === lab.range[1]),
    holds(until.cases, () => caseEnds(lab).every((end) => desk.lesson?.seen.has(end))),
    holds(until.drawn, (count) => drawn >= count),
    holds(until.fitted, (count) => drawn >= count && feedback?.faults.length === 0),
    holds(until.clique, (kind) => feedback?.solved && feedback.edgeClique === (kind === "edge")),
    holds(until.edges, (count) => drawing.edges.length >= count),
    holds(until.suns, (count) => summary.suns >= count),
    holds(until.bends, isExactly(summary.bends)),
    holds(until.monotonicBends, isExactly(summary.monotonicBends)),
    holds(until.class, (name) => summary.verdict.term === name),
    holds(until.pick, (picking) => desk.lesson?.picks.length === picksWanted(lab, picking)),
  ].every(Boolean);
}
