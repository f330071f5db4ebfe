import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLES, PHONE, paths, useSite } from "../support/lab.mjs";
import { cutSentences, notWhollyOnScreen, scrolls } from "../support/measure.mjs";

const site = useSite();

const SIZES = [
  [390, 844],
  [360, 640],
  [844, 390],
  [640, 360],
];

async function assertOnScreen(lab, ...selectors) {
  assert.deepEqual(await lab.page.locator(".app").evaluate(notWhollyOnScreen, selectors), []);
  for (const selector of ["html", ".app"])
    assert.equal(await lab.page.locator(selector).evaluate(scrolls), false);
}

async function assertGridHasRoom(lab, pixels) {
  const { width, height } = await lab.page.locator(".grid .view").boundingBox();
  assert.ok(Math.min(width, height) >= pixels, `the grid is ${width} by ${height}`);
}

for (const [width, height] of SIZES) {
  const phone = { ...PHONE, viewport: { width, height } };

  test(`${width}×${height}: grid, sentence and player are on screen, and the graph is at most a tap away`, async (t) => {
    const prepare = (context) => context.addInitScript(() => delete Element.prototype.requestFullscreen);
    const lab = await site.visit(t, { ...phone, prepare });
    await lab.set({ example: "three-phases", step: 23 });
    for (const name of ["Present", "Exit"]) {
      await lab.press(name);
      await assertOnScreen(lab, ".grid .view", ".step-card", ".player", "[data-verdict=monotonic]");
      await assertGridHasRoom(lab, 260);
      assert.equal(await lab.page.locator(".overview").isVisible(), false, "the whole grid is in sight");
    }
    if ((await lab.count(".graph")) === 0) await lab.button("Graph").tap();
    await lab.button("Step forward").tap();
    assert.equal(await lab.get("step"), 24);
    await assertOnScreen(lab, ".graph .view", ".step-card", ".player");
    await lab.press("Pseudocode");
    await assertOnScreen(lab, ".view", ".code [aria-current]", ".step-card", ".player");
  });

  test(`${width}×${height}: no sentence of any example is cut off`, async (t) => {
    const lab = await site.visit(t, phone);
    for (const example of EXAMPLES) {
      await lab.set({ example });
      assert.deepEqual(await lab.page.locator("epg-lab").evaluate(cutSentences), [], example);
    }
  });

  test(`${width}×${height}: a vertex's buttons cover no vertex, and Undo comes with the first edit`, async (t) => {
    const lab = await site.visit(t, phone);
    if ((await lab.count(".graph")) === 0) await lab.press("Graph");
    assert.equal(await lab.button("Undo").count(), 0);
    await lab.swipe([await lab.vertex("8")]);
    const covered = await lab.page.locator(".graph .vertex").evaluateAll((discs) =>
      discs.filter((disc) => {
        const { x, y, width, height } = disc.getBoundingClientRect();
        return !disc
          .getRootNode()
          .elementFromPoint(x + width / 2, y + height / 2)
          .closest(".graph .stage");
      }),
    );
    assert.equal(covered.length, 0);
    await assertOnScreen(lab, ".graph .foot > div");
    const edges = await lab.edges();
    await lab.button("Attach a cycle of length 4").tap();
    assert.equal((await lab.edges()).length, edges.length + 4);
    await lab.button("Undo").tap();
    assert.deepEqual(await lab.edges(), edges);
  });

  test(`${width}×${height}: the verdict on an exercise is on screen with the board`, async (t) => {
    const lab = await site.visit(t, phone);
    await lab.press("Practise");
    await lab.press(/^1\. /);
    await assertOnScreen(lab, ".grid .view", ".task");
    await assertGridHasRoom(lab, 200);
    const draw = async (text) => {
      for (const path of paths(text)) await lab.swipe(await lab.gridPoints(path));
    };
    await draw("0,1 2,1; 1,3 3,3");
    assert.match(await lab.text(".faults li"), /must share/);
    await assertOnScreen(lab, ".grid .view", ".faults li");
    await lab.press("This is impossible");
    await assertOnScreen(lab, ".grid .view", ".outcome.bad");
    await lab.press("Start again");
    await draw("0,1 2,1; 4,1 1,1; 6,1 3,1; 7,1 5,1");
    await assertOnScreen(lab, ".grid .view", ".outcome.good", "[data-verdict=bends]");
    if ((await lab.count(".graph")) === 0) await lab.button("Graph").tap();
    await assertOnScreen(lab, ".graph .view", ".outcome.good");
  });
}

test("where one picture fits, the one that a press is about comes to the front", async (t) => {
  const lab = await site.visit(t, { ...PHONE, viewport: { width: 360, height: 640 } });
  for (const [name, picture] of [
    ["Why?", "grid"],
    ["More reasons", "graph"],
    ["Tighten", "grid"],
    ["Labelling", "graph"],
    ["Grid", "grid"],
    ["Clear", "graph"],
  ]) {
    await lab.press(name);
    assert.deepEqual([await lab.count(".panel"), await lab.count(`.panel.${picture}`)], [1, 1], name);
  }
});

test("every text field is at least 16 px, so that iOS does not zoom", async (t) => {
  const lab = await site.visit(t, PHONE);
  const check = async (name) => {
    const sizes = await lab.page
      .locator("select, textarea, input:not([type=range], [type=checkbox], [type=file])")
      .evaluateAll((fields) => fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)));
    assert.ok(sizes.length > 0 && Math.min(...sizes) >= 16, `${name}: ${sizes}`);
  };
  await lab.swipe([await lab.vertex((await lab.get("graph")).vertices[0].label)]);
  await lab.press("Rename");
  await check("Rename");
  await lab.keys("Escape");
  for (const names of [
    ["Tools"],
    ["Examples", "Families"],
    ["Open"],
    ["Share"],
    ["Share", "Make it an exercise"],
  ]) {
    for (const name of names) await lab.press(name);
    await check(names);
    await lab.press("Close");
  }
  await lab.press("Edit as text");
  await check("text");
});
