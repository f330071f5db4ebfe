// A tick is given for the work, and for nothing else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { loadPage, PETERSEN, Tab } from "../support/state.mjs";

const page = await loadPage();

function at(open) {
  const tab = new Tab(page);
  open(tab.act);
  return tab;
}

const solvePath = (tab) => ["0,1 2,1", "4,1 1,1", "6,1 3,1", "7,1 5,1"].map((path, v) => tab.draw(v, path));

test("a run is ticked when it is predicted whole in Practise, and by oneself", async () => {
  const late = at((act) => act.seek(20));
  late.act.setPredicting(true);
  late.predictAll();
  assert.deepEqual([late.lab.facts.standing.earned, late.ticks], [true, []]);

  const tab = at((act) => act.practisePredicting("maximal-b1", false));
  tab.predictAll("shown");
  assert.deepEqual(tab.ticks, []);
  tab.act.startAgain();
  tab.predictAll();
  assert.deepEqual(tab.ticks, ["exercise:predict-maximal-b1"]);
});

test("a page with predictions ticks itself alone, and not for Show me or the End key", () => {
  const tab = at((act) => act.openPage("assignment"));
  tab.act.setPredicting(false);
  tab.act.seek(Infinity);
  tab.predictAll("shown");
  assert.deepEqual([tab.lab.facts.standing.done, tab.ticks], [true, []]);
  tab.act.restartPage();
  tab.predictAll();
  assert.deepEqual(tab.ticks, ["page:assignment", "task:assignment"]);
});

test("a page that is to be watched wants every step, in one visit or in several", () => {
  const tab = at((act) => act.openPage("cacti-one-bend"));
  for (const _ of "123") tab.act.stepForward();
  const { step } = tab.lab;
  tab.act.seek(Infinity);
  assert.match(tab.shown.task[3], new RegExp(`skipped steps ${step + 1} to`));
  const again = tab.reloaded();
  again.act.seek(step);
  assert.deepEqual(again.ticks, []);
  again.stepToEnd();
  assert.ok(again.ticks.includes("page:cacti-one-bend"));
});

test("a link to a page's last task does not tick the page", () => {
  const tab = new Tab(page, undefined, { link: page.taskDocument("sun-claw", 2) });
  tab.stepToEnd();
  assert.deepEqual(tab.ticks, ["task:sun-claw/3"]);
});

test("the third ear must share with its two neighbours", () => {
  const tab = at((act) => act.openPage("sun-claw"));
  tab.draw(3, "1,3 3,3");
  tab.draw(4, "6,3 4,3");
  tab.draw(5, "0,0 1,0");
  assert.deepEqual([tab.lab.scene.task.source.part, tab.lab.facts.standing.done], [1, false]);
  tab.draw(5, "3,3 4,3");
  assert.deepEqual(tab.ticks, ["task:sun-claw", "task:sun-claw/2"]);
});

test("a shown solution earns nothing: not after a reload, a nudge, or Start again and Undo", () => {
  const tab = at((act) => act.openExercise("path"));
  tab.act.showMe();
  for (const one of [tab.reloaded(), tab]) {
    assert.match(one.shown.task[3], /^This is one solution/);
    one.act.addLine(0, 0);
    one.act.startAgain();
    one.act.undo();
    assert.deepEqual([one.ticks, one.lab.drawing.paths.flat()], [[], []]);
  }
  solvePath(tab);
  assert.deepEqual(tab.ticks, ["exercise:path"]);
});

test("another student's solution earns nothing, and leaves one's own work alone", () => {
  const friend = at((act) => act.openExercise("path"));
  solvePath(friend);
  const link = friend.read.state();
  for (const sent of [link, { ...link, replies: [] }]) {
    const tab = at((act) => act.openExercise("path"));
    tab.draw(0, "0,5 1,5");
    const own = tab.lab.progress.attempts.get("exercise:path");
    tab.act.openDocument(sent);
    assert.deepEqual(tab.reloaded().lab.drawing.paths, friend.lab.drawing.paths);
    assert.deepEqual(tab.lab.progress.attempts.get("exercise:path"), own);
    tab.act.startAgain();
    tab.act.undo();
    tab.act.addLine(0, 0);
    assert.deepEqual(tab.ticks, []);
    assert.deepEqual(tab.lab.progress.attempts.get("exercise:path").earlier[0].paths, own.paths);
  }
});

test("Start afresh forgets the exercise on show too", () => {
  const tab = at((act) => act.openExercise("path"));
  solvePath(tab);
  const other = tab.beside();
  tab.act.forgetProgress();
  tab.save().stores.shared.deliver();
  for (const one of [tab, tab.reloaded(), other])
    assert.deepEqual([one.ticks, one.lab.drawing.paths.flat(), one.shown.secret], [[], [], true]);
});

test("an edited graph is credited when the search has found its paths", async () => {
  const tab = at((act) => act.openPage("open-problems"));
  await tab.finishSearches();
  tab.act.select({ vertices: [tab.lab.drawing.labels.indexOf("10")] });
  tab.act.deleteSelection();
  assert.deepEqual(tab.ticks, []);
  await tab.finishSearches();
  assert.deepEqual(tab.ticks, ["task:open-problems"]);
  assert.equal(tab.reloaded().lab.facts.standing.earned, true);
});

test("an open question keeps its grid out of the export", async () => {
  const tab = new Tab(page);
  await tab.act.openGenerated("g1-bends-1-1-1");
  const { figure, hidesGrid, steps } = page.exportSlice(tab.lab, { graphZoom: 1, gridSize: [500, 400] });
  assert.deepEqual([figure.parts, hidesGrid, steps], ["graph", true, null]);
});

test("replies that this release cannot read are passed over and kept", () => {
  const tab = at((act) => act.openExercise("path"));
  const replies = ['{"kind":"later"}', '{"kind":"paths","value":7}', '{"kind":"pick","value":{"face":99}}'];
  tab.act.openDocument({ ...tab.read.state(), replies });
  solvePath(tab);
  assert.deepEqual([tab.ticks, tab.read.state().replies.slice(0, 3)], [["exercise:path"], replies]);
});

test("replies are dropped when a host changes the graph or the goal of their document", () => {
  const tab = new Tab(page);
  tab.act.openAfresh(
    { graph: page.parseTyped("a-b-c-d-a"), mode: "exercise", exercise: { maxBends: 1 } },
    "author",
  );
  tab.act.reply({ kind: "impossible" });
  const state = tab.read.state();
  const changes = [{}, { exercise: { maxBends: 0 } }, { graph: page.parseTyped("a-b-c-d-e-a"), paths: null }];
  const replies = changes.map((change) => {
    tab.act.openAfresh({ ...state, ...change }, "author");
    return tab.lab.scene.task.replies.length;
  });
  assert.deepEqual(replies, [1, 0, 0]);
});

test("an answer that comes with a link earns nothing when the search confirms it", async () => {
  const tab = new Tab(page);
  tab.act.openAfresh(
    { graph: page.parseTyped(PETERSEN), mode: "exercise", exercise: { maxBends: 1 } },
    "link",
  );
  (await tab.finishSearches()).act.reply({ kind: "impossible" });
  const other = await new Tab(page, undefined, { link: tab.read.state() }).finishSearches();
  assert.deepEqual(
    [tab.ticks.length, other.shown.task[0], other.ticks, other.lab.solved],
    [1, true, [], null],
  );
});

test("a finished task from a link earns nothing through edits, undo, redo or a reload", () => {
  const friend = new Tab(page);
  friend.act.openExercise("path");
  for (const [v, path] of ["0,1 2,1", "4,1 1,1", "6,1 3,1", "7,1 5,1"].entries()) friend.draw(v, path);
  const first = new Tab(page);
  first.act.openExercise("path");
  first.draw(0, "0,4 2,4");
  const tab = first.beside(friend.read.state());
  tab.draw(0, "0,1 3,1");
  for (const move of [tab.act.undo, tab.act.undo, tab.act.redo, tab.act.redo]) move();
  const again = tab.reloaded();
  assert.deepEqual([friend.ticks.length, again.shown.task[0], again.ticks], [1, true, []]);
  again.act.openExercise("path");
  assert.deepEqual([again.lab.drawing.paths.flat().length, again.ticks], [2, []]);
});
