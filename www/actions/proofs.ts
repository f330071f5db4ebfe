/** Proofs in the player. Opening one pushes it on the player's stack, and closing it pops it. */
import type { Theorem } from "../engine/index.ts";
import { type OpenProof, withTop } from "../model/scene.ts";
import type { Lab } from "../state/lab.ts";
import { isClosable } from "../state/queries.ts";
import { closeDialog } from "./dialogs.ts";
import { pause, seek } from "./player.ts";
import { amendScene, setScene } from "./scene.ts";
import { select } from "./ui.ts";

const UNREAD = { step: 1, range: null, without: null, trial: null };

/** Plays a proof from its first step. The proof of one bound takes the place of the other's. */
export function showProof(lab: Lab, theorem: Theorem): void {
  const { proofs, found, searching } = lab.activity.desk.scene;
  const isBound = (one?: Theorem) => one === "b" || one === "bm";
  const replaced =
    isBound(theorem) && isBound(proofs.at(-1)?.theorem) && isClosable(lab) ? proofs.at(-1) : null;
  const hasRaised = [found?.bends, found?.monotonicBends].some(
    (bound) => bound?.obstruction && bound.lowerSource.kind === "search",
  );
  const basis = !searching ? "search" : found && hasRaised ? found : "theorems";
  const proof: OpenProof = { ...UNREAD, theorem, basis, fixed: replaced?.fixed ?? false };
  pause(lab);
  closeDialog(lab);
  select(lab, {});
  lab.activity.front = "grid";
  amendScene(lab, { proofs: [...(replaced ? proofs.slice(0, -1) : proofs), proof], explanation: null });
}

/** Goes back to where the proof was opened from. */
export function closeProof(lab: Lab): void {
  if (!isClosable(lab)) return;
  pause(lab);
  amendScene(lab, { proofs: lab.scene.proofs.slice(0, -1) });
}

/** Jumps to a vertex's case, or leaves it out of the obstruction, where the proof offers that. */
export function pickInProof(lab: Lab, vertex: number): void {
  const { proof } = lab.facts.main.outline;
  const start = proof?.cases.find(([own]) => own === vertex);
  if (start) seek(lab, start[1]);
  else if (proof?.removable.includes(vertex)) {
    setScene(lab, withTop(lab.activity.desk.scene, { without: vertex, trial: null }));
    lab.activity.front = "grid";
    seek(lab, Number.POSITIVE_INFINITY);
  } else select(lab, { vertices: [vertex] });
}

/** Sets the proof as an author does, or with `null` the run. */
export function presetProof(lab: Lab, theorem: Theorem | null): void {
  amendScene(lab, { proofs: theorem ? [{ ...UNREAD, theorem, basis: "search", fixed: true }] : [] });
}
