// Step cards, and the proofs that play.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, useSite } from "../support/lab.mjs";
import { notWhollyOnScreen } from "../support/measure.mjs";

const site = useSite();

const letters = async (lab, selector) =>
  [...new Set(await lab.page.locator(selector).allTextContents())].sort();

test("a step's roles are the same on the graph, in its diagram and in the pseudocode", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "three-phases", step: 23 });
  await lab.press("Pseudocode");
  assert.match(await lab.text(".why"), /^Why: Each of this triangle's three neighbours needs a stretch/);
  assert.deepEqual(await letters(lab, ".graph .letter"), ["a", "b", "d"]);
  assert.deepEqual(await letters(lab, ".case .letter"), ["a", "b", "d"]);
  assert.deepEqual(await letters(lab, ".code [aria-current] i"), ["a", "d"]);
});

test("the player passes over steps that draw nothing, unless the pseudocode is there to change", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "cactus", step: 0 });
  const count = await lab.get("stepCount");
  const walk = async (key, end) => {
    const stops = [];
    while (stops.at(-1) !== end) {
      await lab.keys(key);
      stops.push(await lab.get("step"));
    }
    return stops;
  };
  await lab.page.locator(".app").focus();
  const stops = await walk("PageDown", count);
  assert.ok(stops.length < 0.75 * count, `${stops}`);
  assert.deepEqual((await walk("PageUp", 0)).toReversed().slice(1), stops.slice(0, -1));
  await lab.press("Pseudocode");
  assert.equal((await walk("PageDown", count)).length, count);
});

test("Why? plays the lower bound on the user's own labels, and closing it returns to the run", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "ant bee\nbee cat\ncat dog\ndog ant", step: 3 });
  const before = await lab.text(".sentence");
  await lab.press("Why?");
  assert.match(await lab.text(".sentence"), /^The cycle (\w+–){3}\w+ has no chord/);
  assert.equal(await lab.count(".grid .fault"), 0);
  await lab.keys("End");
  await lab.settled();
  const [, u, v] = (await lab.text(".why")).match(/no chord (\w+)-(\w+)/);
  assert.ok(!(await lab.edges()).includes([u, v].sort().join("-")));
  assert.ok((await lab.count(".grid .fault")) > 0 && (await lab.count(".graph .fault")) > 0);

  await lab.click(await lab.spot(0.05, 0.05));
  assert.equal((await lab.get("graph")).vertices.length, 4, "a click in a proof adds no vertex");
  await lab.press("Close the proof");
  assert.deepEqual([await lab.get("step"), await lab.text(".sentence")], [3, before]);
});

test("a reason's link plays the proof that it leans on, and each closing goes one back", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "three-phases", step: 23 });
  await lab.press("Why a claw?");
  assert.match(await lab.text(".proving"), /The centre of S3 is a claw/);
  await lab.press("Step forward");
  await lab.press("Why only these two?");
  assert.match(await lab.text(".proving"), /an edge clique or a claw/);
  await lab.press("Close the proof");
  assert.equal(await lab.get("step"), 2);
  await lab.press("Close the proof");
  assert.deepEqual([await lab.get("step"), await lab.count(".proving")], [23, 0]);
});

test("the proof attribute opens either bound, and a click on a vertex of the triple goes to its case", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3", proof: "b" });
  await lab.click(await lab.vertex("6"));
  assert.match(await lab.text(".sentence"), /P6 (is )?in the middle/);
  await lab.set({ proof: "bm" });
  await lab.page.locator(".app").focus();
  await lab.keys("End");
  await lab.settled();
  assert.match(await lab.text(".why"), /monotonic paths for S3 need two bends/);
  await lab.page.locator("epg-lab").evaluate((element) => element.removeAttribute("proof"));
  await lab.settled();
  assert.equal(await lab.count(".proving"), 0);
  await assert.rejects(lab.set({ proof: "c" }), /The proof attribute has “c”, which is not one of: b, bm/);
});

test("a cited bound says so, and paths appear once a vertex is left out, by touch on a phone", async (t) => {
  const lab = await site.visit(t, PHONE);
  await lab.set({ example: "s5" });
  await lab.button("Why?").tap();
  await lab.settled();
  assert.match(await lab.text(".why"), /Golumbic, Lipshteyn and Stern .* do not prove it here/);
  assert.equal(await lab.count(".grid .scene .path"), 0);
  await lab.button("Leave out: 2").tap();
  await lab.page.getByText("the rest of the obstruction has these paths").waitFor();
  assert.equal(await lab.count(".grid .scene .path"), 9);
  const parts = [".grid .view", ".step-card", ".player"];
  assert.deepEqual(await lab.page.locator(".app").evaluate(notWhollyOnScreen, parts), []);
});

test("our own constructions show their structure on the graph, and say that they are not peer reviewed", async (t) => {
  const lab = await site.visit(t);
  const marks = async () => [await lab.count(".graph .arrow"), await lab.count(".graph .fill-edge")];
  await lab.set({ graph: "a-1-b, a-2-b, a-3-b, a-4-b, a-5-b", algorithm: "treewidth2-b2m", step: 7 });
  assert.deepEqual(await marks(), [11, 1]);
  assert.match(await lab.text(".caveat"), /not peer reviewed/);
  await lab.set({ algorithm: "staircases", step: 1 });
  assert.deepEqual(await marks(), [10, 0]);
  await lab.set({ step: 99 });
  assert.match(await lab.text(".figures"), /monotonic.*verified/);
  await lab.set({ graph: "a-b-c-d-a", algorithm: "cactus-b1m" });
  assert.equal(await lab.count(".caveat"), 0);
});
