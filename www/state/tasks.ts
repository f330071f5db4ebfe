/** What the task of the scene on show asks of the interface. */
import { pageOf } from "../content/course.ts";
import type { PageTask } from "../model/course.ts";
import { type Flags, type Marking, NO_MARKS } from "../model/marks.ts";
import { foundPaths, type Scene } from "../model/scene.ts";
import type { PictureKind } from "../model/settings.ts";
import type { Question, Reply } from "../model/task.ts";
import type { ReadonlyLab } from "./lab.ts";
import { halfOf } from "./layout.ts";
import { isInviting, isLocked, isPredicting, isProving } from "./queries.ts";

/** The words and the scene of the task. `null` outside the course, while it loads, and for a released lesson. */
export function pageTaskOf({ task }: Scene): PageTask | null {
  const source = task?.source;
  return (
    (source?.kind === "page" && source.released === null && pageOf(source.page)?.tasks[source.part]) || null
  );
}

/** The drawing as a reply, where the task is to draw paths or to change the graph. */
export function drawingAsReply(scene: Scene): Reply | null {
  const { ids, edges, paths } = scene.drawing;
  const kind = scene.task?.ask?.kind;
  if (kind === "edit") return { kind: "graph", value: [ids.length, edges, foundPaths(scene)] };
  return kind === "draw" && paths ? { kind: "paths", value: paths } : null;
}

export const isPicking = ({ scene }: ReadonlyLab): boolean => scene.task?.ask?.kind === "pick";

/** The question that awaits a reply now. A prediction is asked at its own step, once the last ruling is put away. */
export function openQuestion(lab: ReadonlyLab): Question | null {
  const { standing } = lab.facts;
  if (!standing || standing.done || isProving(lab)) return null;
  const isDue = standing.step === lab.step && !standing.ruling && halfOf(lab) !== "text";
  return !isPredicting(lab) || isDue ? standing.question : null;
}

export function markingOf(lab: ReadonlyLab): Marking | null {
  const question = openQuestion(lab);
  if (!question?.marking) return null;
  const marks = lab.facts.standing?.draft.marks ?? NO_MARKS;
  return { kind: question.marking, most: question.count ?? Infinity, marks, held: lab.activity.heldFace };
}

export function flagsOf(lab: ReadonlyLab): Flags | null {
  const { standing, isAsked } = lab.facts;
  if (!standing || isProving(lab)) return null;
  if (isAsked && standing.done && standing.question?.marking) return { good: standing.draft.marks };
  return standing.ruling ?? { about: openQuestion(lab)?.about };
}

/** The vertices whose paths the author has drawn for a task of the course. They stay where they are. */
export function givenPaths({ scene }: ReadonlyLab): number[] {
  const { paths, graph } = pageTaskOf(scene)?.document ?? {};
  const isAuthors = (vertex: number) => graph?.vertices[vertex]?.label === scene.drawing.labels[vertex];
  return (paths ?? []).flatMap((path, vertex) => (path.length > 0 && isAuthors(vertex) ? [vertex] : []));
}

export const isBoardEditable = (lab: ReadonlyLab): boolean =>
  lab.drawing.paths !== null && !isLocked(lab) && !isPicking(lab);

/** The vertex whose path the next stroke draws, or whose path has handles. */
export function activeVertex(lab: ReadonlyLab): number | null {
  const { desk, selection } = lab.activity;
  const [selected] = selection.vertices;
  if (selected !== undefined && !givenPaths(lab).includes(selected)) return selected;
  const undrawn = desk.scene.drawing.paths?.findIndex((path) => path.length === 0) ?? -1;
  return undrawn < 0 ? null : undrawn;
}

/** The one picture on screen, if not both. Above the text on a phone there is room for what the text is about. */
export function onlyPicture(lab: ReadonlyLab): PictureKind | null {
  const subject = halfOf(lab) === "text" ? (lab.scene.mode === "sandbox" ? "grid" : "graph") : null;
  const only = lab.facts.only ?? subject;
  return only && (lab.ui.panels.has(only) || lab.facts.isAsked) ? only : null;
}

/** A page of the course has the player only for a task that needs it, and a lecture for a scene with steps. */
export function hasPlayer(lab: ReadonlyLab): boolean {
  const { scene, facts } = lab;
  if (scene.drawing.paths || facts.isAsked) return false;
  if (lab.activity.kind === "lecture") return facts.range[0] < facts.range[1] || !isInviting(lab);
  return halfOf(lab) !== "text" && ((pageTaskOf(scene)?.player ?? true) || isProving(lab));
}
