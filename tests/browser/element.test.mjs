import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();

test("a step set right after a graph counts for that graph", async (t) => {
  const lab = await site.visit(t);
  const steps = await lab.record("epg-step");
  await lab.page.evaluate(() => {
    const element = document.querySelector("epg-lab");
    element.setAttribute("graph", "a-b-c-d-a");
    element.step = 2;
  });
  await lab.settled();
  assert.deepEqual((await steps()).at(-1), { step: 2, stepCount: await lab.get("stepCount") });
  assert.equal((await lab.edges()).length, 4);
});

test("a page can hand the graph back on every change, and undo still works", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c" });
  const changes = await lab.record("epg-change");
  await lab.page.evaluate(() =>
    document.addEventListener("epg-change", ({ target, detail }) =>
      Object.assign(target, { graph: detail.graph }),
    ),
  );
  await lab.join("a", "c");
  await lab.keys("Control+z");
  assert.deepEqual(
    (await changes()).map(({ graph }) => graph.edges.length),
    [3, 2],
  );
});

test("two elements with different panels can hand each other their state", async (t) => {
  const lab = await site.visit(t);
  const changes = await lab.page.evaluate(async () => {
    const pair = ["graph", "grid steps"].map((panels) => {
      const element = document.createElement("epg-lab");
      element.setAttribute("panels", panels);
      return document.body.appendChild(element);
    });
    await Promise.all(pair.map(({ ready }) => ready));
    let count = 0;
    for (const [one, other] of [pair, pair.toReversed()]) {
      one.addEventListener("epg-change", () => {
        if (++count < 50) other.state = one.state;
      });
    }
    pair[0].graph = { vertices: [{ label: "x" }, { label: "y" }], edges: [[0, 1]] };
    await new Promise(requestAnimationFrame);
    return [count, pair[1].graph.vertices.length];
  });
  assert.ok(changes[0] < 5, `${changes[0]} events`);
  assert.equal(changes[1], 2);
});

test("a change of mode keeps what the user has drawn", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c" });
  await lab.join("a", "c");
  await lab.set({ mode: "exercise", "max-bends": 0 });
  assert.deepEqual(await lab.edges(), ["a-b", "a-c", "b-c"]);
  assert.match(await lab.text(".task"), /no bends/);
});

test("a malformed graph throws, names the cause and leaves the drawing", async (t) => {
  const lab = await site.visit(t);
  const before = await lab.get("graph");
  const give = (graph) =>
    lab.page.evaluate((graph) => void Object.assign(document.querySelector("epg-lab"), { graph }), graph);
  await assert.rejects(give({ vertices: [{ label: "a" }], edges: [[0, 1]] }), /out of range/);
  await assert.rejects(give({ vertices: [{ label: "a" }], edges: [[0, 0]] }), /loop/);
  await assert.rejects(give({ vertices: [{ label: "a", x: Number.NaN }], edges: [] }), /finite/);
  await assert.rejects(lab.set({ example: "s4" }), /no example “s4”/);
  assert.deepEqual(await lab.get("graph"), before);
});
