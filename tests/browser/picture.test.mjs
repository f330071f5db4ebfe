// The grid's picture as it behaves on screen: sleeves, the following camera, and Tighten's motion.
import assert from "node:assert/strict";
import { test } from "node:test";
import { randomMaximal } from "../support/graphs.mjs";
import { useSite } from "../support/lab.mjs";

const site = useSite();

const subjects = (lab, selector) =>
  lab.page.locator(selector).evaluateAll((nodes) => nodes.map((node) => node.dataset.of).sort());

test("pointing at a sleeve lights its edges in the graph, and the reverse", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3" });
  // The ear 4 runs along 1 and 2.
  const ear = await lab.page.locator(".grid .path[data-of=vertex-3]").boundingBox();
  await lab.page.mouse.move(ear.x + ear.width / 2, ear.y + ear.height / 2);
  await lab.settled();
  assert.deepEqual(await subjects(lab, ".graph .edge.lit"), ["edge-0-1", "edge-0-3", "edge-1-3"]);
  assert.deepEqual(await subjects(lab, ".grid .path.lit"), ["vertex-0", "vertex-1", "vertex-3"]);

  await lab.page.mouse.move(...(await lab.within(".grid .path-disc[data-of=vertex-3]")));
  await lab.settled();
  assert.deepEqual(await subjects(lab, ".graph .edge.lit, .grid .shared"), []);
  assert.deepEqual(await subjects(lab, ".graph .vertex.lit"), ["vertex-3"]);

  await lab.page.mouse.move(...(await lab.edge("1", "4")));
  await lab.settled();
  const sleeve = await lab.page.locator(".grid .shared").boundingBox();
  const margins = [ear.x - sleeve.x, sleeve.x + sleeve.width - ear.x - ear.width];
  assert.ok(
    margins.every((margin) => margin > -8 && margin < 14),
    `${margins}`,
  );
  assert.ok(sleeve.y < ear.y + ear.height / 2 && ear.y + ear.height / 2 < sleeve.y + sleeve.height);
});

/** Runs in the page: the zoom, and whether the discs that this step has lit are in sight and uncovered. */
function view(stage) {
  const box = stage.getBoundingClientRect();
  const overview = stage.querySelector(".overview").getBoundingClientRect();
  const { a: zoom, e: left } = stage.querySelector(".scene").getScreenCTM();
  const sizes = [...stage.querySelectorAll(".label")].map((label) => zoom * label.getAttribute("font-size"));
  const starts = [...stage.querySelectorAll(".focus")].map(({ dataset }) => {
    const path = stage.querySelector(`.path[data-of=${dataset.of}]`);
    return path.getPointAtLength(0).matrixTransform(path.getScreenCTM());
  });
  const within = ({ x, y }, rect) => x > rect.left && x < rect.right && y > rect.top && y < rect.bottom;
  const seen = starts.length === 0 || starts.some((start) => within(start, box) && !within(start, overview));
  return { zoom, left, seen, smallest: Math.min(...sizes), overview: overview.width > 0 };
}

test("Algorithm 2.1 on 40 vertices is followed at one readable zoom, with an overview", async (t) => {
  const lab = await site.visit(t);
  const graph = randomMaximal(40);
  await lab.page.evaluate((graph) => {
    document.querySelector("epg-lab").graph = graph;
  }, graph);
  await lab.set({ algorithm: "outerplanar-b2m", step: 0 });
  const stage = lab.page.locator(".grid .stage");
  const views = [];
  for (let left = await lab.get("stepCount"); left > 0; left--) {
    await lab.keys("ArrowRight");
    views.push(await stage.evaluate(view));
  }
  assert.equal(await lab.count(".grid .path"), 40);
  assert.deepEqual([...new Set(views.map(({ zoom }) => zoom))], [1]);
  assert.deepEqual(
    views.filter(({ seen, smallest, overview }) => !seen || smallest < 13 || !overview),
    [],
  );
  assert.ok(new Set(views.map(({ left }) => left)).size > 2, "the camera moves");

  await lab.click(await lab.within(".grid .overview", 0.05));
  const start = await stage.evaluate(view);
  await lab.click(await lab.within(".grid .overview", 0.95));
  assert.ok((await stage.evaluate(view)).left < start.left - 1000);
});

test("Tighten moves every path of five-cases, and none vanishes on the way", async (t) => {
  const lab = await site.visit(t, { reducedMotion: "no-preference" });
  await lab.set({ example: "five-cases", algorithm: "outerplanar-b2m" });
  const frames = await lab.page.locator(".grid .scene").evaluateHandle((scene) => {
    const frames = [];
    const shown = (path) =>
      Number(getComputedStyle(path).opacity) * Number(getComputedStyle(path).strokeOpacity);
    const note = () =>
      frames.push([...scene.querySelectorAll(".path")].map((path) => [shown(path), path.getAttribute("d")]));
    note();
    new MutationObserver(note).observe(scene, { subtree: true, attributes: true, childList: true });
    return frames;
  });
  await lab.page.clock.install();
  await lab.page.clock.pauseAt(Date.now() + 60_000);
  await (await lab.reach("Tighten")).dispatchEvent("click");
  await lab.page.clock.runFor(1500);
  const seen = await frames.jsonValue();
  assert.ok(seen.every((paths) => paths.length === 6 && paths.every(([opacity]) => opacity === 1)));
  for (let v = 0; v < 6; v++) assert.ok(new Set(seen.map((paths) => paths[v][1])).size > 20, `path ${v}`);
  assert.ok((await lab.count(".grid .sleeve")) > 0);
});

test("where Algorithm 4.2 fails, the grid's place shows the contest for bends", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "m1", algorithm: "maximal-b1" });
  const counts = ["triangle", "path-disc", "socket", "excuse"].map((name) => lab.count(`.grid .${name}`));
  assert.deepEqual(await Promise.all(counts), [3, 5, 2, 0]);
  await lab.page.mouse.move(...(await lab.within(".grid .triangle", 0.5, 0.45)));
  await lab.settled();
  assert.equal(await lab.count(".graph .face.lit"), 1);
});

test("a drag in the overview may go on after the whole grid has come into sight", async (t) => {
  const lab = await site.visit(t);
  const { mouse } = lab.page;
  await lab.set({ graph: "a-b-c-d-a" });
  await lab.drag(await lab.within(".grid .stage", 0.1, 0.9), await lab.within(".grid .stage", 0.9, 0.9));
  const [x, y] = await lab.within(".grid .overview", 0.5, 0.5);
  await mouse.move(x, y);
  await mouse.down();
  await lab.page.locator(".grid .overview").waitFor({ state: "hidden" });
  await mouse.move(x + 4, y + 4, { steps: 2 });
  await mouse.up();
  assert.doesNotMatch(
    await lab.page.locator(".grid .stage > svg > g").getAttribute("transform"),
    /NaN|Infinity/,
  );
});
