/** Proofs in the player. One that is opened from another step leads back to it. */
import { guard, type Theorem } from "../engine/index.ts";
import type { Lab } from "../state/lab.ts";
import { closeDialog } from "./dialogs.ts";
import { pause, seek } from "./player.ts";
import { select } from "./ui.ts";

function setProof({ desk, study }: Lab, theorem: Theorem | null): void {
  desk.proof = theorem;
  desk.without = null;
  study.trial.reset();
}

/** Plays a proof from its first step. `null` goes back to the paths. */
export function showProof(lab: Lab, theorem: Theorem | null): void {
  const { desk } = lab;
  if (theorem === null) {
    desk.beneath.length = Math.min(desk.beneath.length, 1);
    leaveProof(lab);
    return;
  }
  if (desk.proof === null) desk.beneath = [{ proof: null, step: desk.step, stepped: desk.stepped }];
  else desk.beneath = desk.beneath.filter(({ proof }) => proof === null);
  setProof(lab, theorem);
  closeDialog(lab);
  lab.ui.front = "grid";
  seek(lab, 1);
}

/** Plays the proof that the present step leans on. */
export function followProof(lab: Lab, theorem: Theorem): void {
  const { proof, step, stepped, beneath } = lab.desk;
  showProof(lab, theorem);
  lab.desk.beneath = [...beneath, { proof, step, stepped }];
}

/** Goes back to where the proof was opened from. */
export function leaveProof(lab: Lab): void {
  const { desk } = lab;
  if (desk.proof === null) return;
  const { proof, step, stepped } = desk.beneath.pop() ?? { proof: null, step: null, stepped: false };
  pause(lab);
  setProof(lab, proof);
  [desk.step, desk.stepped] = [step, stepped];
}

/** Jumps to a vertex's case, or leaves it out of the obstruction, where the proof offers that. */
export function pickInProof(lab: Lab, vertex: number): void {
  const { run, outline } = lab.facts.main;
  const start = outline.proof?.cases.find(([own]) => own === vertex);
  const rest = outline.proof?.removable.includes(vertex) && guard(() => run.remainder(vertex));
  if (start) seek(lab, start[1]);
  else if (rest) {
    const [order, edges] = rest;
    lab.desk.without = vertex;
    lab.study.trial.reset();
    lab.study.trial.start({ vertices: Array.from({ length: order }, (_, v) => ({ label: `${v}` })), edges });
    lab.ui.front = "grid";
    seek(lab, Number.POSITIVE_INFINITY);
  } else select(lab, { vertices: [vertex] });
}

/** Sets the proof as an author does: there is nothing beneath it to go back to. */
export function presetProof(lab: Lab, theorem: Theorem | null): void {
  showProof(lab, theorem);
  lab.desk.beneath = [];
}
