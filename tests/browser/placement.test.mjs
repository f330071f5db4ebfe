// Whatever the editor places or joins, no vertex ends up on an edge that it does not end.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();

/** A vertex's radius at its largest. */
const RADIUS = 21;

function clearance({ vertices, edges }) {
  const gap = (p, a, b) => {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const share = Math.max(0, Math.min(1, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(p.x - a.x - share * dx, p.y - a.y - share * dy);
  };
  const gaps = edges.flatMap(([u, v]) =>
    vertices.filter((_, w) => w !== u && w !== v).map((p) => gap(p, vertices[u], vertices[v])),
  );
  return Math.min(...gaps);
}

async function assertClear(lab, context) {
  const least = clearance(await lab.get("graph"));
  assert.ok(least >= RADIUS, `${context}: a vertex is ${least} from an edge`);
}

test("additions by keyboard keep every vertex clear", async (t) => {
  const lab = await site.visit(t);
  for (let seed of [1, 2, 3, 4]) {
    const random = (count) => {
      seed = (seed * 48_271 + 11) % 2_147_483_647;
      return seed % count;
    };
    const onwards = () => Array(1 + random(4)).fill("[");
    const moves = [
      () => ["a"],
      () => ["a"],
      () => ["n"],
      () => [String(3 + random(4))],
      () => ["a", "Enter", "[", "Enter", "t"],
      () => ["Enter", ...onwards(), "Enter"],
    ];
    await lab.press("Clear");
    await lab.page.locator(".graph .stage").focus();
    await lab.keys("n");
    const typed = [];
    for (let move = 0; move < 20; move++) {
      const keys = [...onwards(), ...moves[random(moves.length)]()];
      typed.push(...keys);
      await lab.keys(...keys);
      await assertClear(lab, typed.join(" "));
    }
    assert.ok((await lab.edges()).length > 15);
  }
});

test("an edge along a straight path is clear, whether it is pulled, typed or comes from Triangulate", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d-e" });
  const straight = await lab.get("graph");
  assert.equal(clearance({ ...straight, edges: [[0, 4]] }), 0);
  for (const [way, add] of Object.entries({
    pulled: () => lab.join("a", "e"),
    triangulated: () => lab.press("Triangulate"),
    typed: async () => {
      await lab.press("Edit as text");
      await lab.page.getByLabel("The graph as text").fill("a-b-c-d-e-a");
      await lab.page.waitForFunction(() => document.querySelector("epg-lab").graph.edges.length > 4);
    },
  })) {
    await add();
    assert.ok((await lab.edges()).length > 4, way);
    await assertClear(lab, way);
    await lab.press("Undo");
    assert.deepEqual(await lab.get("graph"), straight);
  }
});

test("a dense drawing is as clear on screen when it is opened again", async (t) => {
  const lab = await site.visit(t);
  const pairs = Array.from({ length: 14 }, (_, v) => Array.from({ length: v }, (_, u) => `${u}-${v}`));
  await lab.set({ graph: pairs.flat().join(", ") });
  await lab.page.evaluate(() => {
    const element = document.querySelector("epg-lab");
    const { graph } = element;
    element.graph = { vertices: [], edges: [] };
    element.graph = graph;
  });
  await lab.settled();
  const boxes = await lab.page
    .locator(".graph .vertex")
    .evaluateAll((discs) => discs.map((disc) => disc.getBoundingClientRect().toJSON()));
  const { vertices: labelled, edges } = await lab.get("graph");
  const vertices = [];
  for (const { label } of labelled) vertices.push(await lab.vertex(label).then(([x, y]) => ({ x, y })));
  assert.ok(clearance({ vertices, edges }) >= boxes[0].width / 2);
});
