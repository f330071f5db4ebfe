import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Lab, paths, useSite } from "../support/lab.mjs";

const site = useSite();

const saves = (lab) => lab.page.evaluate(() => ({ ...localStorage }));

async function drawAndSave(lab, text) {
  await lab.press("Edit as text");
  await lab.page.getByLabel("The graph as text").fill(text);
  const last = JSON.stringify(text.split("-").at(-1));
  await lab.page.waitForFunction(
    (last) => Object.values(localStorage).some((save) => save.includes(last)),
    last,
  );
}

async function linkOf(lab) {
  await lab.press("Share");
  await lab.press("Link");
  const link = await lab.page.getByLabel("Text to copy").inputValue();
  await lab.press("Close");
  return link;
}

async function reload(lab) {
  await lab.page.reload();
  await lab.settled();
}

test("a link holds the drawing, the algorithm, the step and the layers", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3", algorithm: "outerplanar-b2m", step: 4 });
  await lab.press("Labelling");
  const link = await linkOf(lab);
  assert.match(link, /\/courses\/epg\/#v1=[\w-]+$/);
  const other = await site.visit(t, { path: link.slice(link.indexOf("#")) });
  assert.deepEqual(await other.get("graph"), await lab.get("graph"));
  assert.equal(await other.get("step"), 4);
  assert.equal(await other.text(".sentence"), await lab.text(".sentence"));
  assert.ok(await other.isPressed("Labelling"));
});

test("a link holds an exercise with the paths drawn so far", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Practise");
  await lab.press(/^1\. /);
  await lab.drawPath(paths("1,2 3,2 3,4")[0]);
  const other = await Lab.open(lab.page.context(), await linkOf(lab));
  assert.equal(await other.text(".side .body"), await lab.text(".side .body"));
  const drawn = (one) => one.page.locator(".grid .path").getAttribute("d");
  assert.equal(await drawn(other), await drawn(lab));
});

test("a damaged link and a link from the future say so", async (t) => {
  assert.match(await (await site.visit(t, { path: "#v1=AAAA" })).text(".notice.error"), /link/);
  assert.match(await (await site.visit(t, { path: "#v9=AAAA" })).text(".notice.error"), /version 9|newer/);
});

test("the autosave survives a reload, and neither a link nor a second tab overwrites it", async (t) => {
  const first = await site.visit(t);
  const link = await linkOf(first);
  await drawAndSave(first, "my-work");
  await reload(first);
  assert.deepEqual(await first.edges(), ["my-work"]);
  await drawAndSave(first, "my-own-labour");
  const original = await saves(first);
  assert.equal(Object.keys(original).length, 1);

  const second = await Lab.open(first.page.context(), site.server.url);
  assert.deepEqual(await second.edges(), ["labour-own", "my-own"]);
  await drawAndSave(second, "second-tab");
  await first.page.goto(link);
  await first.settled();
  assert.ok((await first.edges()).length > 10);
  await drawAndSave(first, "from-link");
  const all = await saves(first);
  assert.deepEqual(all, { ...all, ...original });
  assert.equal(Object.keys(all).length, 3);

  await reload(first);
  await reload(second);
  assert.deepEqual([await first.edges(), await second.edges()], [["from-link"], ["second-tab"]]);
  await first.press("Open");
  await first.press(/^cactus, 3 vertices, 2 edges/);
  assert.deepEqual(await first.edges(), ["labour-own", "my-own"]);
});

test("a drawing keeps its save when an example is opened and edited", async (t) => {
  const lab = await site.visit(t);
  await drawAndSave(lab, "my-work");
  const original = await saves(lab);
  await lab.press("Examples");
  await lab.press(/Fig\. 3/);
  await drawAndSave(lab, "other-labour");
  const all = await saves(lab);
  assert.deepEqual([all, Object.keys(all).length], [{ ...all, ...original }, 2]);
});

test("with storage blocked the app works, and says that it cannot save", async (t) => {
  const block = (context) =>
    context.addInitScript(() => {
      for (const name of ["localStorage", "sessionStorage"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Access is denied", "SecurityError");
          },
        });
      }
    });
  const lab = await site.visit(t, { prepare: block });
  await lab.press("Clear");
  assert.match(await lab.text(".notice.warning"), /not saved/);
  await lab.click(await lab.spot(0.5, 0.7));
  assert.deepEqual(await lab.verdict(), ["b = 0", "bm = 0"]);
  await lab.keys("Escape", "Control+z", "Control+z");
  assert.match(await lab.text(".notice.warning"), /not saved/);
  await lab.press("Go on without saving");
  assert.equal(await lab.count(".notice"), 0);
});

test("with storage full the warning stays, until there is room and the work is saved", async (t) => {
  const lab = await site.visit(t);
  await lab.page.evaluate(() => {
    localStorage.setItem(
      "epg-lab:save:1-2",
      JSON.stringify({ version: 1, savedAt: 0, documents: [], padding: " ".repeat(50_000) }),
    );
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem("other", (localStorage.getItem("other") ?? "") + " ".repeat(size));
      } catch {}
    }
  });
  await lab.page.locator(".graph .stage").focus();
  await lab.keys("n");
  await lab.page.locator(".unsaved").waitFor();
  await lab.keys("a");
  const edges = await lab.edges();
  await lab.press("Delete old saves");
  await lab.press(/^Delete .*damaged/);
  await lab.page.locator(".unsaved").waitFor({ state: "detached" });
  await reload(lab);
  assert.deepEqual(await lab.edges(), edges);
});

test("Clear can be undone after a reload, also after drawing on and clearing again", async (t) => {
  const lab = await site.visit(t);
  await drawAndSave(lab, "my-own-work");
  const graph = await lab.get("graph");
  await lab.press("Clear");
  await reload(lab);
  assert.deepEqual((await lab.get("graph")).vertices, []);
  await lab.press("Undo");
  assert.deepEqual(await lab.get("graph"), graph);

  await lab.press("Clear");
  await lab.click(await lab.spot(0.5, 0.5));
  await lab.press("Clear");
  await reload(lab);
  await lab.click(await lab.spot(0.5, 0.5));
  await reload(lab);
  const orders = [];
  while (await lab.button("Undo").isEnabled()) {
    await lab.press("Undo");
    orders.push((await lab.get("graph")).vertices.length);
  }
  assert.deepEqual([orders, await lab.get("graph")], [[0, 1, 0, 3], graph]);
});

test("Back leads from a link to one's own work, and Forward to the link as it was left", async (t) => {
  const lab = await site.visit(t);
  const [link, linked] = [await linkOf(lab), await lab.edges()];
  const after = async (going) => {
    await going;
    await lab.settled();
    return lab.edges();
  };
  await drawAndSave(lab, "my-work");
  assert.deepEqual(await after(lab.page.goto(link)), linked);
  assert.deepEqual(await after(lab.page.goBack()), ["my-work"]);
  assert.deepEqual(await after(lab.press("Undo")), linked, "the undo history is back too");
  await lab.keys("Control+y");

  await after(lab.page.goForward());
  await drawAndSave(lab, "from-link");
  assert.deepEqual(await after(lab.page.goBack()), ["my-work"]);
  assert.deepEqual(await after(lab.page.goForward()), ["from-link"]);
  assert.deepEqual(await after(lab.page.reload()), ["from-link"]);
  assert.deepEqual(await after(lab.page.goBack()), ["my-work"]);
  assert.deepEqual(await after(lab.page.reload()), ["my-work"]);
  assert.equal(Object.keys(await saves(lab)).length, 2);
});

test("Back after a reload leads from a link to the untouched first page", async (t) => {
  const lab = await site.visit(t);
  const first = await lab.edges();
  const other = await site.visit(t);
  await other.set({ graph: "p-q" });
  await lab.page.goto(await linkOf(other));
  await lab.page.reload();
  await lab.settled();
  assert.deepEqual(await lab.edges(), ["p-q"]);
  await lab.page.goBack();
  await lab.settled();
  assert.deepEqual(await lab.edges(), first);
});

// These files stand for what users have stored. They never change; a new version gets a folder of its own.
const stored = (name) => readFileSync(new URL(`v1/${name}`, import.meta.url), "utf8").trim();

test("a version 1 autosave opens whole", async (t) => {
  const prepare = (context) =>
    context.addInitScript(
      (save) => location.host && localStorage.setItem("epg-lab:save:1-2", save),
      stored("autosave.json"),
    );
  const lab = await site.visit(t, { prepare });
  assert.equal(await lab.text(".side h3"), "Homework");
  assert.match(await lab.text(".task"), /monotonic paths with at most 1 bend/);
  assert.deepEqual([await lab.edges(), await lab.count(".grid .path")], [["a-b", "b-c"], 2]);
  await lab.press("Hint");
  assert.equal(await lab.text(".aside"), "Go up.");
  await lab.press("Explore");
  assert.deepEqual((await lab.get("graph")).vertices[1], { label: "é", x: 80, y: 0.5 });
  assert.deepEqual([await lab.get("step"), await lab.count(".panel.grid")], [2, 2]);
  assert.equal(await lab.text(".player .picker"), "Algorithm 2.1");
  for (const name of ["Tighten", "Almost-dual", "Labelling"]) {
    assert.ok(await lab.isPressed(name), name);
  }
});

test("a link holds the search's paths too", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "five-cases" });
  await lab.press("Show 1 bend");
  const other = await Lab.open(lab.page.context(), await linkOf(lab));
  await other.button(/^Fewest bends/).waitFor();
  assert.match(await other.text(".figures"), /at most 1 bend/);
});
