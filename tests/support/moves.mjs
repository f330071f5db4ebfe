// What a user can do in a tab, for sequences that are drawn at random. Each move takes a number to choose by.
import { PETERSEN } from "./state.mjs";

const one = (items, n) => items[n % items.length];
const GRAPHS = ["a-b-c-d-a", "a-1-b, a-2-b, a-3-b", PETERSEN, "a-b-c-a, a-x-b, b-y-c, c-z-a"];
const PAGES = ["bends", "cycles", "sun-claw", "strips", "assignment", "monotonic", "classification"];
const EXERCISES = ["path", "four-cycle", "four-cycle-straight"];

const isFree = ({ lab }) => lab.activity.kind !== "task" && lab.activity.kind !== "choosing";
const hasRun = ({ lab }) => !lab.drawing.paths && !lab.facts.isAsked && lab.activity.kind !== "choosing";
const isPlaying = (tab) => hasRun(tab) && tab.lab.scene.proofs.length === 0;
const asks = ({ lab }, ...kinds) =>
  kinds.includes(lab.scene.task?.ask?.kind) && lab.facts.standing && !lab.facts.standing.done;
const isExercise = ({ lab }) =>
  lab.scene.task?.source.kind === "exercise" && lab.scene.task.ask.kind !== "predict";
const offered = ({ lab }, n) =>
  one(
    lab.facts.summary.offers.filter(({ playable }) => playable),
    n,
  )?.id;
const always = () => true;

/** Does the task on show as a good student would. */
function solve(tab) {
  const { lab, act } = tab;
  const { kind } = lab.scene.task.ask;
  if (kind === "watch") tab.stepToEnd();
  else if (kind === "predict") tab.predictAll();
  else if (kind === "generated") act.reply(lab.facts.standing.question.solution);
  else if (!lab.facts.feedback.possible) act.reply({ kind: "impossible" });
  else for (const [v, path] of lab.facts.model.bestPaths(false).entries()) tab.draw(v, path.join(" "));
}

/** By name: when the page offers the move, and the move. */
export const MOVES = {
  example: [
    always,
    ({ act, page }, n) => act.openExhibit(one(page.wasm.catalogue().examples.slice(0, 4), n)),
  ],
  type: [always, (tab, n) => tab.type(one(GRAPHS, n))],
  goTo: [always, ({ act }, n) => act.goTo(one(["explore", "sandbox", "explore"], n))],
  page: [always, ({ act }, n) => act.openPage(one(PAGES, n))],
  exercise: [always, ({ act }, n) => act.openExercise(one(EXERCISES, n))],
  question: [always, ({ act }, n) => act.openGenerated(`g1-${one(["bends", "reduced"], n)}-1-1-1`)],
  practiseRun: [always, ({ act }) => act.practisePredicting("outerplanar-b2m", false)],
  chapter: [always, ({ act }, n) => act.openChapter(n % 3)],
  addScene: [({ lab }) => lab.drawing.ids.length > 0, ({ act }) => act.addScene()],
  scene: [
    ({ lab }) => lab.lecture.scenes.length > 0,
    ({ act, lab }, n) => act.openScene(n % lab.lecture.scenes.length),
  ],
  removeScene: [({ lab }) => lab.lecture.scenes.length > 0, ({ act }) => act.removeScene(0)],
  advance: [hasRun, ({ act }) => act.advance()],
  retreat: [hasRun, ({ act }) => act.retreat()],
  seek: [hasRun, ({ act }, n) => act.seek(n % 3 === 0 ? Infinity : n % 9)],
  play: [hasRun, ({ act }) => act.togglePlay()],
  verdict: [always, ({ act, lab }) => act.setVerdictHidden(!lab.scene.hideVerdict)],
  why: [(tab) => !tab.lab.facts.secret && tab.lab.drawing.ids.length > 0, ({ act }) => act.showWhy()],
  closeProof: [({ lab }) => lab.scene.proofs.length > 0, ({ act }) => act.closeProof()],
  leaveOut: [({ lab }) => lab.facts.main.outline.proof, ({ act }, n) => act.pickInProof(n % 4)],
  method: [
    (tab) => isFree(tab) && hasRun(tab) && offered(tab, 0),
    (tab, n) => tab.act.chooseMethod("algorithm", offered(tab, n)),
  ],
  compare: [
    (tab) => isPlaying(tab) && offered(tab, 0),
    (tab, n) => tab.act.chooseMethod("compare", offered(tab, n)),
  ],
  tighten: [isPlaying, ({ act }) => act.toggleTighten()],
  layer: [isPlaying, ({ act }, n) => act.toggleLayer(one(["almostDual", "reduced", "graph"], n))],
  pseudocode: [isPlaying, ({ act, lab }) => act.setPseudocode(!lab.scene.pseudocode)],
  predict: [(tab) => isFree(tab) && isPlaying(tab), ({ act, lab }) => act.setPredicting(!lab.scene.task)],
  report: [({ running }) => running.length > 0, (tab) => tab.report()],
  finishSearches: [({ running }) => running.length > 0, (tab) => tab.finishSearches()],
  addVertex: [
    ({ lab, page }) => page.isEditable(lab),
    ({ act, lab }, n) => act.addVertexNear(lab.drawing.ids.length ? 0 : [n, n]),
  ],
  clear: [
    ({ lab }) => lab.scene.mode === "explore" && lab.scene.proofs.length === 0,
    ({ act }) => act.clear(),
  ],
  undo: [always, ({ act }) => act.undo()],
  redo: [always, ({ act }) => act.redo()],
  stroke: [
    ({ lab }) => lab.drawing.paths && lab.scene.task?.ask?.kind !== "pick",
    (tab, n) =>
      tab.draw(
        tab.lab.drawing.ids.length - (tab.lab.scene.goal ? 1 : 0),
        `${n % 5},${n % 3} ${(n % 5) + 2},${n % 3}`,
      ),
  ],
  pick: [(tab) => asks(tab, "pick"), ({ act }, n) => act.pick({ vertex: n % 6 })],
  mark: [({ lab, page }) => page.markingOf(lab), ({ act }, n) => act.mark(n % 2)],
  guess: [
    ({ lab, page }) => page.openQuestion(lab)?.options.length,
    ({ act }) => act.reply({ kind: "choice", value: 0 }),
  ],
  showMe: [
    (tab) => isExercise(tab) || (asks(tab, "predict") && tab.page.openQuestion(tab.lab)),
    ({ act }) => act.showMe(),
  ],
  showAll: [(tab) => asks(tab, "predict") && isPlaying(tab), (tab) => tab.predictAll("shown")],
  startAgain: [isExercise, ({ act }) => act.startAgain()],
  solve: [
    (tab) =>
      asks(tab, "watch", "generated") ||
      (asks(tab, "predict") && isPlaying(tab)) ||
      (asks(tab, "draw") && isExercise(tab)),
    solve,
  ],
};

/** A move that is seldom on offer counts several times, or tasks and searches would seldom be finished. */
export const WEIGHTS = {
  ...{
    page: 2,
    exercise: 2,
    addScene: 2,
    removeScene: 2,
    scene: 2,
    verdict: 2,
    advance: 2,
    seek: 2,
    why: 2,
    closeProof: 3,
    leaveOut: 3,
  },
  ...{
    report: 6,
    finishSearches: 9,
    stroke: 6,
    pick: 20,
    mark: 9,
    guess: 20,
    showMe: 4,
    showAll: 4,
    solve: 9,
  },
};
