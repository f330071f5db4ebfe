/** The slice of a proof that plays. */
import { labelOf } from "../../model/drawing.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { guideOf } from "../../state/queries.ts";
import type { ProofSlice } from "../../views/proof.ts";

export function proofSlice(lab: ReadonlyLab): ProofSlice | null {
  const { desk, facts, drawing, step } = lab;
  const { proof } = facts.main.outline;
  if (!proof) return null;
  const { title, cases, removable } = proof;
  // What an author or a page of the course has set stays.
  const closable = desk.beneath.length > 0 || !(lab.ui.confined || guideOf(lab));
  const isBound = desk.proof === "b" || desk.proof === "bm";
  const picked = desk.without ?? cases.findLast(([, start]) => start <= step)?.[0];
  return {
    theorem: desk.proof,
    title,
    bounds: isBound && closable ? [facts.summary.bends.lower, facts.summary.monotonicBends.lower] : null,
    closable,
    picks: [...cases.map(([vertex]) => vertex), ...removable].map((vertex) => ({
      vertex,
      label: labelOf(drawing, vertex),
      picked: vertex === picked,
    })),
    prompt: cases.length > 0 ? "In the middle:" : "Leave out:",
    colours: facts.colours,
  };
}
