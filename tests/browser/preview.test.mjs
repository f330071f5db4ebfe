import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();
const TWO_READINGS = "1 2 3\n2 4 5";

async function type(lab, label, text) {
  await lab.page.getByLabel(label).fill("");
  await lab.page.getByLabel(label).pressSequentially(text);
  await lab.settled();
}

test("the box shows what it reads, and replaces nothing until asked to", async (t) => {
  const lab = await site.visit(t);
  const before = await lab.edges();
  await lab.press("Open");
  await type(lab, "Or type or paste a graph", "G = nx.Graph([('a', 'b'), ('b', '<i>')");
  assert.match(await lab.text(".reading .bad"), /line 1: a bracket lacks/);
  assert.equal(await lab.count(".reading .picture"), 0);
  await lab.keys("]", ")");
  await lab.settled();
  assert.equal(await lab.text(".reading .read-as"), "Edge list 3 vertices, 2 edges");
  assert.equal(await lab.count(".reading .picture .vertex"), 3);
  assert.deepEqual(await lab.page.locator(".reading .picture text").allTextContents(), ["a", "b", "<i>"]);
  assert.deepEqual(await lab.edges(), before);
  await lab.press("Read the text");
  assert.deepEqual(await lab.edges(), ["<i>-b", "a-b"]);
});

test("two readings in the box are two pictures to pick from", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Open");
  await type(lab, "Or type or paste a graph", TWO_READINGS);
  const cards = await lab.page.locator(".reading .card").all();
  assert.deepEqual(await Promise.all(cards.map((card) => card.locator(".vertex").count())), [3, 5]);
  await lab.press("Adjacency list 5 vertices, 4 edges");
  assert.deepEqual(await lab.edges(), ["1-2", "1-3", "2-4", "2-5"]);
});

test("so are two readings of what is pasted into the page", async (t) => {
  const lab = await site.visit(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await lab.page.evaluate((text) => navigator.clipboard.writeText(text), TWO_READINGS);
  await lab.keys("Control+v");
  await lab.page.getByRole("dialog", { name: "Which is it?" }).waitFor();
  assert.equal(await lab.count("dialog .card .picture"), 2);
  await lab.press("Edge list 3 vertices, 2 edges");
  assert.deepEqual(await lab.edges(), ["1-2", "2-4"]);
});

test("the text panel names the format, and asks before it takes one of two readings", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Edit as text");
  await type(lab, "The graph as text", "a: b c");
  assert.equal(await lab.text(".text-panel .read-as"), "Adjacency list 3 vertices, 2 edges");
  await lab.page.getByLabel("The graph as text").fill(TWO_READINGS);
  await lab.settled();
  assert.deepEqual(await lab.edges(), ["a-b", "a-c"]);
  await lab.press("Edge list 3 vertices, 2 edges");
  assert.deepEqual(await lab.edges(), ["1-2", "2-4"]);
});
