// The gallery, and what the page does for named graphs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, useSite } from "../support/lab.mjs";

const site = useSite();

const card = (lab, title) =>
  lab.page.locator("button.card", { has: lab.page.getByText(title, { exact: true }) });

/** A card's numbers, once the search is done with them. */
async function numbers(lab, title) {
  const settled = card(lab, title).locator(".numbers[aria-busy=false]");
  return (await settled.textContent({ timeout: 90_000 })).replace(/\s+/g, " ").trim();
}

async function openShelf(lab, name) {
  await lab.press("Examples");
  await lab.press(name);
}

test("the cards' numbers come from the theorems and the search, and a card opens its graph", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Examples");
  assert.equal(await numbers(lab, "The sun S3"), "b = 1 bm = 2");
  await lab.press("Obstructions");
  assert.equal(await numbers(lab, "No S3, on 16 vertices"), "b = 1 bm = 2");
  assert.equal(await numbers(lab, "No S3, on 18 vertices"), "b = 2 bm = 2");
  await lab.press("Named");
  assert.equal(await numbers(lab, "K4"), "b = 0 bm = 0");
  assert.equal(await numbers(lab, "The prism"), "b = 1 bm = 1");
  assert.equal(await numbers(lab, "K3,3"), "b = 2 bm = 2");
  assert.equal(await numbers(lab, "The cube"), "b = 1 bm = 2");
  await card(lab, "The Petersen graph").click();
  assert.equal(await lab.count("dialog[open]"), 0);
  assert.equal((await lab.edges()).length, 15);
  assert.equal(await lab.text(".graph-name"), "The Petersen graph");

  await lab.click(await lab.vertex("1"));
  await lab.keys("Delete");
  assert.equal(await lab.count(".graph-name"), 0);
});

test("a slider grows its family, and a random one offers another", async (t) => {
  const lab = await site.visit(t);
  await openShelf(lab, "Families");
  assert.equal(await numbers(lab, "K2,4"), "b = 1 bm = 1");
  const slider = '[aria-label="Two against many: Paths"]';
  await lab.drag(await lab.within(slider, 0.15), await lab.within(slider, 1));
  assert.equal(await card(lab, "K2,12").locator(".vertex").count(), 14);
  await lab.keys(...Array(7).fill("ArrowLeft"));
  assert.equal(await numbers(lab, "K2,5"), "b = 2 bm = 2");

  const picture = () => card(lab, "Random cactus").locator(".edge").getAttribute("d");
  const before = await picture();
  await lab.press("Cacti: Another");
  assert.notEqual(await picture(), before);

  await card(lab, "K2,5").click();
  assert.equal((await lab.edges()).length, 10);
  await lab.press("Examples");
  await lab.page.locator("dialog select").selectOption("series-parallel");
  await lab.press("Generate");
  assert.equal((await lab.get("graph")).vertices.length, 12);
});

test("while the verdict is hidden, no card gives it away", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Present");
  await lab.press("Hide verdict");
  await lab.press("Examples");
  for (const shelf of ["Paper", "Obstructions", "Named", "Families"]) {
    await lab.press(shelf);
    assert.ok((await lab.count("button.card")) >= 9);
    assert.equal(await lab.count(".card :is(.numbers, small)"), 0);
  }
});

test("closing the gallery ends its search", async (t) => {
  const lab = await site.visit(t);
  const started = lab.page.waitForEvent("worker");
  await openShelf(lab, "Named");
  await started;
  await lab.keys("Escape");
  await Promise.all(lab.page.workers().map((worker) => worker.waitForEvent("close")));
  await assert.rejects(lab.page.waitForEvent("worker", { timeout: 1000 }));
});

test("a typed cube is called so, and drawn as two squares", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d-a-e-f-g-h-e, b-f, c-g, d-h" });
  assert.equal(await lab.text(".graph-name"), "The cube");
  const { vertices } = await lab.get("graph");
  for (const axis of ["x", "y"]) assert.equal(new Set(vertices.map((vertex) => vertex[axis])).size, 4);
});

test("on a phone every shelf has two columns, nothing sticks out, and a finger works a slider", async (t) => {
  const lab = await site.visit(t, PHONE);
  await lab.press("Examples");
  for (const shelf of ["Paper", "Obstructions", "Named", "Families"]) {
    await lab.button(shelf).tap();
    await lab.settled();
    const [first, second] = await Promise.all(
      [0, 1].map((i) => lab.page.locator("button.card").nth(i).boundingBox()),
    );
    assert.equal(first.y, second.y);
    assert.ok(
      await lab.page.locator("dialog .content").evaluate((node) => node.scrollWidth <= node.clientWidth),
    );
  }
  const slider = '[aria-label="Cycles: Length"]';
  await lab.swipe([await lab.within(slider, 0.2), await lab.within(slider, 1)]);
  await card(lab, "The cycle C20").tap();
  assert.equal((await lab.edges()).length, 20);
});
