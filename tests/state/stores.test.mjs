// No work is lost: not to a reload, another tab, a file or a damaged save.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Element, loadPage, MemoryStore, Tab } from "../support/state.mjs";

const page = await loadPage();
const PROGRESS = "epg-lab:progress:1";

const drawn = (tab) => tab.lab.drawing.paths.filter((path) => path.length > 0).length;
const labels = (tab) => tab.lab.drawing.labels.join("");
const saveKeys = ({ stores }) => stores.shared.keys().filter((key) => key.includes(":save:"));

function drawThree(tab) {
  tab.act.openExercise("four-cycle");
  for (const vertex of [0, 1, 2]) tab.draw(vertex, `${vertex},1 ${vertex + 2},1`);
  return tab.save();
}

test("an exercise opens with another tab's paths, and follows them while it is open", () => {
  const [a, b] = ((first) => [first, first.beside()])(new Tab(page));
  b.act.openExercise("four-cycle");
  b.act.goTo("explore");
  drawThree(a).stores.shared.deliver();
  b.act.openExercise("four-cycle");
  assert.equal(drawn(b), 3);
  b.draw(3, "0,4 2,4");
  b.save().stores.shared.deliver();
  assert.deepEqual(a.lab.drawing.paths, b.lab.drawing.paths);
  a.act.undo();
  assert.equal(drawn(a), 3);
});

test("when two tabs draw before they hear of each other, undo leads to the other's paths", () => {
  const a = new Tab(page);
  const b = a.beside();
  b.act.openExercise("four-cycle");
  drawThree(a);
  b.draw(0, "0,4 2,4");
  const later = b.beside();
  assert.equal(drawn(later), 1);
  later.act.undo();
  assert.equal(drawn(later), 3);
});

test("a file of progress reaches an exercise that is open, and one's own paths are an undo away", async () => {
  const text = page.progressText(drawThree(new Tab(page)).lab.progress);
  const released = JSON.parse(text);
  delete released.attempts["exercise:four-cycle"].document;
  for (const file of [text, JSON.stringify(released)]) {
    const tab = new Tab(page);
    tab.act.openExercise("four-cycle");
    tab.draw(3, "0,4 2,4");
    await tab.act.openProgress(new File([file], "mine.json"));
    assert.equal(drawn(tab), 3);
    const again = tab.reloaded();
    again.act.undo();
    assert.deepEqual([drawn(again), again.lab.drawing.paths[3].length], [1, 2]);
  }
});

test("progress keeps what it does not know, and what it cannot read is set aside", () => {
  const later = {
    format: "epg-lab-progress",
    version: 1,
    badges: [1],
    attempts: { x: { misses: 0, stars: 2 } },
  };
  const stores = [JSON.stringify(later), '{"format":"epg-lab-progress","ticks":["page:sha'].map((text) => {
    const shared = new MemoryStore();
    shared.write(PROGRESS, text);
    drawThree(new Tab(page, shared));
    return shared;
  });
  const { badges, attempts } = JSON.parse(stores[0].read(PROGRESS));
  assert.deepEqual([badges, attempts.x], [later.badges, later.attempts.x]);
  assert.match(stores[1].read(stores[1].keys().find((key) => key.includes(":unread:"))), /page:sha$/);
});

function persisted(store, authored = page.exampleDocument("s3")) {
  const element = new Element(page);
  const { act, read } = element;
  const adopt = (document) => act.openDocument(document, false);
  const persist = new page.Persist(store, "key", () => page.documentText(read.state()), adopt, act);
  act.openAfresh(persist.kept ?? authored, "author");
  persist.begin();
  return Object.assign(element, { sync: () => persist.sync() });
}

test("with persist, a step in one tab never overwrites an edit in another", () => {
  const store = new MemoryStore();
  const [a, b] = [persisted(store), persisted(store)];
  a.act.addVertex([0, 0]);
  a.sync();
  b.act.stepBack();
  b.sync();
  assert.deepEqual([labels(b), labels(persisted(store))], ["1234567", "1234567"]);

  a.act.addVertex([50, 0]);
  a.sync();
  b.act.clear();
  b.sync();
  assert.equal(labels(persisted(store)), "");
  b.act.undo();
  assert.equal(labels(b), "12345678");
});

test("an example, a random graph and a link's graph outlast a reload, with a lecture beside them", () => {
  const tab = new Tab(page);
  tab.act.addScene();
  const link = { graph: page.parseTyped("p-q") };
  for (const open of [
    () => tab.act.openExhibit(page.wasm.catalogue().examples[1]),
    () => tab.act.openRandom(),
    () => tab.autosave.turnTo("visit 2", () => tab.act.openAfresh(link, "link"), true),
  ]) {
    open();
    const again = tab.reloaded();
    if (tab.autosave.visit !== "visit") again.autosave.turnTo("visit 2", assert.fail, true);
    assert.deepEqual([again.shown, again.lab.lecture.scenes.length], [tab.shown, 1]);
  }
});

test("a reload keeps the scene of a lecture or a chapter, and a removed last scene stays away", () => {
  const tab = new Tab(page);
  tab.act.seek(3);
  for (const _ of "12") tab.act.addScene();
  for (const open of [() => tab.act.openScene(0), () => tab.act.openChapter(1)]) {
    open();
    tab.act.turnScene(1);
    tab.act.advance();
    const again = tab.reloaded();
    assert.deepEqual([again.shown, again.lab.lecture.scenes.length], [tab.shown, 2]);
  }
  tab.act.openScene(0);
  for (const _ of "12") tab.act.removeScene(0);
  assert.deepEqual(tab.reloaded().lab.lecture.scenes, []);
});

test("half-done tasks on other pages outlast a reload", () => {
  const tab = new Tab(page);
  const halves = {
    intervals: () => tab.draw(0, "0,3 2,3"),
    monotonic: () => tab.act.pick({ vertex: 0 }),
    "two-bends": () => tab.act.reply(tab.lab.facts.standing.question.solution),
    classification: () => tab.act.addTriangle([1, 2]),
  };
  const left = Object.entries(halves).map(([id, begin]) => {
    tab.act.openPage(id);
    const before = tab.shown;
    begin();
    assert.notDeepEqual(tab.shown, before);
    return [id, tab.shown];
  });
  const again = tab.reloaded();
  for (const [id, shown] of left) {
    again.act.openPage(id);
    assert.deepEqual(again.shown, shown);
  }
});

test("a tab keeps its work when its save is removed, or a duplicate of the tab goes on with it", () => {
  const tab = new Tab(page);
  tab.type("m-y");
  const copy = tab.beside().save();
  assert.equal(saveKeys(tab).length, 1);
  copy.autosave.list()[0].remove();
  assert.deepEqual([labels(copy.reloaded()), labels(tab.reloaded()), saveKeys(tab).length], ["my", "my", 1]);

  const duplicate = new Tab(page, tab.stores.shared, { tab: tab.stores.tab.copy() });
  duplicate.act.addVertex([0, 0]);
  duplicate.save();
  const orders = tab
    .save()
    .autosave.list()
    .map(({ documents }) => documents[0].graph.vertices.length);
  assert.deepEqual(orders.sort(), [2, 3]);
});

test("looking at a link or at the first example adds no save", () => {
  for (const link of [undefined, page.exampleDocument("s3")]) {
    const tab = new Tab(page, undefined, { link });
    tab.act.seek(2);
    assert.deepEqual([tab.reloaded(link).lab.step, saveKeys(tab)], [2, []]);
  }
});

test("a lecture that replaces one's own can be undone, and the old one keeps its save", () => {
  const tab = new Tab(page);
  tab.act.addScene();
  tab.act.nameLecture("Mine");
  const scene = page.exampleDocument("s3");
  tab.act.openOwn({ ...scene, title: "Theirs", scenes: [scene] });
  const titles = tab
    .save()
    .autosave.list()
    .flatMap(({ documents }) => documents.flatMap(({ title }) => title ?? []));
  assert.deepEqual(titles.sort(), ["Mine", "Theirs"]);
  tab.act.undo();
  assert.deepEqual([tab.lab.lecture.title, tab.lab.drawing.ids.length], ["Mine", 15]);
});

function damaged(change) {
  const tab = new Tab(page);
  tab.type("m-y");
  for (const _ of "12") tab.act.addScene();
  tab.act.nameLecture("Week 3");
  tab.act.openScene(0);
  const [key] = saveKeys(tab.save());
  const text = change(tab.stores.shared.read(key));
  tab.stores.shared.write(key, text);
  const next = new Tab(page, tab.stores.shared);
  next.act.goTo("explore");
  const { notice } = new Tab(page, tab.stores.shared.copy());
  next.act.addVertex([0, 0]);
  assert.equal(next.save().stores.shared.read(key), text, "the damaged save stays as it is");
  return [next, notice];
}

test("a damaged document leaves its sibling whole, is named, and stays in the save", () => {
  const [tab, notice] = damaged((text) => text.replace(/(.*)"edges":\[\[0,1\]\]/, '$1"edges":[[0,9]]'));
  assert.match(
    notice,
    /^The save of .*20\d\d.* is damaged: its document 2 \(“Week 3”\) cannot be read.*In scene 2/,
  );
  assert.equal(labels(tab), "mya");
  assert.ok(tab.autosave.list().every(({ damaged }) => damaged.length === 1));
});

test("a save that is cut short gives what is whole, and says so", () => {
  const [tab, notice] = damaged((text) => text.slice(0, -40));
  assert.match(notice, /is damaged: it is cut short\. The rest is open/);
  assert.deepEqual([labels(tab), tab.lab.lecture.scenes.length], ["mya", 1]);
  const [empty, told] = damaged((text) => text.slice(0, 60));
  assert.match(told, /cut short\. It stays in the list/);
  assert.equal(empty.autosave.list().length, 2);
});

test("warnings about damaged storage outlast the opening of an older save", () => {
  const tab = new Tab(page);
  tab.type("m-y");
  const { shared } = drawThree(tab).stores;
  shared.write(PROGRESS, shared.read(PROGRESS).slice(0, 80));
  shared.write("epg-lab:save:new", `{"version":1,"savedAt":${Date.now() + 5},"documents":[{"form`);
  assert.match(new Tab(page, shared).notice, /progress .* could not be read.*The save of .* is cut short/);
});

test("undo brings back the replies that a file has taken the place of, and redo the file's", async () => {
  const tab = new Tab(page);
  const answer = () => {
    tab.act.goToQuestion();
    tab.act.reply(tab.lab.facts.standing.question.solution);
  };
  tab.act.practisePredicting("maximal-b1", false);
  answer();
  const older = new File([page.progressText(tab.lab.progress)], "older.json");
  for (const _ of "12") answer();
  await tab.act.openProgress(older);
  const settled = [() => {}, tab.act.undo, tab.act.redo].map((move) => {
    move();
    return [tab, tab.reloaded()].map(({ lab }) => lab.facts.standing.settled).join();
  });
  assert.deepEqual(settled, ["1,1", "3,3", "1,1"]);
});

test("a link to a page or to homework, without work, leads to the student's own", () => {
  const homework = (title) => ({ title, graph: page.parseTyped("p-q-r"), mode: "exercise" });
  for (const link of [homework("Week 1"), page.taskDocument("intervals")]) {
    const tab = new Tab(page, undefined, { link });
    tab.draw(0, "0,3 2,3");
    const again = tab.beside(homework("Week 2")).beside(link);
    assert.deepEqual([String(again.lab.drawing.paths[0]), again.shown], ["0,3,2,3", tab.shown]);
  }
});

test("Practise lists all homework that was sent, and Start afresh leaves it unbegun", () => {
  const homework = (title) => ({ title, graph: page.parseTyped("p-q"), mode: "exercise" });
  const first = new Tab(page, undefined, { link: homework("Week 1") });
  for (const vertex of [0, 1]) first.draw(vertex, "0,3 2,3");
  const tab = first.beside(homework("Week 2"));
  const listed = () => page.practiseSlice(tab.lab).exercises.slice(-2);
  const standings = () => listed().map(({ title, standing }) => `${title}: ${standing}`);
  assert.deepEqual(standings(), ["Week 1: solved", "Week 2: null"]);
  tab.act.forgetProgress();
  assert.deepEqual(standings(), ["Week 1: null", "Week 2: null"]);
  tab.act.openExercise(listed()[0].key);
  assert.deepEqual([tab.lab.scene.title, drawn(tab)], ["Week 1", 0]);
});

test("after Start afresh, the latest save does not bring the work back unasked", () => {
  const tab = drawThree(new Tab(page));
  const other = tab.beside(page.exampleDocument("s3"));
  other.act.forgetProgress();
  const later = other.beside();
  assert.equal(drawn(later), 0);
  later.act.undo();
  assert.equal(drawn(later), 3);
});

test("a second tab that moves on to a page's next task finds the first tab's work there", () => {
  const a = new Tab(page);
  a.act.openPage("sun-claw");
  const b = a.beside().save();
  for (const [at, path] of ["1,3 3,3", "6,3 4,3", "0,0 1,0"].entries()) a.draw(3 + at, path);
  for (const tab of [a, b]) tab.save().stores.shared.deliver();
  assert.deepEqual([drawn(a), drawn(b), b.lab.scene.task.source.part], [6, 6, 1]);
});

test("paths that a shown solution or a full store has displaced are an undo away after a reload", () => {
  const shown = drawThree(new Tab(page));
  shown.act.showMe();
  const full = new Tab(page);
  full.act.openExercise("four-cycle");
  full.draw(0, "0,1 2,1");
  full.save().stores.shared.write = () => assert.fail("The store is full.");
  for (const tab of [shown, drawThree(full)]) {
    const again = tab.reloaded();
    again.act.undo();
    assert.deepEqual([drawn(again), again.lab.facts.standing.ruling.right], [3, false]);
  }
});

test("with persist, a switch in one tab never overwrites the paths in a lecture's exercise", () => {
  const store = new MemoryStore();
  const { graph } = page.exampleDocument("s3");
  const lecture = { graph, scenes: [{ graph, mode: "exercise" }] };
  const [a, b] = [persisted(store, lecture), persisted(store, lecture)];
  a.draw(0, "0,0 2,0");
  a.sync();
  b.act.setVerdictHidden(true);
  b.sync();
  assert.deepEqual([drawn(b), drawn(persisted(store))], [1, 1]);
});

test("a lecture's new name reaches a new tab, and one's own comes back after two others", () => {
  const first = new Tab(page);
  first.act.addScene();
  const tab = first.beside();
  tab.act.nameLecture("Mine");
  assert.ok(
    tab
      .save()
      .autosave.list()
      .some(({ documents }) => documents[0].title === "Mine"),
  );
  const scene = page.exampleDocument("s3");
  tab.act.openScene(0);
  tab.act.addVertex([0, 0]);
  for (const title of ["One", "Two"]) tab.act.openAfresh({ ...scene, title, scenes: [scene, scene] }, "link");
  tab.act.toggleLayer("almostDual");
  tab.act.turnScene(1);
  tab.act.bringBack();
  assert.deepEqual([tab.lab.lecture.title, tab.lab.ui.notice.offer.scene], ["Mine", 0]);
});
