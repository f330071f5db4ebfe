import type { Subject } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";

/** What can be pointed at: a thing in a picture, or a sleeve with the vertices whose paths run in it. */
export type Pointed = Frozen<Subject | { kind: "sleeve"; vertices: number[] }>;

/** A vertex and its path have one name, since they light up together. */
export function nameOf(subject: Pointed): string {
  if (subject.kind === "sleeve") return `sleeve-${subject.vertices.join("-")}`;
  if (subject.kind === "edge") return `edge-${Math.min(...subject.ends)}-${Math.max(...subject.ends)}`;
  return `${subject.kind === "face" ? "face" : "vertex"}-${subject.index}`;
}
