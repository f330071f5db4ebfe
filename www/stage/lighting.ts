/** Pointing at something in one panel lights its counterparts in all of them. */
import { guard, type Subject } from "../engine/index.ts";
import type { Lab } from "../state/lab.ts";
import { nameOf } from "./shapes.ts";

export function pointAt(lab: Lab, subject: Subject | null): void {
  const { pointed } = lab.ui;
  if ((pointed && nameOf(pointed)) === (subject && nameOf(subject))) return;
  lab.ui.pointed = subject;
  lab.changed();
}

/** The vertices that are pointed at or, for want of a pointer on a touch screen, selected. */
export function lighting(lab: Lab): { vertices: number[]; subjects: Subject[] } {
  const { pointed, selection } = lab.ui;
  const [only, ...more] = selection.vertices;
  let subject = pointed;
  if (!subject && selection.edge) subject = { kind: "edge", ends: selection.edge };
  if (!subject && only !== undefined && more.length === 0 && !lab.work.paths)
    subject = { kind: "vertex", index: only };
  if (!subject) return { vertices: [], subjects: [] };

  let vertices: number[];
  if (subject.kind === "edge") vertices = subject.ends;
  else if (subject.kind === "face") {
    const { index } = subject;
    vertices = [...guard(() => lab.facts.model.face(index))];
  } else vertices = [subject.index];
  return { vertices, subjects: [subject, ...vertices.map((index): Subject => ({ kind: "vertex", index }))] };
}
