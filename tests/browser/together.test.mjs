// Features that meet each other, by real pointer and keys. tests/state/ tries the same state in many more ways.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Lab, paths, useSite } from "../support/lab.mjs";
import { Reader } from "../support/reader.mjs";

const site = useSite();
const PETERSEN = "1-2-3-4-5-1, 1-6, 2-7, 3-8, 4-9, 5-10, 6-8-10-7-9-6";

async function addScene(lab) {
  for (const name of ["Lecture", "Add the scene on show", "Close"]) await lab.press(name);
}

async function reload(lab) {
  await lab.page.reload();
  await lab.settled();
}

const pathsOf = async (lab) => (await lab.get("state")).paths;

test("a lecture of searched paths and their proof is presented, exported and shared as it was on show", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: PETERSEN });
  await lab.page.locator(".search").waitFor({ state: "detached" });
  const figures = await lab.text(".figures");
  assert.match(figures, /at most 2 bends/);
  await addScene(lab);
  await lab.press("Why?");
  const sentence = await lab.text(".sentence");
  await addScene(lab);
  await lab.press("Lecture");
  assert.match(String(await lab.download("Beamer")), /have no paths with at most one bend/);
  await lab.press("Show scene 2");
  await lab.press("Share");
  const link = await lab.page.getByLabel("Text to copy").inputValue();

  const other = await site.visit(t, { path: link.slice(link.indexOf("#")) });
  assert.equal(await other.text(".figures"), figures);
  await other.keys("f", "PageDown");
  await other.settled();
  assert.equal(await other.text(".sentence"), sentence);
  await other.keys("v");
  assert.deepEqual([await other.count(".proving"), await other.count(".grid .path")], [0, 0]);
  await other.keys("PageDown");
  await reload(other);
  await other.page.getByText("have no paths").waitFor();
  assert.equal(await other.text(".sentence"), sentence);
  assert.match(await other.text(".notes"), /Scene 2 of 2/);
});

test("Escape closes a proof, also after a reload, and leads to the step under it", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "three-phases", step: 23 });
  await lab.press("Why a claw?");
  await reload(lab);
  assert.equal(await lab.count(".proving"), 1);
  await lab.keys("Escape");
  assert.deepEqual([await lab.count(".proving"), await lab.get("step")], [0, 23]);
});

test("a comparison is in the exported figure, and a scene shows its pseudocode", async (t) => {
  const lab = await site.visit(t);
  for (const name of ["Compare", /^Algorithm 2\.1/, "Pseudocode", "Export"]) await lab.press(name);
  assert.equal(await lab.count(".preview .path"), 30);
  await lab.press("Close");
  await addScene(lab);
  for (const name of ["Lecture", "Show scene 1"]) await lab.press(name);
  assert.deepEqual([await lab.count(".notes .code"), await lab.count(".panel.grid")], [1, 2]);
});

test("an exercise that its author has solved is shared unsolved, unless the work is asked for", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b" });
  for (const name of ["Share", "Make it an exercise", "Create"]) await lab.press(name);
  for (const path of paths("1,1 3,1; 4,1 2,1")) await lab.drawPath(path);
  await lab.press("Share");
  const drawn = async () => {
    const link = await lab.page.getByLabel("Text to copy").inputValue();
    return (await site.visit(t, { path: link.slice(link.indexOf("#")) })).count(".grid .path");
  };
  assert.equal(await drawn(), 0);
  await lab.page.getByLabel("With my work so far").check();
  assert.equal(await drawn(), 2);
});

test("two tabs share an exercise's paths, and with persist a key in one keeps the other's edit", async (t) => {
  const a = await site.visit(t);
  const b = await Lab.open(a.page.context(), site.server.url);
  for (const name of ["Practise", /^3\. /, "Explore"]) await b.press(name);
  await a.page.bringToFront();
  for (const name of ["Practise", /^3\. /]) await a.press(name);
  for (const path of paths("1,1 3,1; 4,1 2,1; 5,2 5,4")) await a.drawPath(path);
  await b.page.bringToFront();
  for (const name of ["Practise", /^3\. /]) await b.press(name);
  assert.equal(await b.count(".grid .path"), 3);

  for (const lab of [a, b]) await lab.set({ example: "s3", persist: "mine" });
  await a.page.bringToFront();
  await a.click(await a.spot(0.1, 0.2));
  await b.page.bringToFront();
  await b.keys("Home");
  await b.page.waitForFunction(() => document.querySelector("epg-lab").graph.vertices.length === 7);
  assert.equal(await b.page.evaluate(() => JSON.parse(localStorage.mine).graph.vertices.length), 7);
});

test("Open names each save by what it holds, with a picture", async (t) => {
  const lab = await site.visit(t);
  for (const text of [PETERSEN, "a-b-c-a"]) {
    await lab.press("Open");
    await lab.page.getByLabel("Or type or paste a graph").fill(text);
    await lab.press("Read the text");
  }
  await addScene(lab);
  for (const name of ["Lecture", "Show scene 1"]) await lab.press(name);
  await reload(lab);
  await lab.press("Open");
  const names = await lab.page.locator(".saves b").allTextContents();
  assert.match(names.join("; "), /^Lecture, 1 scene; .*Petersen.*, 10 vertices, 15 edges$/);
  assert.equal(await lab.count(".saves .picture"), 2);
});

test("a quick second click on the end of a new edge starts the next edge", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "1, 2, 3" });
  const [one, two, three] = await Promise.all([..."123"].map((label) => lab.vertex(label)));
  for (const point of [one, two, two, three]) await lab.page.mouse.click(...point);
  assert.deepEqual([await lab.edges(), await lab.page.getByLabel("New name").count()], [["1-2", "2-3"], 0]);
});

test("a path is drawn again from a point on another, which stays where it is", async (t) => {
  const reader = new Reader((await site.visit(t)).page);
  await reader.set({ lesson: "bends" });
  const given = (await pathsOf(reader)).slice(0, 3);
  await reader.draw("1,2 1,4; 1,2 1,5 5,5");
  assert.deepEqual([(await pathsOf(reader)).slice(0, 3), await reader.isDone()], [given, true]);

  const lab = await site.visit(t);
  for (const name of ["Practise", /^1\. /]) await lab.press(name);
  for (const path of paths("1,1 4,1; 1,4 3,4")) await lab.drawPath(path);
  await lab.press("Path b");
  await lab.drawPath(paths("3,1 6,1")[0]);
  assert.deepEqual((await pathsOf(lab)).slice(0, 2), paths("1,1 4,1; 3,1 6,1"));
});

test("Escape and Delete work on a vertex that is selected in the grid", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d" });
  const choose = async () => lab.click(await lab.within(".grid .path[data-of=vertex-0]", 0.1));
  await choose();
  assert.equal(await lab.count(".graph .selected"), 1);
  await lab.keys("Escape");
  assert.equal(await lab.count(".graph .selected"), 0);
  await choose();
  await lab.keys("Delete");
  assert.deepEqual(await lab.edges(), ["b-c", "c-d"]);
});

test("Ctrl+Z in the middle of a stroke takes back that stroke alone", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Sandbox");
  await lab.page.locator(".grid .stage").focus();
  await lab.keys("Enter", "ArrowRight", "Enter", "ArrowUp", "Enter", "ArrowRight", "Control+z");
  assert.equal(await lab.count(".grid .path"), 1);
  await lab.keys("Control+z");
  assert.equal(await lab.count(".grid .path"), 0);
});

test("a vertex that is dragged off its panel stays in sight", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-a" });
  const from = await lab.vertex("a");
  await lab.drag(from, await lab.within(".grid .stage", 0.9, 1.2));
  const [[x, y], box] = [await lab.vertex("a"), await lab.page.locator(".graph .stage").boundingBox()];
  assert.ok(x > from[0] && x < box.x + box.width && y < box.y + box.height);
});

test("the help list has the keys of the commands", async (t) => {
  const lab = await site.visit(t);
  await lab.keys("?");
  const rows = await lab.text(".keys .columns");
  for (const row of [
    /EscapeDismiss a notice\. Close the proof/,
    /←PageUpStep back/,
    /3…9Attach a cycle/,
    /Shift\+ArrowsMove/,
  ])
    assert.match(rows, row);
});
