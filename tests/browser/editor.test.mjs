import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, useSite } from "../support/lab.mjs";

const site = useSite();

async function blank(t, options) {
  const lab = await site.visit(t, options);
  await lab.press("Clear");
  return lab;
}

test("S3 drawn with the mouse has b = 1 and bm = 2, shows its structure, and steps both ways", async (t) => {
  const lab = await blank(t);
  await lab.click(await lab.spot(0.35, 0.4));
  await lab.drag(await lab.handle("1"), await lab.spot(0.65, 0.4));
  await lab.drag(await lab.handle("2"), await lab.spot(0.5, 0.65));
  await lab.join("3", "1");
  assert.deepEqual(await lab.verdict(), ["b = 0", "bm = 0"]);
  await lab.drag(await lab.edge("1", "2"), await lab.spot(0.5, 0.15));
  await lab.drag(await lab.edge("2", "3"), await lab.spot(0.8, 0.65));
  await lab.drag(await lab.edge("1", "3"), await lab.spot(0.2, 0.65));
  assert.deepEqual(await lab.edges(), ["1-2", "1-3", "1-4", "1-6", "2-3", "2-4", "2-5", "3-5", "3-6"]);
  assert.deepEqual(await lab.verdict(), ["b = 1", "bm = 2"]);
  assert.match(await lab.text(".verdict"), /^maximal outerplanar/);
  assert.match(await lab.text(".player .picker"), /4\.3/);

  assert.equal(await lab.count(".graph .dual[data-of^=face]"), 4);
  assert.equal(await lab.count(".graph .reduced"), 0);
  await lab.press("Almost-dual");
  await lab.press("Reduced");
  assert.equal(await lab.count(".graph .dual"), 0);
  assert.ok((await lab.count(".graph .reduced")) > 0);
  await lab.press("Alone");
  assert.deepEqual(
    await lab.page
      .locator(".graph .label")
      .allTextContents()
      .then((all) => all.sort()),
    ["1", "2", "3"],
  );

  const count = await lab.get("stepCount");
  await lab.press("Pseudocode");
  await lab.keys("Home");
  const drawn = [await lab.count(".grid .path")];
  const sentences = new Set();
  for (let step = 1; step <= count; step++) {
    await lab.press("Step forward");
    assert.equal(await lab.get("step"), step);
    assert.equal(await lab.count(".code [aria-current]"), 1);
    sentences.add(await lab.text(".sentence"));
    drawn.push(await lab.count(".grid .path"));
  }
  assert.deepEqual([drawn[0], drawn.at(-1), sentences.size], [0, 6, count]);
  for (let step = count - 1; step >= 0; step--) {
    await lab.keys("ArrowLeft");
    assert.equal(await lab.count(".grid .path"), drawn[step]);
  }
  assert.equal(await lab.get("step"), 0);
});

test("vertices move, rename and delete, and each edit is one undo", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-a" });
  const states = [await lab.get("graph")];
  const edited = async () => states.push(await lab.get("graph"));

  const target = await lab.spot(0.1, 0.9);
  await lab.drag(await lab.vertex("a"), await lab.spot(0.5, 0.5), target);
  const moved = await lab.vertex("a");
  assert.ok(Math.hypot(moved[0] - target[0], moved[1] - target[1]) < 3);
  await edited();

  await lab.page.mouse.dblclick(...(await lab.vertex("b")));
  await lab.page.keyboard.type("<b>x</b>\n");
  assert.deepEqual(await lab.edges(), ["<b>x</b>-a", "<b>x</b>-c", "a-c"]);
  assert.ok((await lab.page.locator(".graph .label").allTextContents()).includes("<b>x</b>"));
  await edited();

  await lab.keys("r");
  await lab.page.keyboard.type("c\n");
  assert.match(await lab.text(".notice"), /already called “c”/);
  await lab.press("Dismiss");

  await lab.click(await lab.edge("a", "c"));
  await lab.keys("Delete");
  await edited();
  await lab.click(await lab.vertex("c"));
  await lab.press("Delete");
  assert.deepEqual(await lab.edges(), ["<b>x</b>-a"]);

  for (const state of states.toReversed()) {
    await lab.keys("Control+z");
    assert.deepEqual(await lab.get("graph"), state);
  }
  await lab.keys("Control+Shift+z");
  assert.deepEqual(await lab.get("graph"), states[1]);
});

test("a handle appears on hover, waits for the pointer, and goes when it leaves", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d-a" });
  assert.equal(await lab.count(".pull"), 0);
  const handle = await lab.handle("a");
  await lab.page.mouse.move(...handle, { steps: 12 });
  assert.deepEqual(await lab.within(".pull rect"), handle);
  await lab.drag(handle, [handle[0] + 12, handle[1]], handle);
  assert.equal((await lab.edges()).length, 4, "a pull that ends where it began adds nothing");
  await lab.page.mouse.move(...(await lab.spot(0.02, 0.5)));
  assert.equal(await lab.count(".pull"), 0);
  await lab.set({ mode: "watch" });
  await lab.page.mouse.move(...(await lab.vertex("a")));
  assert.equal(await lab.count(".pull"), 0);
});

test("two clicks make an edge, unless there is one or something came between", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d-e-a" });
  const click = async (...labels) => {
    for (const label of labels) await lab.click(await lab.vertex(label));
  };
  await click("a", "b");
  await lab.page.mouse.move(...(await lab.vertex("d")));
  assert.deepEqual([(await lab.edges()).length, await lab.count(".graph .sketch")], [5, 1]);
  await click("d");
  assert.deepEqual(await lab.edges(), ["a-b", "a-e", "b-c", "b-d", "c-d", "d-e"]);
  for (const key of ["Escape", "Shift+ArrowUp"]) {
    await click("a");
    await lab.keys(key);
    await click("c");
    await lab.keys("Escape");
    assert.equal((await lab.edges()).length, 6, key);
  }
});

test("an edit keeps the player's place while the run goes on, and undo restores it", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3", step: 4 });
  const place = async () => [await lab.get("step"), await lab.text(".sentence")];
  const isAtTheEnd = async () => (await lab.get("step")) === (await lab.get("stepCount"));
  const before = await place();
  await lab.page.locator(".graph .stage").focus();
  await lab.keys("[", "Shift+ArrowUp");
  assert.deepEqual(await place(), before);
  await lab.keys("n");
  assert.equal(await lab.get("step"), 4);
  await lab.keys("4");
  assert.ok(await isAtTheEnd(), "with a four-cycle, another algorithm is on show");
  await lab.keys("Control+z");
  assert.equal(await lab.get("step"), 4);
  await lab.keys("Control+z");
  assert.deepEqual(await place(), before);
  await lab.press("Clear");
  await lab.keys("Control+z");
  assert.deepEqual(await place(), before);
  await lab.keys("End");
  await lab.page.locator(".graph .stage").focus();
  await lab.keys("[", "a");
  assert.ok(await isAtTheEnd());
});

test("a loop attaches a cycle, going straight back does not, and Triangulate completes the graph", async (t) => {
  const lab = await blank(t);
  await lab.click(await lab.spot(0.3, 0.5));
  const [x, y] = await lab.vertex("1");
  await lab.drag(await lab.handle("1"), [x + 120, y], [x, y]);
  assert.deepEqual(await lab.edges(), []);
  await lab.drag(await lab.handle("1"), [x + 65, y - 65], [x + 130, y], [x + 65, y + 65], [x, y]);
  assert.deepEqual(await lab.edges(), ["1-2", "1-5", "2-3", "3-4", "4-5"]);
  assert.match(await lab.text(".verdict"), /^cactus/);
  await lab.press("Triangulate");
  assert.equal((await lab.edges()).length, 7);
  assert.match(await lab.text(".verdict"), /^maximal outerplanar/);
});

test("an edit that breaks outerplanarity is kept, named and explained", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d-a, a-c, d-e-f-a" });
  await lab.join("b", "d");
  assert.match(await lab.text(".verdict"), /^not outerplanar/);
  await lab.openReasons();
  assert.match(await lab.text(".proof"), /K4|K2,3/);
  assert.equal(await lab.count(".proof .picture"), 1);
  assert.ok((await lab.count(".graph .evidence")) > 0);
  await lab.press(/choose the algorithm/);
  assert.match(await lab.button(/Algorithm 2\.1/).textContent(), /Does not apply: .*not outerplanar/);
});

test("Tidy takes the crossing out of a drawing", async (t) => {
  const lab = await site.visit(t);
  await lab.page.evaluate(() => {
    const vertices = [
      [0, 0],
      [90, 90],
      [90, 0],
      [0, 90],
    ].map(([x, y], v) => ({ label: `${v}`, x, y }));
    document.querySelector("epg-lab").graph = {
      vertices,
      edges: [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 0],
      ],
    };
  });
  const turns = async () => {
    const { vertices } = await lab.get("graph");
    const turn = (a, b, c) => Math.sign((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x));
    return new Set(vertices.map((a, v) => turn(a, vertices[(v + 1) % 4], vertices[(v + 2) % 4])));
  };
  assert.equal((await turns()).size, 2);
  await lab.press("Tidy");
  assert.equal((await turns()).size, 1);
});

test("pointing at an edge lights its two paths and the grid edges that they share", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "fig3" });
  await lab.page.mouse.move(...(await lab.edge("2", "4")));
  await lab.settled();
  const lit = await lab.page
    .locator(".grid .path.lit")
    .evaluateAll((nodes) => nodes.map((node) => node.dataset.of));
  assert.deepEqual(lit.sort(), ["vertex-1", "vertex-3"]);
  assert.ok((await lab.count(".grid .glow .shared")) > 0);
});

test("the keyboard alone adds, connects, moves and deletes", async (t) => {
  const lab = await blank(t);
  await lab.tabTo(".graph .stage");
  await lab.keys("n", "a", "a", "a", "Enter", "]", "Enter");
  assert.deepEqual(await lab.edges(), ["1-2", "1-4", "2-3", "3-4"]);
  const [before] = (await lab.get("graph")).vertices;
  await lab.keys("Shift+ArrowRight");
  assert.equal((await lab.get("graph")).vertices[0].x, before.x + 16);
  await lab.keys("Enter", "]", "Enter", "t");
  assert.deepEqual(await lab.edges(), ["1-2", "1-4", "1-5", "2-3", "2-5", "3-4"]);
  await lab.keys("Enter", "Delete", "Escape", "Home", "Space");
  assert.deepEqual(await lab.edges(), ["2-3", "2-5", "3-4"]);
  await lab.page.waitForFunction(() => document.querySelector("epg-lab").step === 1);
  await lab.keys("?");
  assert.match(await lab.text("dialog h2"), /Keys/);
});

test("fingers add, connect, move and pinch", async (t) => {
  const lab = await blank(t, PHONE);
  await lab.swipe([await lab.spot(0.3, 0.5)]);
  await lab.swipe([await lab.spot(0.55, 0.5)]);
  for (const label of ["1", "2"]) await lab.swipe([await lab.vertex(label)]);
  assert.deepEqual(await lab.edges(), ["1-2"], "two taps make an edge");

  const [x, y] = await lab.vertex("2");
  await lab.swipe([
    [x + 20, y],
    [x + 50, y],
  ]);
  assert.ok(
    Math.abs((await lab.vertex("2"))[0] - x - 30) < 2,
    "a touch 20 px off the centre moves the vertex",
  );

  await lab.swipe([await lab.vertex("2")]);
  const target = await lab.page.locator(".graph .pull circle").boundingBox();
  assert.ok(target.width >= 44 && target.height >= 44);
  const [left, top] = await lab.within(".graph .pull rect");
  await lab.swipe([[left, top + 18], await lab.spot(0.5, 0.85)]);
  assert.deepEqual(await lab.edges(), ["1-2", "2-3"], "a touch 18 px off the handle pulls an edge");
  const gap = async () => (await lab.vertex("2"))[0] - (await lab.vertex("1"))[0];
  const before = await gap();
  await lab.swipe(
    [await lab.spot(0.3, 0.2), await lab.spot(0.2, 0.2)],
    [await lab.spot(0.5, 0.2), await lab.spot(0.6, 0.2)],
  );
  assert.ok(Math.abs((await gap()) / before - 2) < 0.1);
  assert.equal((await lab.get("graph")).vertices.length, 3);
});

test("a pen draws", async (t) => {
  const lab = await blank(t);
  const session = await lab.page.context().newCDPSession(lab.page);
  const pen = (type, [x, y], button = "left") =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x,
      y,
      button,
      clickCount: 1,
      pointerType: "pen",
    });
  const [from, to] = [await lab.spot(0.3, 0.5), await lab.spot(0.7, 0.5)];
  for (const type of ["mousePressed", "mouseReleased"]) await pen(type, from);
  await pen("mouseMoved", from, "none");
  await pen("mousePressed", await lab.within(".graph .pull rect"));
  for (const type of ["mouseMoved", "mouseReleased"]) await pen(type, to);
  assert.deepEqual(await lab.edges(), ["1-2"]);
});

test("an undo in the middle of a drag ends the drag", async (t) => {
  const lab = await blank(t);
  await lab.click(await lab.spot(0.3, 0.5));
  await lab.page.mouse.move(...(await lab.handle("1")));
  await lab.page.mouse.down();
  await lab.page.mouse.move(...(await lab.spot(0.5, 0.5)));
  await lab.keys("Control+z");
  await lab.page.mouse.up();
  assert.deepEqual(await lab.get("graph"), { vertices: [], edges: [] });
});

test("after a click on a button, Space plays", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Coarse");
  await lab.keys("Space");
  assert.equal(await lab.button("Pause").count(), 1);
  assert.equal(await lab.button("Coarse").getAttribute("aria-pressed"), "true");
});

test("a graph in several pieces is not itself called maximal or a cactus", async (t) => {
  const lab = await site.visit(t);
  for (const [graph, verdict, reason] of [
    ["a-b-c-a", "maximal outerplanar", "Maximal outerplanar"],
    ["a-b-c-a, d", "maximal pieces", "Each component is maximal"],
    ["a-b-c", "cactus", "A cactus"],
    ["a-b-c, d", "cactus pieces", "Each component is a cactus"],
  ]) {
    await lab.set({ graph });
    assert.equal(await lab.text(".verdict .class"), verdict);
    await lab.openReasons();
    assert.ok(await lab.button(reason).isVisible(), reason);
  }
});

test("a change of verdict does not shift the drawing, at any width", async (t) => {
  const lab = await blank(t);
  const tops = async () => {
    const all = [];
    for (const width of [360, 390, 820, 1024, 1100, 1200, 1280]) {
      await lab.page.setViewportSize({ width, height: 768 });
      await lab.settled();
      all.push((await lab.page.locator(".graph .stage").boundingBox()).y);
    }
    return all;
  };
  const empty = await tops();
  for (const graph of ["a-b-c-a", "a-b-c-a, d", "a-b-c"]) {
    await lab.set({ graph });
    assert.deepEqual(await tops(), empty, graph);
  }
});
