/** What is shown about the graph: the method, the layers, the verdict and its reasons. */
import { methodOf } from "../content/catalogue.ts";
import type { Claim, Layers } from "../engine/index.ts";
import { FINISHED, freshRun, isStill } from "../model/scene.ts";
import type { Slot, Tab } from "../model/settings.ts";
import { mainClaimOf } from "../state/evaluate.ts";
import type { Lab } from "../state/lab.ts";
import { guideOf, isClosable, isPredicting } from "../state/queries.ts";
import { withoutCarried } from "../state/unknown.ts";
import { closeDialog } from "./dialogs.ts";
import { notify } from "./messages.ts";
import { pause, seek } from "./player.ts";
import { closeProof, showProof } from "./proofs.ts";
import { setPredicting } from "./replying.ts";
import { amendScene, newsFor, setScene } from "./scene.ts";
import { startSearch } from "./searching.ts";
import { select } from "./ui.ts";

/** Shows a method's finished paths, or says why it has none; `null` gives the best. */
export function showMethod(lab: Lab, id: string | null): void {
  pause(lab);
  setPredicting(lab, false);
  const scene = withoutCarried(lab.activity.desk.scene, "algorithm");
  setScene(lab, { ...scene, algorithm: id, run: freshRun(scene), proofs: [] });
  const offer = lab.facts.summary.offers.find((other) => other.id === id);
  if (offer?.playable === false)
    notify(lab, "warning", `${methodOf(offer.id).name} does not apply: ${offer.refusal}`);
}

/** Takes the user's pick from the list of methods. A prediction starts again on the new run. */
export function chooseMethod(lab: Lab, slot: Slot, id: string): void {
  const predicts = isPredicting(lab);
  closeDialog(lab);
  [lab.activity.typing, lab.activity.front] = [false, "grid"];
  if (slot === "compare") {
    setScene(lab, { ...withoutCarried(lab.activity.desk.scene, slot), compare: id, explanation: null });
    return;
  }
  showMethod(lab, id);
  seek(lab, lab.scene.hideVerdict ? 0 : Number.POSITIVE_INFINITY);
  if (predicts) setPredicting(lab, true);
}

export function stopComparing(lab: Lab): void {
  amendScene(lab, { compare: null });
}

/** Tightening is a last step, so the player goes there, unless a task keeps it where it is. */
export function toggleTighten(lab: Lab): void {
  const { tighten, run, task } = lab.scene;
  pause(lab);
  lab.activity.front = "grid";
  const end = { ...FINISHED, method: run.method, range: isStill(run) ? run.range : null };
  amendScene(lab, { tighten: !tighten, run: task ? run : end });
}

export function toggleLayer(lab: Lab, key: keyof Layers): void {
  const { activity, scene } = lab;
  const layers = { ...scene.layers, [key]: !scene.layers[key] };
  activity.front = "graph";
  activity.newLayer = key !== "graph" && layers[key] ? key : null;
  select(lab, {});
  amendScene(lab, {
    layers: { ...layers, graph: layers.graph || !(layers.almostDual || layers.reduced) },
    explanation: null,
  });
}

/**
 * Hiding the verdict rewinds a run, and covers a proof or a still. Revealing it goes back to where the player was or,
 * once the class has stepped, on to the end.
 */
export function setVerdictHidden(lab: Lab, hideVerdict: boolean): void {
  const { activity, facts } = lab;
  const { scene } = activity.desk;
  if (hideVerdict === scene.hideVerdict) return;
  pause(lab);
  const [first, last] = facts.range;
  const stays = scene.proofs.length > 0 || first === last || isPredicting(lab);
  const position = stays ? {} : hideVerdict ? { step: first } : (activity.rewoundFrom ?? { step: last });
  activity.rewoundFrom = hideVerdict && !stays ? { step: scene.run.step } : null;
  amendScene(lab, { hideVerdict, run: { ...scene.run, ...position } });
}

/** Plays the lower bound where there is one to prove and a player to prove it in. */
export function showWhy(lab: Lab): void {
  if (lab.facts.summary.bends.lower > 0 && !lab.drawing.paths) showProof(lab, "b");
  else showReasons(lab);
}

export function showReasons(lab: Lab): void {
  const isMonotonic = lab.scene.proofs.at(-1)?.theorem === "bm";
  while (isClosable(lab)) closeProof(lab);
  pause(lab);
  select(lab, {});
  showTab(lab, "why");
  if (isMonotonic) showClaim(lab, "monotonicBends");
}

export function showClaim(lab: Lab, explanation: Claim): void {
  amendScene(lab, { explanation });
}

export function showTab(lab: Lab, tab: Tab): void {
  const { activity, scene } = lab;
  lab.ui.panels.add("steps");
  activity.typing = tab === "text";
  if (tab !== "steps") activity.front = "graph";
  const claim = scene.explanation ?? mainClaimOf(lab.facts.summary);
  const pseudocode = scene.pseudocode || (tab === "steps" && !guideOf(lab));
  amendScene(lab, { explanation: tab === "why" ? claim : null, pseudocode });
}

/** Opens the drawer on the pseudocode, or shuts the drawer whatever it shows. */
export function setPseudocode(lab: Lab, pseudocode: boolean): void {
  lab.activity.typing = false;
  amendScene(lab, { explanation: null, pseudocode });
}

/** The search starts by itself. This and the next action are the user's say in it. */
export function searchAgain(lab: Lab): void {
  startSearch(lab, newsFor(lab));
  amendScene(lab, {});
}

export function cancelSearch(lab: Lab): void {
  lab.activity.searcher.stop("cancelled");
  amendScene(lab, {});
}
