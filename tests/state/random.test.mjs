// Two tabs of one browser make random moves, and five rules hold after each. RUNS and SEED try more.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { MOVES, WEIGHTS } from "../support/moves.mjs";
import { Element, loadPage, searchAtOnce, shownIn, Tab } from "../support/state.mjs";

const { RUNS = 40, SEED = 1 } = process.env;

/** A search that is cut short is not stored, and neither is a proof of what it had reached by then. */
const isSettled = ({ running, lab }) =>
  running.length === 0 && lab.scene.proofs.every(({ basis }) => typeof basis === "string");

async function reopens(tab) {
  // A tab in which nothing has been done opens the latest work, as a new tab does.
  if (tab.stores.tab.keys().length === 0) return;
  // A reload brings the work on a task that the other tab has done meanwhile.
  const [stored, known] = [storedProgress(tab), tab.lab.progress].map(tab.page.progressText);
  if (tab.lab.activity.kind === "task" && stored !== known) return;
  const again = await tab.reloaded().finishSearches();
  if (isSettled(tab)) assert.deepEqual(again.shown, tab.shown, "a reload gives the same scene");
  again.act.pause();
}

async function exportsAsShown(tab) {
  const { page, lab, shown } = tab;
  const { showing, figure, document } = page.exportSlice(lab, { graphZoom: 1, gridSize: [500, 400] });
  const { paths, look } = shown.pictures;
  assert.deepEqual(
    [showing.run.paths(), figure.grid.step, figure.graph.layers],
    [paths, look.step, look.layers],
  );
  if (lab.facts.pictured === lab.facts.main)
    assert.equal(figure.compare, lab.facts.second?.method, "Export compares");
  if (!isSettled(tab) || lab.drawing.ids.length === 0) return;

  const linked = new Element(page);
  linked.act.openAfresh(page.wasm.decodeLink(page.linkFragment(document())), "author");
  // Only a lecture knows that a scene is a still, which a hidden verdict covers.
  const isComparable = !(lab.activity.kind === "lecture" && shown.covered);
  const requireSame = ({ pictures, sentence }) =>
    isComparable &&
    assert.deepEqual([pictures, sentence], [shown.pictures, shown.sentence], "a link shows the same");
  if (shown.stack.length === 0) requireSame(linked.shown);
  requireSame((await linked.finishSearches()).shown);

  if (shown.covered || lab.scene.task?.ask?.kind === "predict" || lab.facts.isAsked) return;
  const stored = page.readStored(
    page.documentText({ ...document(), scenes: [page.asLectureScene(lab, "from here")] }),
  );
  const slide = await page.afterSearching(
    { ...page.arrivalAt(stored.scenes[0], 0), hideVerdict: false },
    searchAtOnce(page),
  );
  const { pictures, proof } = page.withFacts(slide, (facts) => shownIn(slide, facts));
  const gist = ({ method, paths, second, look }) => [method, paths, second, look.step];
  assert.deepEqual([gist(pictures), proof], [gist(shown.pictures), shown.proof], "a slide shows the same");
}

function leavesNothing(tab, before, name) {
  const { activity, desks, scene } = tab.lab;
  assert.ok(
    tab.running.length <= 2 &&
      (activity === before.activity || tab.running.every((one) => !before.running.includes(one))),
    "the search of an activity ends with it",
  );
  if (activity === before.activity) return;
  assert.deepEqual(
    [before.activity.timer, activity.timer, activity.draft, activity.selection.vertices],
    [null, null, null, []],
  );
  for (const [key, desk] of desks) {
    if (before.scenes.has(desk) && desk !== activity.desk)
      assert.equal(desk.scene, before.scenes.get(desk), `${key} is left alone`);
  }
  const manner = ({ hideVerdict, pseudocode, layers, compare }) => ({
    hideVerdict,
    pseudocode,
    layers,
    compare,
  });
  if (name === "goTo" && before.scenes.has(activity.desk))
    assert.deepEqual(manner(scene), manner(before.scenes.get(activity.desk)), "a desk is as it was left");
}

/** Judges a new tick without the task protocol: by the verifier, and by counting the replies and the moves. */
function earnsItsTicks(tab, before, name) {
  const { lab, page } = tab;
  for (const tick of tab.ticks.filter(
    (key) => !before.ticks.includes(key) && !before.stored.ticks.has(key) && !key.startsWith("page:"),
  )) {
    const { paths, replies = [], graph, exercise } = lab.progress.attempts.get(tick).document;
    const count = (...kinds) => replies.filter(({ kind }) => kinds.includes(kind)).length;
    const isEarned = (holds) => assert.ok(holds, `the replies earn ${tick}, given by ${name}`);
    if (count("saw") > 0) {
      const [first, last] = lab.scene.task.ask.value;
      const seen = (step) => replies.some(({ value: [from, to] }) => from <= step && step <= to);
      isEarned(Array.from({ length: last - first + 1 }, (_, at) => first + at).every(seen));
      isEarned(name !== "seek" || new Set(replies.at(-1).value).size === 1);
    } else if (lab.scene.task.ask.kind === "predict")
      isEarned(2 * count("showMe") <= lab.facts.standing.total);
    else isEarned(replies.length > 0 && count("showMe", "given") === 0 && !["undo", "redo"].includes(name));
    if (tick.startsWith("exercise:") && replies.at(-1).kind === "paths") {
      const packed = Int32Array.from(paths.flatMap((path) => [path.length, ...path.flat()]));
      const found = page.verify(graph.vertices.length, Uint32Array.from(graph.edges.flat()), packed);
      isEarned(found.valid && found.maxBends <= exercise.maxBends);
    }
  }
}

/** A tab may overwrite only work that it has seen. */
function losesNothing(tab, before) {
  const { page, stores } = tab;
  const now = storedProgress(tab);
  const text = (work) => JSON.stringify(page.workOf(work));
  for (const tick of [...before.stored.ticks, ...tab.ticks])
    assert.ok(now.ticks.has(tick), `${tick} is kept`);
  for (const [key, attempt] of before.stored.attempts) {
    const kept = [now.attempts.get(key), ...(now.attempts.get(key)?.earlier ?? [])].map(text);
    const isSeen = text(before.progress.attempts.get(key)) === text(attempt);
    assert.ok(
      isSeen || text(attempt) === "null" || kept.includes(text(attempt)),
      `the other tab's work on ${key} is kept`,
    );
  }
  for (const [key, save] of before.othersSaves)
    assert.equal(stores.shared.read(key), save, "the other tab's save is kept");
}

const storedProgress = ({ page, stores }) =>
  page.readProgress(stores.shared.read("epg-lab:progress:1") ?? '{"format":"epg-lab-progress","version":1}');

function snapshot(tab) {
  const { lab, running, ticks, stores } = tab;
  const saves = [...stores.shared.texts].filter(
    ([key]) => key.includes(":save:") && key !== stores.tab.read("epg-lab:tab"),
  );
  const scenes = new Map([...lab.desks.values()].map((desk) => [desk, desk.scene]));
  const { activity, progress } = lab;
  return {
    activity,
    progress,
    running,
    ticks,
    scenes,
    stored: storedProgress(tab),
    othersSaves: saves,
  };
}

/** Each move is a choice among those on offer, a number for it, and who makes it. */
const moves = fc.array(fc.tuple(fc.nat(999), fc.nat(99), fc.nat(9)), { minLength: 25, maxLength: 25 });

/** Gives the names of the moves that were made and the ticks that were earned, or throws at a broken rule. */
async function explore(page, rules, numRuns = Number(RUNS)) {
  const made = new Set();
  const property = fc.asyncProperty(fc.noBias(moves), async (sequence) => {
    const first = new Tab(page);
    const [tabs, log] = [[first, first.beside()], []];
    try {
      for (const [choice, number, who] of sequence) {
        if (who === 9) first.stores.shared.deliver();
        const tab = tabs[who < 6 ? 0 : 1].save();
        const offered = Object.entries(MOVES).filter(([, [when]]) => when(tab));
        const likely = offered.flatMap((move) => Array(WEIGHTS[move[0]] ?? 1).fill(move));
        const [name, [, move]] = likely[choice % likely.length];
        const before = snapshot(tab);
        log.push(`${tabs.indexOf(tab)}: ${name} ${number}`);
        await move(tab, number);
        assert.notEqual(tab.lab.ui.notice?.kind, "error", tab.notice);
        tab.save();
        for (const rule of rules) await rule(tab, before, name);
        for (const one of [name, ...tab.ticks]) made.add(one);
      }
    } catch (cause) {
      throw new Error(`After ${log.join(", ")}:\n${cause.message}`, { cause });
    } finally {
      for (const tab of tabs) tab.act.pause();
    }
  });
  await fc.assert(property, {
    seed: Number(SEED),
    numRuns,
    endOnFailure: true,
    includeErrorInReport: true,
  });
  return made;
}

test("five rules hold after every move of two tabs", async (t) => {
  // The player's timer never fires, so that a sequence is the same on every machine.
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const made = await explore(await loadPage(), [
    leavesNothing,
    earnsItsTicks,
    losesNothing,
    reopens,
    exportsAsShown,
  ]);
  assert.deepEqual(
    Object.keys(MOVES).filter((name) => !made.has(name)),
    [],
  );
  assert.ok([...made].filter((name) => name.includes(":")).length >= 6, "ticks are earned");
});

const FAULTS = [
  [
    "a scene forgets what the search found",
    exportsAsShown,
    /shows the same/,
    "state/documents.ts",
    "found: bends || monotonicBends ?",
    "found: false ?",
  ],
  [
    "Export drops the second grid",
    exportsAsShown,
    /Export compares/,
    "model/facts.ts",
    "facts.second?.method",
    "undefined",
  ],
  [
    "a reload inside a proof loses the way back",
    reopens,
    /reload gives the same/,
    "state/documents.ts",
    "returnTo: stack.slice(0, -1)",
    "returnTo: stack.slice(0, -1).map(({ proof }) => ({ proof }))",
  ],
  [
    "a hidden verdict leaks into another place",
    leavesNothing,
    /as it was left/,
    "actions/transitions.ts",
    "{ ...desk.scene, task:",
    "{ ...desk.scene, hideVerdict: left.desk.scene.hideVerdict, task:",
  ],
  [
    "the End key counts as watching",
    earnsItsTicks,
    /replies earn/,
    "actions/player.ts",
    "pressed ? Math.min(from + 1, reached) : reached",
    "Math.min(from + 1, reached)",
  ],
  [
    "a tab writes without reading",
    losesNothing,
    /is kept/,
    "store/store.ts",
    "format.merge(base, mine, format.read(text))",
    "mine",
  ],
];

for (const [fault, rule, message, ...change] of FAULTS) {
  test(`a rule catches it when ${fault}`, async (t) => {
    t.mock.timers.enable({ apis: ["setTimeout"] });
    await assert.rejects(explore(await loadPage(change), [rule], 500), message);
  });
}
