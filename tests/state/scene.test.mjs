// A scene stays whole: in a lecture, in a deck, in a link, under a hidden verdict and while the search runs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { loadPage, PETERSEN, Tab } from "../support/state.mjs";

const page = await loadPage();
const HEAWOOD = "1-2-3-4-5-6-7-8-9-10-11-12-13-14-1, 1-6, 3-8, 5-10, 7-12, 9-14, 11-2, 13-4";

async function searched(text) {
  const tab = new Tab(page);
  tab.type(text);
  return tab.finishSearches();
}

/** Opens the text of a document in another browser, where no search has reported yet. */
const elsewhere = (text) => new Tab(page, undefined, { link: page.readStored(text) });
const stateOf = (tab) => page.documentText(tab.read.state());

test("a scene of searched paths opens with them at once, and its lower bound waits for a new search", async () => {
  const tab = await searched(PETERSEN);
  const { pictures } = tab.shown;
  assert.deepEqual([pictures.method, tab.lab.facts.main.outline.measures.maxBends], ["best", 2]);
  tab.act.addScene();
  tab.act.showWhy();
  const proof = tab.shown;
  tab.act.addScene();
  tab.act.openScene(0);

  const other = elsewhere(stateOf(tab));
  assert.deepEqual(other.shown.pictures, pictures);
  assert.deepEqual([other.lab.facts.summary.bends.lower, other.lab.facts.summary.bends.upper], [1, 2]);
  other.act.turnScene(1);
  assert.deepEqual([other.lab.facts.waiting, other.shown.proof], [true, undefined]);
  await other.finishSearches();
  assert.deepEqual([other.shown.proof, other.shown.sentence], ["b ≥ 2", proof.sentence]);
});

test("a deck has the searched paths and the search's proof, also from a released lecture", async () => {
  const tab = await searched(PETERSEN);
  tab.act.addScene();
  tab.act.showWhy();
  tab.act.addScene();
  const deck = await tab.deck();
  assert.match(deck, /exhaustive search|have no paths/);
  assert.doesNotMatch(deck, /has no chord/);
  tab.act.openScene(0);
  const released = JSON.parse(stateOf(tab));
  for (const scene of released.scenes) delete scene.found;
  assert.equal(await elsewhere(JSON.stringify(released)).deck(), deck);
});

test("stored paths that the verifier rejects are never shown", async () => {
  const state = JSON.parse(stateOf(await searched(PETERSEN)));
  state.found.bends.reverse().push(state.found.bends.shift());
  const tab = elsewhere(JSON.stringify(state));
  assert.match(tab.notice, /saved paths of the search do not fit/);
  assert.equal(tab.shown.pictures.method, "staircases");
  assert.equal((await tab.finishSearches()).shown.pictures.method, "best");
});

test("a comparison and the pseudocode reach the export, the lecture and the deck", async () => {
  const tab = new Tab(page);
  tab.act.chooseMethod("compare", "outerplanar-b2m");
  tab.act.setPseudocode(true);
  const { showing, figure } = page.exportSlice(tab.lab, { graphZoom: 1, gridSize: [500, 400] });
  assert.match(page.figureFile(showing.run.contents(figure, "svg"), "svg", "", null), /Algorithm 2\.1/);
  tab.act.addScene();
  tab.act.editScene(0, { note: "Two ways" });
  tab.act.openScene(0);
  assert.ok(page.showsCode(tab.lab) && tab.lab.facts.second);
  const deck = await tab.deck();
  assert.match(deck, /Algorithm 2\.1/);
  assert.equal(deck.match(/\\end\{frame\}/g).length, 2);
});

test("hiding the verdict covers a proof, a still and a run, and revealing it brings each back", async () => {
  const tab = new Tab(page);
  const twice = () => {
    const before = tab.shown;
    tab.act.setVerdictHidden(true);
    assert.deepEqual([tab.shown.covered, tab.shown.proof, tab.lab.step], [true, undefined, 0]);
    tab.act.setVerdictHidden(false);
    assert.deepEqual(tab.shown, before);
  };
  twice();
  tab.act.addScene();
  tab.act.seek(7);
  twice();
  tab.act.showWhy();
  tab.act.stepForward();
  twice();
  tab.act.addScene();
  for (const index of [0, 1]) {
    tab.act.openScene(index);
    twice();
  }
  tab.act.openPage("cycles");
  twice();
});

test("a scene's hidden verdict, pace and drawer stay in that scene", async () => {
  const tab = new Tab(page);
  const scene = {
    ...page.exampleDocument("s3"),
    hideVerdict: true,
    speed: 4,
    pseudocode: true,
    steps: [0, 3],
  };
  const explore = tab.shown;
  tab.act.openDocument({ ...scene, scenes: [scene] });
  assert.equal(tab.shown.secret, true);
  await tab.act.learn();
  assert.deepEqual([tab.shown.secret, tab.shown.speed], [false, 1]);
  tab.act.goTo("explore");
  assert.deepEqual(tab.shown, explore);
});

test("a proof and a run that are being read stay as they are when the search ends", async () => {
  const tab = new Tab(page);
  tab.type(HEAWOOD);
  tab.act.seek(5);
  const run = tab.shown;
  tab.act.showWhy();
  tab.act.stepForward();
  const { proof, sentence } = tab.shown;
  await tab.finishSearches();
  assert.deepEqual(
    [tab.lab.facts.summary.bends.lower, tab.shown.proof, tab.shown.sentence],
    [2, proof, sentence],
  );
  const again = await tab.reloaded().finishSearches();
  assert.deepEqual(again.shown, tab.shown);
  again.act.closeProof();
  assert.deepEqual(again.shown.pictures, run.pictures);
  tab.act.showProof("b");
  assert.deepEqual([tab.shown.proof, tab.shown.stack], ["b ≥ 2", ["b"]]);
});

test("a graph that its layers hid can be drawn on again after Clear", () => {
  const tab = new Tab(page);
  tab.act.toggleLayer("graph");
  assert.equal(page.isEditable(tab.lab), false);
  tab.act.clear();
  const released = { graph: { vertices: [], edges: [] }, layers: ["reduced", "alone"] };
  for (const one of [tab, tab.reloaded(), new Tab(page, undefined, { link: released })]) {
    one.act.addVertex([0, 0]);
    assert.ok(page.isEditable(one.lab));
  }
});

test("Share offers a task as it begins, and a lecture whole or a scene with its note", () => {
  const tab = new Tab(page);
  tab.act.createExercise("Mine", { maxBends: 1, monotonic: false, hint: "" });
  tab.act.showMe();
  const { other } = page.shareSlice(tab.lab);
  const student = new Tab(page, undefined, { link: other.document() });
  assert.deepEqual([student.lab.drawing.paths.flat(), student.shown.secret], [[], true]);

  tab.act.goTo("explore");
  for (const note of ["One", "Two"]) {
    tab.act.addScene();
    tab.act.editScene(tab.lab.lecture.scenes.length - 1, { note });
  }
  tab.act.openScene(1);
  const { document, alone } = page.shareSlice(tab.lab).other;
  assert.deepEqual(
    [document(), alone()].map(({ scenes }) => scenes.map(({ note }) => note)),
    [["One", "Two"], ["Two"]],
  );
});

test("changes to a scene are not dropped without a word, and can be kept", () => {
  const tab = new Tab(page);
  for (const _ of "12") tab.act.addScene();
  tab.act.openScene(0);
  tab.act.addVertex([0, 0]);
  assert.equal(tab.reloaded().lab.drawing.ids.length, 16);
  tab.act.turnScene(1);
  assert.match(tab.notice, /changes to scene 1 are not part of the lecture/);
  tab.act.keepChanges(tab.lab.ui.notice.offer.scene);
  tab.act.toggleLayer("niceLabelling");
  tab.act.keepChanges();
  const [first, second] = tab.lab.lecture.scenes;
  assert.deepEqual([first.graph.vertices.length, second.layers.includes("nice-labelling")], [16, true]);
  assert.deepEqual([tab.shown.index, tab.notice], [1, ""]);
});

test("changes to a scene are offered again when it is reached, and leave its words and steps as they are", () => {
  const tab = new Tab(page);
  tab.act.seek(0);
  for (const _ of "12") tab.act.addScene();
  for (const index of [0, 1]) {
    tab.act.openScene(index);
    tab.act.addVertex([0, 0]);
  }
  tab.act.setSceneSteps(1, [3, 5]);
  tab.act.editScene(0, { note: "Later words" });
  for (const index of [0, 1]) {
    tab.act.openScene(index);
    tab.act.keepChanges(tab.lab.ui.notice.offer.scene);
  }
  assert.deepEqual(
    tab.lab.lecture.scenes.map(({ graph, note, steps }) => [graph.vertices.length, note ?? "", steps[0]]),
    [
      [16, "Later words", 0],
      [16, "", 3],
    ],
  );
});

test("reading the state neither starts nor stops a search", async () => {
  const tab = new Tab(page);
  tab.type(PETERSEN);
  const [search] = tab.running;
  for (const read of Object.values(tab.read)) read();
  assert.deepEqual([tab.searches.length, search.signal.aborted], [1, false]);
  tab.act.goTo("sandbox");
  assert.deepEqual(tab.running, []);
});
