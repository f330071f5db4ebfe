/** The commands of the header and the player, and those that change how the scene is looked at. */
import type { Layers } from "../../engine/index.ts";
import type { Panel } from "../../model/settings.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import {
  guideOf,
  hasCode,
  hasPictures,
  isClosable,
  isEmpty,
  isLocked,
  isPredicting,
  isProving,
  isSetTask,
  offeredTabs,
  showsCode,
} from "../../state/queries.ts";
import { counted } from "../../views/parts.ts";
import { GUIDE_NAMES } from "../../views/side.ts";
import type { Command } from "./command.ts";

const isFree = ({ ui }: ReadonlyLab) => !ui.confined;
const isApp = ({ ui }: ReadonlyLab) => !ui.figure;
const hasRun = (lab: ReadonlyLab) => !lab.drawing.paths && !lab.facts.isAsked && !isProving(lab);
const hasSteps = ({ facts, stepCount }: ReadonlyLab) => (stepCount > 0 || facts.waiting) && !facts.isAsked;
const lacksPaths = (lab: ReadonlyLab) =>
  !lab.facts.main.outline.measures || isEmpty(lab) || lab.facts.covered;
const mayTakeOver = (lab: ReadonlyLab) =>
  hasRun(lab) && !lab.facts.second && isFree(lab) && !lab.ui.presenting;

/** Whether a key can go further back (0) or on (1). At the very start or end, the key is the host page's. */
function canGo(lab: ReadonlyLab, end: 0 | 1): boolean {
  const { activity, ui, facts } = lab;
  const inLecture = activity.kind === "lecture" ? activity : null;
  const last = inLecture ? (inLecture.chapter ?? lab.lecture).scenes.length - 1 : 0;
  const isAtEnd = lab.step === facts.range[end] && (inLecture?.index ?? 0) === end * last;
  const uncovers = end === 1 && facts.covered;
  return (hasSteps(lab) || inLecture !== null) && (ui.ownsPage || ui.presenting || !isAtEnd || uncovers);
}

/** The method that needs fewer bends than the one on show spends. */
function better(lab: ReadonlyLab) {
  const { summary, main, second, secret } = lab.facts;
  const { upper, witness } = summary.bends;
  const isWasteful = upper !== null && upper < (main.outline.measures?.maxBends ?? 0);
  return isWasteful && !lab.scene.task && !second && !secret ? { upper, witness } : null;
}

const layer = (label: string, key: keyof Layers): Command => ({
  label,
  when: hasRun,
  pressed: ({ scene }) => scene.layers[key],
  disabled: ({ scene, facts }) => !facts.summary.outerplanar && !scene.layers[key],
  run: ({ act }) => act.toggleLayer(key),
});

const panel = (label: Command["label"], own: Panel): Command => ({
  label,
  when: (lab) => own !== "steps" || guideOf(lab) !== null,
  pressed: ({ ui }) => ui.panels.has(own),
  disabled: (lab) => String([...lab.ui.panels].filter((one) => one !== "steps" || guideOf(lab))) === own,
  run: ({ act }) => act.togglePanel(own),
});

export const VIEWING = {
  dismiss: {
    label: "Dismiss a notice",
    keys: ["Escape"],
    when: ({ ui }) => ui.notice !== null,
    run: ({ act }) => act.dismissNotice(),
  },
  closeProof: {
    label: "Close the proof",
    keys: ["Escape"],
    when: (lab) => isApp(lab) && isClosable(lab),
    run: ({ act }) => act.closeProof(),
  },
  exit: {
    label: "Exit",
    about: "Stop presenting",
    keys: ["Escape"],
    when: ({ ui }) => ui.presenting,
    run: ({ present }) => present(false),
  },
  play: { label: "Play or pause", keys: ["Space"], when: hasSteps, run: ({ act }) => act.togglePlay() },
  back: {
    label: "Step back",
    keys: ["ArrowLeft", "PageUp"],
    when: (lab) => canGo(lab, 0),
    run: ({ act }) => act.retreat(),
  },
  forward: {
    label: "Step forward",
    keys: ["ArrowRight", "PageDown"],
    when: (lab) => canGo(lab, 1),
    run: ({ act }) => act.advance(),
  },
  seek: {
    label: "Go to the first step, or the last",
    keys: ["Home", "End"],
    when: hasSteps,
    run: ({ act }, { key }) => act.seek(key === "Home" ? 0 : Number.POSITIVE_INFINITY),
  },
  present: {
    label: "Present",
    keys: ["F"],
    when: isApp,
    run: ({ lab, present }) => present(!lab.ui.presenting),
  },
  hideVerdict: {
    label: "Hide verdict",
    about: "Hide or reveal the verdict",
    keys: ["V"],
    when: isApp,
    pressed: ({ scene }) => scene.hideVerdict,
    run: ({ lab, act }) => act.setVerdictHidden(!lab.scene.hideVerdict),
  },
  help: {
    label: "Help and keys",
    keys: ["?"],
    when: isApp,
    run: ({ act }) => act.showDialog({ kind: "keys" }),
  },

  examples: { label: "Examples", when: isFree, run: ({ act }) => act.showDialog({ kind: "examples" }) },
  open: { label: "Open", when: isFree, run: ({ act }) => act.showDialog({ kind: "open" }) },
  type: {
    label: "Edit as text",
    when: (lab) => lab.ui.panels.has("steps") && offeredTabs(lab).includes("text"),
    run: ({ act }) => act.showTab("text"),
  },
  export: { label: "Export", run: ({ act }) => act.showExport() },
  lecture: { label: "Lecture", when: isFree, run: ({ act }) => act.showLecture() },
  share: { label: "Share", when: isFree, run: ({ act }) => act.showShare() },
  graphPanel: panel("Graph", "graph"),
  gridPanel: panel("Grid", "grid"),
  guidePanel: panel((lab) => GUIDE_NAMES[guideOf(lab) ?? "page"], "steps"),
  unlock: {
    label: "Edit",
    when: ({ scene }) => scene.mode !== "watch",
    pressed: (lab) => !isLocked(lab),
    run: ({ lab, act }) => act.setLocked(!isLocked(lab)),
  },

  almostDual: layer("Almost-dual", "almostDual"),
  reduced: layer("Reduced", "reduced"),
  niceLabelling: layer("Labelling", "niceLabelling"),
  alone: {
    ...layer("Alone", "graph"),
    about: "Hide the graph under the almost-dual or the reduced graph",
    pressed: ({ scene }) => !scene.layers.graph,
    disabled: ({ scene: { layers } }) => !layers.almostDual && !layers.reduced,
  },

  fewerBends: {
    label: (lab) => `Show ${counted(better(lab)?.upper ?? 0, "bend")}`,
    about: "Fewer bends are enough",
    when: (lab) => hasRun(lab) && better(lab) !== null,
    run: ({ lab, act }) => act.showMethod(better(lab)?.witness ?? null),
  },
  tighten: {
    label: "Tighten",
    about: "Add a last step that merges rows and columns",
    when: hasRun,
    pressed: ({ scene }) => scene.tighten,
    disabled: lacksPaths,
    run: ({ act }) => act.toggleTighten(),
  },
  compare: {
    label: "Compare",
    about: "Show a second algorithm beside this one",
    when: (lab) => hasRun(lab) && !lab.facts.second,
    disabled: lacksPaths,
    run: ({ act }, { anchor }) => act.showDialog({ kind: "methods", slot: "compare", anchor }),
  },
  takeOver: {
    label: "Edit paths",
    about: "Take these paths to the sandbox",
    when: mayTakeOver,
    disabled: lacksPaths,
    run: ({ act }) => act.takeOver(),
  },
  sandbox: {
    label: "Sandbox",
    about: "Draw paths, and see their graph form",
    when: mayTakeOver,
    run: ({ act }) => act.goTo("sandbox"),
  },

  coarse: {
    label: "Coarse",
    about: "Step a whole vertex or triangle at a time, not one path",
    pressed: ({ scene }) => scene.coarse,
    run: ({ lab, act }) => act.setManner({ coarse: !lab.scene.coarse }),
  },
  predict: {
    label: "Predict",
    about: "Stop before each decision, and ask what happens",
    when: (lab) => !isSetTask(lab),
    pressed: isPredicting,
    disabled: (lab) => lab.facts.range[0] === lab.facts.range[1] || isProving(lab),
    run: ({ lab, act }) => act.setPredicting(!isPredicting(lab)),
  },
  pseudocode: {
    label: "Pseudocode",
    when: (lab) => lab.ui.panels.has("steps") && hasPictures(lab) && hasCode(lab),
    pressed: showsCode,
    run: ({ lab, act }) => act.setPseudocode(!showsCode(lab)),
  },
} satisfies Record<string, Command>;
