// Learn: every page is completed as a student would, and links and embeds lead to pages.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { dist } from "../support/index.mjs";
import { PHONE, useSite } from "../support/lab.mjs";
import { notWhollyOnScreen, scrolls } from "../support/measure.mjs";
import { Reader } from "../support/reader.mjs";

const site = useSite();

const PAGES = JSON.parse(readFileSync(join(dist, "epg-course.json"))).flatMap(({ pages }) => pages);

const watch = (reader) => reader.stepToEnd();
const predict = (reader) => reader.predictToEnd();
const draw = (text) => (reader) => reader.draw(text);
const triangles =
  (...edges) =>
  async (reader) => {
    for (const edge of edges) {
      await reader.touch(await reader.edge(...edge));
      await reader.push("Add a triangle");
    }
  };
/** Deletes a vertex, and waits for the search to judge what is left. */
const remove = (label) => async (reader) => {
  assert.equal(await reader.isDone(), false);
  await reader.pick(label);
  await reader.push("Delete");
  await reader.page.locator(".todo.done").waitFor();
};

/** For each page, how to do each of its tasks. */
const SOLUTIONS = {
  sharing: [draw("5,5 5,3 7,3")],
  bends: [draw("1,2 1,5 5,5")],
  monotonic: [
    async (reader) => {
      await reader.push("Pick b");
      assert.match(await reader.text(".remarks"), /^b descends/);
      await reader.touch((await reader.gridPoints([[1, 4]]))[0]);
      for (const label of "ce") await reader.push(`Pick ${label}`);
    },
  ],
  intervals: [draw("0,3 2,3; 7,3 5,3; 3,3 4,3")],
  cycles: [watch],
  "asteroidal-triples": [
    async (reader) => {
      await reader.pick("z");
      await reader.stepToEnd();
      assert.equal(await reader.isDone(), false, "two cases are left");
      await reader.pick("x");
      await reader.stepToEnd();
    },
  ],
  "edge-or-claw": [draw("2,4 5,4; 3,4 4,4"), draw("4,2 4,4 6,4"), watch],
  "sun-claw": [draw("1,3 3,3; 6,3 4,3"), draw("3,3 4,3"), watch],
  "sun-monotonic": [draw("1,5 2,5; 4,1 4,2; 7,5 6,5"), watch],
  "larger-suns": [(reader) => reader.push("5")],
  "almost-dual": [triangles("45")],
  strips: [watch],
  "reduced-graph": [
    async (reader) => {
      await reader.pick("1", "2", "3");
      assert.match(await reader.text(".remarks"), /has a side on the outside/);
      for (const face of ["1 3 7", "3 5 7", "1 8 14", "9 11 13"]) await reader.pick(...face.split(" "));
    },
  ],
  "counting-bends": [
    async (reader) => {
      for (const label of "13") await reader.push(`Give the bend of ${label} to 1-3-5`);
      await reader.push("Give the bend of 5 to 1-3-5");
      assert.match(await reader.text(".remarks"), /has its two bends/);
      for (const label of "579") await reader.pick(label);
      assert.equal(await reader.count(".token"), 5);
    },
    watch,
    watch,
  ],
  assignment: [
    async (reader) => {
      await reader.push("Step forward");
      await reader.pick("3", "5", "7");
      assert.match(await reader.text(".predict-card"), /^Right/);
      await predict(reader);
    },
  ],
  "one-bend": [predict],
  classification: [triangles("bc"), triangles("cd", "de")],
  "cacti-straight": [
    watch,
    async (reader) => {
      for (const label of "ad") await reader.pick(label);
    },
  ],
  "cacti-one-bend": [watch],
  "nice-labelling": [
    async (reader) => {
      for (const label of "df") await reader.pick(label);
      assert.match(await reader.text(".remarks"), /No edge on the outside leads from d to f/);
      for (const label of "afcgbe") await reader.pick(label);
      assert.equal(await reader.count(".arcs path"), 10);
    },
  ],
  "two-bends": [predict],
  "treewidth-two": [watch, watch],
  "any-graph": [watch, remove("1")],
  "open-problems": [remove("10"), remove("3")],
};

for (const [way, options] of [
  ["by mouse", {}],
  ["by touch on a phone", PHONE],
]) {
  test(`every page can be completed ${way}`, async (t) => {
    const reader = new Reader((await site.visit(t, options)).page, options === PHONE);
    await reader.set({ graph: "mine-yours" });
    await reader.push("Learn");
    for (const [index, { id, title, tasks }] of PAGES.entries()) {
      await t.test(id, async () => {
        await reader.turnTo(index);
        assert.equal(await reader.text(".page h2"), title);
        await reader.photograph(`${index + 1}-${id}`);
        if (reader.byTouch) await reader.push("Try it");
        else assert.equal(await reader.page.locator(".prose").evaluate(scrolls), false, "the text fits");
        assert.equal(SOLUTIONS[id].length, tasks.length);
        for (const [part, solve] of SOLUTIONS[id].entries()) {
          if (part > 0 && tasks[part].fresh) await reader.push("Continue");
          const label = tasks.length > 1 ? `Your turn ${part + 1} of ${tasks.length}` : "Your turn";
          assert.equal(await reader.text(".todo .label"), label);
          await reader.photograph(`${index + 1}-${id}-${part + 1}-a`);
          await solve(reader);
          await reader.photograph(`${index + 1}-${id}-${part + 1}-b`);
          assert.deepEqual(
            await reader.page.locator(".app").evaluate(notWhollyOnScreen, [".todo", ".way"]),
            [],
          );
        }
        assert.ok(await reader.isDone());
      });
    }
    await reader.push("Explore");
    assert.deepEqual(await reader.edges(), ["mine-yours"]);
  });
}

test("a task is not done by work that only looks like it", async (t) => {
  const reader = new Reader((await site.visit(t)).page);
  await reader.set({ lesson: "sharing" });
  await reader.draw("5,1 5,5");
  assert.deepEqual([(await reader.get("graph")).vertices.length, await reader.isDone()], [3, false]);
  await reader.set({ lesson: "edge-or-claw" });
  await reader.draw("2,4 4,4 4,1; 4,2 4,4 6,4");
  assert.match(await reader.text(".todo"), /Your turn.*That is a claw/);
  await reader.set({ lesson: "cacti-straight" });
  await reader.stepToEnd();
  await reader.push("Continue");
  for (const label of "dg") await reader.pick(label);
  assert.match(await reader.text(".todo"), /Your turn.*no longer a cactus/);
});

test("the course loads on demand, and ticks, place and work outlast a reload", async (t) => {
  const asked = () => site.server.requests.filter((path) => path.endsWith("epg-course.json")).length;
  const before = asked();
  const reader = new Reader((await site.visit(t)).page);
  assert.equal(asked(), before);
  await reader.push("Learn");
  await SOLUTIONS.sharing[0](reader);
  await reader.push(/^Contents/);
  await reader.push(/The sun needs a claw/);
  await SOLUTIONS["sun-claw"][0](reader);
  await reader.page.reload();
  await reader.settled();
  assert.equal(await reader.text(".todo .label"), "Your turn 2 of 3");
  await SOLUTIONS["sun-claw"][1](reader);
  assert.ok(await reader.isDone());
  await reader.push(/^Contents/);
  assert.match(await reader.text("dialog"), /1 of 24 pages done/);
});

test("the attribute embeds one page, with no way to the others", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ lesson: "bends" });
  assert.equal(await lab.text(".page h2"), "Bends");
  for (const name of ["Learn", "Back", "Next page", /^Contents/])
    assert.equal(await lab.button(name).count(), 0);
  await assert.rejects(lab.set({ lesson: "tenth" }), /“tenth”, which is not one of: sharing, bends/);
  assert.equal(await lab.text(".page h2"), "Bends");
});

const vertices = [..."pqr"].map((label) => ({ label }));
const WORK = { format: "epg-lab", version: 1, graph: { vertices, edges: [[0, 1]] } };
const OWN_PATHS = JSON.parse("[[[0,0],[2,0]],[[1,0],[3,0]],[[5,1],[5,4]]]");
const link = (fields) =>
  `#v1=${deflateRawSync(JSON.stringify({ ...WORK, ...fields })).toString("base64url")}`;

test("released links to lessons and to the sandbox open their successors, with the work in them", async (t) => {
  const lab = await site.visit(t);
  const follow = async (fields) => {
    await lab.page.goto(site.server.url + link(fields));
    await lab.settled();
    assert.deepEqual([await lab.edges(), await lab.count(".notice")], [["p-q"], 0]);
    if (fields.paths) assert.equal(await lab.count(".grid .path"), 3);
  };
  for (const [lesson, [id, fields]] of [
    ["sharing", { paths: OWN_PATHS }],
    ["bends", { paths: OWN_PATHS, exercise: { maxBends: 1, monotonic: true } }],
    ["intervals"],
    ["almost-dual"],
    ["sun-claw", { algorithm: "maximal-b1", step: 1 }],
    ["counting-bends"],
    ["cacti-one-bend"],
    ["two-bends", { algorithm: "outerplanar-b2m", step: 2 }],
  ].entries()) {
    await follow({ mode: "tour", lesson, ...fields });
    assert.equal(await lab.text(".page h2"), PAGES.find((page) => page.id === id).title);
    if (fields?.step) assert.equal(await lab.get("step"), fields.step);
  }
  await lab.press("Start the task");
  assert.equal((await lab.edges()).length, 8);
  await follow({ mode: "sandbox", paths: OWN_PATHS });
  assert.equal(await lab.text(".side h3"), "Sandbox");
});
