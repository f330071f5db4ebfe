/** What is shown about the graph: the method, the layers, the verdict and its reasons. */
import { methodOf } from "../content/catalogue.ts";
import type { Claim, Layers } from "../engine/index.ts";
import type { Slot } from "../model/settings.ts";
import type { Lab } from "../state/lab.ts";
import { closeDialog } from "./dialogs.ts";
import { notify } from "./messages.ts";
import { pause, seek } from "./player.ts";
import { showProof } from "./proofs.ts";
import { select, showTab } from "./ui.ts";

/** Shows a method's finished paths, or says why it has none; `null` gives the best. */
export function showMethod(lab: Lab, id: string | null): void {
  showProof(lab, null);
  lab.desk.algorithm = id;
  lab.desk.replaced.add("algorithm");
  lab.desk.step = null;
  lab.desk.range = null;
  const offer = lab.facts.summary.offers.find((other) => other.id === id);
  if (offer?.playable === false)
    notify(lab, "warning", `${methodOf(offer.id).name} does not apply: ${offer.refusal}`);
}

/** Takes the user's pick from the list of methods. */
export function chooseMethod(lab: Lab, slot: Slot, id: string): void {
  showProof(lab, null);
  lab.desk[slot] = id;
  lab.desk.replaced.add(slot);
  lab.ui.tab = "steps";
  lab.ui.front = "grid";
  closeDialog(lab);
  if (slot !== "algorithm") return;
  lab.desk.range = null;
  seek(lab, lab.ui.verdictHidden ? 0 : Number.POSITIVE_INFINITY);
}

export function stopComparing({ desk }: Lab): void {
  desk.compare = null;
}

export function toggleTighten(lab: Lab): void {
  pause(lab);
  lab.ui.front = "grid";
  lab.desk.tighten = !lab.desk.tighten;
  lab.desk.range = null;
  lab.desk.step = null;
}

export function toggleLayer(lab: Lab, key: keyof Layers): void {
  const { desk, ui } = lab;
  if (ui.tab === "why") ui.tab = "steps";
  desk.layers = { ...desk.layers, [key]: !desk.layers[key] };
  if (!desk.layers.almostDual && !desk.layers.reduced) desk.layers.graph = true;
  ui.front = "graph";
  ui.newLayer = key !== "graph" && desk.layers[key] ? key : null;
  select(lab, {});
}

export function setVerdictHidden(lab: Lab, hidden: boolean): void {
  showProof(lab, null);
  seek(lab, hidden ? 0 : lab.stepCount);
  lab.ui.verdictHidden = hidden;
}

/** Plays the lower bound where there is one to prove and a player to prove it in. */
export function showWhy(lab: Lab): void {
  if (lab.facts.summary.bends.lower > 0 && !lab.drawing.paths) showProof(lab, "b");
  else showReasons(lab);
}

export function showReasons(lab: Lab): void {
  const { ui } = lab;
  const claim = lab.desk.proof === "bm" ? "monotonicBends" : null;
  showProof(lab, null);
  pause(lab);
  showTab(lab, "why");
  ui.claim = claim;
  select(lab, {});
}

export function showClaim({ ui }: Lab, claim: Claim): void {
  ui.claim = claim;
}
