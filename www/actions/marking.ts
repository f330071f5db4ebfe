/**
 * Marking vertices and faces on the graph. Whoever asks calls `startMarking`, reads `lab.desk.marking.marks`,
 * and may reply with `setFlags`. Marks and flags belong to the desk, and an edit of the graph wipes them.
 */

import { type Edge, labelOf, sameEdge } from "../model/drawing.ts";
import { type Flags, type Marking, NO_MARKS } from "../model/marks.ts";
import type { Lab } from "../state/lab.ts";
import { facesOf } from "../state/study.ts";
import { pickingOf } from "../state/tasks.ts";
import { say } from "./messages.ts";
import { pickForTask } from "./picks.ts";
import { select } from "./ui.ts";

export function startMarking(lab: Lab, kind: Marking["kind"], most = Number.POSITIVE_INFINITY): void {
  lab.desk.marking = { kind, most, marks: NO_MARKS, held: null };
  lab.ui.front = "graph";
  lab.ui.pointed = null;
  select(lab, {});
}

export function stopMarking({ desk }: Lab): void {
  desk.marking = null;
}

export function clearMarks({ desk }: Lab): void {
  desk.marking &&= { ...desk.marking, marks: NO_MARKS, held: null };
  desk.flags = null;
}

export function setFlags({ desk }: Lab, flags: Flags | null): void {
  desk.flags = flags;
}

/** A ruling is on the marks as they were. */
function setMarking({ desk }: Lab, marking: Marking): void {
  desk.marking = marking;
  if (desk.ruling) [desk.ruling, desk.flags] = [null, null];
}

function faceName(lab: Lab, face: number): string {
  return (facesOf(lab.facts.model)[face] ?? []).map((vertex) => labelOf(lab.drawing, vertex)).join("-");
}

/** Joins two faces, or parts them. Both keep their nodes. */
export function linkFaces(lab: Lab, link: Edge): void {
  const { marking } = lab.desk;
  if (marking?.kind !== "links") return;
  const { marks } = marking;
  const others = marks.links.filter((other) => !sameEdge(link, other));
  const joins = others.length === marks.links.length;
  const [faces, links] = [[...new Set([...marks.faces, ...link])], joins ? [...others, link] : others];
  setMarking(lab, { ...marking, marks: { ...marks, faces, links }, held: null });
  say(lab, `${joins ? "Joined" : "Parted"} ${link.map((face) => faceName(lab, face)).join(" and ")}.`);
}

/** Takes a tap on a vertex or a face, whichever the marking is of. */
export function mark(lab: Lab, index: number): void {
  const { marking } = lab.desk;
  const picking = pickingOf(lab);
  if (picking) pickForTask(lab, picking === "centres" ? { face: index } : { vertex: index });
  if (!marking) return;
  const { kind, marks, most, held } = marking;
  const name = kind === "vertices" ? labelOf(lab.drawing, index) : faceName(lab, index);
  if (kind !== "links") {
    const others = marks[kind].filter((other) => other !== index);
    const adds = others.length === marks[kind].length;
    setMarking(lab, {
      ...marking,
      marks: { ...marks, [kind]: adds ? [...others, index].slice(-most) : others },
    });
    say(lab, `${name} is ${adds ? "" : "no longer "}marked.`);
  } else if (held === null || held === index) {
    const faces = [...new Set([...marks.faces, index])];
    setMarking(lab, { ...marking, marks: { ...marks, faces }, held: held === null ? index : null });
    say(lab, held === null ? `${name} has a node. Choose a face to join it to.` : `${name} is let go.`);
  } else linkFaces(lab, [held, index]);
}
