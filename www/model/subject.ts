import type { Subject } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";

/** A vertex and its path have one name, since they light up together. */
export function nameOf(subject: Frozen<Subject>): string {
  if (subject.kind === "edge") return `edge-${Math.min(...subject.ends)}-${Math.max(...subject.ends)}`;
  return `${subject.kind === "face" ? "face" : "vertex"}-${subject.index}`;
}
