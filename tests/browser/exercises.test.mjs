import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { init, readGraphs, verify } from "epg-lab";
import { PHONE, paths, useSite } from "../support/lab.mjs";

const site = useSite();
const SQUARE = paths("1,3 1,1 4,1; 3,1 5,1 5,4; 5,3 5,5 2,5; 3,5 1,5 1,2");
await init();

async function exercise(t, title, options) {
  const lab = await site.visit(t, options);
  await lab.press("Practise");
  await lab.press(new RegExp(`\\d\\. ${title} (at|no) `));
  return [lab, await lab.record("epg-solved")];
}

async function assertSolved(lab, solved) {
  assert.match(await lab.text(".outcome"), /^Solved/);
  const [{ answer, graph, paths }, ...more] = await solved();
  assert.deepEqual([answer, paths, more], ["paths", SQUARE, []]);
  assert.ok(verify(graph, paths).valid);
}

test("C4 is solved with the mouse, and the verdict stays hidden until then", async (t) => {
  const [lab, solved] = await exercise(t, "The four-cycle");
  assert.match(await lab.text(".verdict"), /b = \?/);
  for (const path of SQUARE) await lab.drawPath(path);
  await assertSolved(lab, solved);
  assert.deepEqual(await lab.verdict(), ["b = 1", "bm = 1"]);
});

test("C4 is solved by touch on a phone", async (t) => {
  const [lab, solved] = await exercise(t, "The four-cycle", PHONE);
  for (const path of SQUARE) {
    await lab.page.locator(".grid .stage").scrollIntoViewIfNeeded();
    await lab.swipe(await lab.gridPoints(path));
  }
  await assertSolved(lab, solved);
});

test("C4 is solved by keyboard alone", async (t) => {
  const lab = await site.visit(t);
  const solved = await lab.record("epg-solved");
  for (const target of ["button:text-is('Practise')", ".tiles li:nth-child(3) button"]) {
    await lab.tabTo(target);
    await lab.keys("Enter");
  }
  await lab.tabTo(".grid .stage");
  let cursor = [1, 1];
  const walk = async ([x, y]) => {
    const presses = (count, up, down) => Array(Math.abs(count)).fill(count > 0 ? up : down);
    await lab.keys(
      ...presses(x - cursor[0], "ArrowRight", "ArrowLeft"),
      ...presses(y - cursor[1], "ArrowUp", "ArrowDown"),
    );
    cursor = [x, y];
  };
  for (const [start, ...rest] of SQUARE) {
    await walk(start);
    await lab.keys("Enter");
    for (const point of rest) await walk(point);
    await lab.keys("Enter");
  }
  await assertSolved(lab, solved);
});

test("a wrong attempt is marked at the grid edge at fault, and can be mended", async (t) => {
  const [lab, solved] = await exercise(t, "A climbing five-cycle");
  for (const path of paths("0,1 4,1; 1,5 1,4 2,4 2,3; 3,1 6,1")) await lab.drawPath(path);
  const faults = await lab.text(".faults");
  assert.match(faults, /Pa and Pc share a grid edge but are not adjacent/);
  assert.match(faults, /Pb has 2 bends/);
  assert.match(faults, /Pb descends/);
  assert.match(faults, /Pa and Pb must share/);

  const [middle, left, right] = await lab.gridPoints(paths("3.5,1 2.5,1 4.5,1")[0]);
  const marked = ([x, y]) =>
    lab.page.locator(".grid .fault").evaluateAll(
      (marks, [x, y]) =>
        marks.some((mark) => {
          const box = mark.getBoundingClientRect();
          return box.left < x && x < box.right && box.top < y && y < box.bottom;
        }),
      [x, y],
    );
  assert.deepEqual([await marked(left), await marked(middle), await marked(right)], [false, true, false]);

  await lab.press("Path c");
  await lab.drawPath(paths("3,1 4,1")[0]);
  assert.equal(await marked(middle), false);
  assert.deepEqual(await solved(), []);
});

test("“This is impossible” is judged with the evidence, and a shown solution solves nothing", async (t) => {
  const [lab, solved] = await exercise(t, "The sun");
  await lab.press("This is impossible");
  assert.match(await lab.text(".outcome"), /it can be done/);
  await lab.press("Show a solution");
  assert.equal(await lab.count(".grid .path"), 6);
  await lab.press("Start again");
  await lab.keys("Control+z");
  assert.deepEqual([await solved(), await lab.count(".grid .path")], [[], 0]);

  await lab.press("Show a solution");
  await lab.press("Next exercise");
  await lab.press("Hint");
  assert.match(await lab.text(".aside"), /must form a T/);
  await lab.press("This is impossible");
  assert.match(await lab.text(".outcome"), /^Right/);
  assert.match(await lab.text(".proof figcaption"), /S3/);
  assert.deepEqual(
    (await solved()).map(({ answer }) => answer),
    ["impossible"],
  );
});

test("an attempt outlasts a look at another exercise", async (t) => {
  const [lab] = await exercise(t, "The four-cycle");
  await lab.drawPath(SQUARE[0]);
  for (const name of ["All exercises", /^8\. /, "All exercises", /^3\. /]) await lab.press(name);
  assert.equal(await lab.count(".grid .path"), 1);
});

const documentOf = (fields) => JSON.stringify({ format: "epg-lab", version: 1, mode: "exercise", ...fields });

async function paste(lab, text) {
  await lab.press("Open");
  await lab.page.getByLabel("Or type or paste a graph").fill(text);
  await lab.press("Read the text");
}

async function saved(lab) {
  await lab.press("Export");
  const document = JSON.parse(await lab.download("EPG Lab document"));
  await lab.press("Close");
  return document;
}

/** Opens the list of exercises, and gives the rows after the graded ones. */
async function ownRows(lab) {
  await lab.press("All exercises");
  return (await lab.page.locator(".tiles").first().getByRole("button").all()).slice(IDS.length);
}

/** In the order of the release's list. Documents store these, so they never change. */
const IDS = `path bull four-cycle four-cycle-straight spider five-cycle-monotonic two-hubs sun sun-monotonic
  sun-monotonic-two-bends`.split(/\s+/);

/** What release 1.0 saved for each of its exercises. It stored no ids. */
const RELEASED = JSON.parse(readFileSync(new URL("v1/exercises.json", import.meta.url)));

test("the release's documents, links and autosaves are the graded exercises that they were", async (t) => {
  const heading = (id) => new RegExp(`^${IDS.indexOf(id) + 1}\\. `);
  const prepare = (context) =>
    context.addInitScript(
      (save) => location.host && localStorage.setItem("epg-lab:save:1-2", save),
      JSON.stringify(RELEASED.autosave),
    );
  const lab = await site.visit(t, { prepare });
  assert.match(await lab.text(".side h3"), heading("four-cycle"));
  assert.equal(await lab.count(".grid .path"), 1);

  await lab.page.goto(site.server.url + RELEASED.link);
  await lab.settled();
  assert.match(await lab.text(".side h3"), heading("sun-monotonic"));

  for (const [index, id] of IDS.entries()) {
    await paste(lab, JSON.stringify(RELEASED.documents[index]));
    assert.match(await lab.text(".side h3"), heading(id));
    assert.equal((await saved(lab)).exercise.id, id);
  }
  assert.deepEqual(await ownRows(lab), []);
});

test("an id names a graded exercise whatever its title, but only with its graph and goal", async (t) => {
  const lab = await site.visit(t);
  const [graph] = readGraphs("a-b-c-d-a").graphs;
  for (const [exercise, heading] of [
    [{ id: "four-cycle", maxBends: 1 }, "3. Renamed"],
    [{ id: "four-cycle", maxBends: 2 }, "Renamed"],
    [{ id: "spider", maxBends: 1, monotonic: true }, "Renamed"],
    [{ id: "of-a-later-release", maxBends: 1 }, "Renamed"],
  ]) {
    await paste(lab, documentOf({ title: "Renamed", graph, exercise }));
    assert.deepEqual([await lab.text(".side h3"), (await saved(lab)).exercise.id], [heading, exercise.id]);
  }
});

test("exercises of one title keep their own attempts, graded or not", async (t) => {
  const title = "The four-cycle";
  const [lab] = await exercise(t, title);
  await lab.drawPath(SQUARE[0]);
  const sent = (text) => documentOf({ title, graph: readGraphs(text).graphs[0], exercise: { maxBends: 1 } });
  // The same document again is the same exercise.
  for (const text of ["p-q", "p-q-r", "p-q"]) await paste(lab, sent(text));
  // This one is the graded exercise in all but its id.
  await paste(lab, "a-b-c-d-a");
  await lab.press("Share");
  await lab.press("Make it an exercise");
  await lab.page.getByLabel("Title").fill(title);
  await lab.press("Create");
  await lab.drawPath(SQUARE[0]);
  await lab.drawPath(SQUARE[1]);
  await paste(lab, JSON.stringify(await saved(lab)));

  const shown = async () => [
    await lab.text(".side h3"),
    (await lab.edges()).length,
    await lab.count(".grid .path"),
  ];
  for (const [index, expected] of [
    [title, 1, 0],
    [title, 2, 0],
    [title, 4, 2],
  ].entries()) {
    const rows = await ownRows(lab);
    assert.equal(rows.length, 3);
    await rows[index].click();
    await lab.settled();
    assert.deepEqual(await shown(), expected);
  }
  await ownRows(lab);
  await lab.press(/^3\. /);
  assert.deepEqual(await shown(), [`3. ${title}`, 4, 1]);
});

test("in the sandbox the graph follows the paths as ends, bends and segments are dragged", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Sandbox");
  const changes = await lab.record("epg-change");
  const latest = async () => (await changes()).at(-1).paths;
  for (const path of paths("1,1 4,1; 2,0 2,3 5,3")) await lab.drawPath(path);
  assert.deepEqual(await lab.edges(), []);
  await lab.click((await lab.gridPoints([[4, 3]]))[0]);
  await lab.drawPath(paths("4,3 4,1")[0]);
  assert.deepEqual([await lab.edges(), (await latest())[1]], [["a-b"], paths("2,0 2,1 5,1")[0]]);
  await lab.drawPath(paths("2,1 3,2")[0]);
  assert.deepEqual([await lab.edges(), (await latest())[1]], [[], paths("3,0 3,2 5,2")[0]]);
  await lab.drawPath(paths("5,2 6,2 6,4")[0]);
  await lab.click((await lab.gridPoints([[-0.72, 1.5]]))[0]);
  assert.deepEqual(await latest(), paths("1,1 4,1; 3,0 3,3 6,3 6,5"));
  await lab.keys("Control+z", "Control+z", "Control+z");
  assert.deepEqual(await lab.edges(), ["a-b"]);
});

test("a computed representation can be taken over, and any graph made an exercise", async (t) => {
  const lab = await site.visit(t);
  const edges = await lab.edges();
  await lab.press("Edit paths");
  assert.equal(await lab.text(".side h3"), "Sandbox");
  await lab.press("Tighten");
  assert.deepEqual(await lab.edges(), edges);
  await lab.press("Make it an exercise");
  await lab.page.getByLabel("Title").fill("Homework <1>");
  await lab.press("Create");
  assert.equal(await lab.text(".side h3"), "Homework <1>");
  assert.deepEqual([await lab.edges(), await lab.count(".grid .path")], [edges, 0]);
});
