/** The slices that the graph and the grid have in common. */
import { guard } from "../../engine/index.ts";
import type { Lighting } from "../../model/facts.ts";
import type { GestureSlice } from "../../stage/gestures.ts";
import type { ReadonlyLab } from "../../state/lab.ts";

export function gestureSlice({ activity, ui }: ReadonlyLab): GestureSlice {
  return { committed: activity.desk.scene.drawing, ownsScrolling: ui.ownsPage || ui.presenting };
}

/** What is pointed at or, for want of a pointer on a touch screen, selected. */
export function lighting(lab: ReadonlyLab): Lighting {
  const { pointed, selection } = lab.activity;
  const [only, ...more] = selection.vertices;
  let subject = pointed;
  if (!subject && selection.edge) subject = { kind: "edge", ends: selection.edge };
  if (!subject && only !== undefined && more.length === 0 && !lab.drawing.paths)
    subject = { kind: "vertex", index: only };
  if (!subject) return { vertices: [], subjects: [] };

  const asSubjects = (some: readonly number[]) => some.map((index) => ({ kind: "vertex", index }) as const);
  if (subject.kind === "sleeve") {
    const { vertices } = subject;
    const edges = vertices.flatMap((v, i) =>
      vertices.slice(0, i).map((u) => ({ kind: "edge", ends: [u, v] }) as const),
    );
    return { vertices, subjects: [...edges, ...asSubjects(vertices)] };
  }
  let vertices: readonly number[];
  if (subject.kind === "edge") vertices = subject.ends;
  else if (subject.kind === "face") {
    const { index } = subject;
    vertices = [...guard(() => lab.facts.model.face(index))];
  } else vertices = [subject.index];
  return { vertices, subjects: [subject, ...asSubjects(vertices)] };
}
