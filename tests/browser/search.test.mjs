import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();

/** Holds back the answers of the page's workers until `releaseWorkers` is called, however fast they are. */
function slowWorkers(context) {
  return context.addInitScript(() => {
    const held = [];
    let holding = true;
    window.heldAnswers = () => held.filter(({ event }) => "result" in event.data).length;
    window.releaseWorkers = () => {
      holding = false;
      for (const { listener, event } of held.splice(0)) listener(event);
    };
    window.Worker = class extends Worker {
      set onmessage(listener) {
        super.onmessage =
          listener && ((event) => (holding ? held.push({ listener, event }) : listener(event)));
      }
    };
  });
}

const K25 = "a-1-b, a-2-b, a-3-b, a-4-b, a-5-b";

test("an edit during a search drops it, and only the new graph's answer shows", async (t) => {
  const lab = await site.visit(t, { prepare: slowWorkers });
  await lab.set({ graph: K25 });
  await lab.page.waitForFunction(() => heldAnswers() === 1);
  assert.match(await lab.text(".search"), /^Searching/);
  assert.deepEqual(await lab.verdict(), ["b = 1 or 2", "bm = 1 or 2"]);

  // K2,5 needs two bends, and K2,4 only one.
  await lab.click(await lab.vertex("5"));
  await lab.keys("Delete");
  await lab.page.locator("[data-verdict=bends]").evaluate((verdict) => {
    window.shown = new Set();
    const note = () => shown.add(verdict.textContent.replace(/\s+/g, " ").trim());
    new MutationObserver(note).observe(verdict, { subtree: true, characterData: true, childList: true });
    releaseWorkers();
  });
  await lab.page.locator(".search").waitFor({ state: "detached" });
  assert.deepEqual(await lab.page.evaluate(() => [...shown]), ["b = 1"]);
  assert.equal(await lab.count(".grid .path"), 6);
  assert.match(await lab.text(".figures"), /at most 1 bend.*verified/);
  await lab.openReasons();
  await lab.page
    .locator(".reasons button", { hasText: /^b = 1|bend number is 1|one bend/i })
    .first()
    .click();
  assert.match(await lab.text(".proof .source"), /search/);
});

test("a search can be cancelled and started again", async (t) => {
  const lab = await site.visit(t, { prepare: slowWorkers });
  await lab.set({ graph: K25 });
  await lab.press("Cancel");
  await lab.page.evaluate(() => releaseWorkers());
  assert.match(await lab.text(".search"), /cancelled/);
  assert.deepEqual(await lab.verdict(), ["b = 1 or 2", "bm = 1 or 2"]);
  await lab.press("Search again");
  await lab.page.locator(".search").waitFor({ state: "detached" });
  assert.deepEqual(await lab.verdict(), ["b = 2", "bm = 2"]);
});

test("constructed paths are on show until the search finds two bends, which are marked as our own", async (t) => {
  const lab = await site.visit(t, { prepare: slowWorkers });
  await lab.set({ graph: "a-1-b-2-c-3-d-4-a-2-d-1-c-4-b-3-a" });
  await lab.page.waitForFunction(() => heldAnswers() === 1);
  assert.deepEqual(await lab.verdict(), ["b = 1 to 4", "bm = 1 to 4"]);
  assert.equal(await lab.count(".grid .path"), 8);
  assert.match(await lab.text(".figures"), /at most 4 bends.*verified/);
  await lab.page.evaluate(() => releaseWorkers());
  await lab.page.locator(".search").waitFor({ state: "detached" });
  assert.deepEqual(await lab.verdict(), ["b = 2", "bm = 2"]);
  assert.match(await lab.text(".figures"), /at most 2 bends.*verified/);
  assert.match(await lab.text(".caveat"), /Not from the paper/);
});

test("past 60 vertices the page gives the bounds and says why", async (t) => {
  const lab = await site.visit(t);
  const cycle = Array.from({ length: 61 }, (_, v) => v).join("-");
  await lab.set({ graph: `${cycle}-0, 0-30` });
  assert.deepEqual(await lab.verdict(), ["b = 1 or 2", "bm = 1 or 2"]);
  assert.match(await lab.text(".search"), /60 vertices/);
});
