/** The slice of a proof that plays. */
import { labelOf } from "../../model/drawing.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isClosable } from "../../state/queries.ts";
import type { ProofSlice } from "../../views/proof.ts";

export function proofSlice(lab: ReadonlyLab): ProofSlice | null {
  const { facts, drawing, step } = lab;
  const top = lab.scene.proofs.at(-1);
  if (!top || !(facts.main.outline.proof || facts.waiting)) return null;
  const { title = [], cases = [], removable = [] } = facts.main.outline.proof ?? {};
  const closable = isClosable(lab);
  const { bends, monotonicBends } = facts.summary;
  const isBound = top.theorem === "b" || top.theorem === "bm";
  const picked = top.without ?? cases.findLast(([, start]) => start <= step)?.[0];
  const { lower } = top.theorem === "b" ? bends : monotonicBends;
  return {
    theorem: top.theorem,
    title,
    bounds: isBound && closable && !facts.waiting ? [bends.lower, monotonicBends.lower] : null,
    isOutdone: isBound && !facts.waiting && facts.proved < lower,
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
