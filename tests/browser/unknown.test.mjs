// Documents from a later release: they open with a notice, and lose nothing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { useSite } from "../support/lab.mjs";

const site = useSite();

const PLAIN = {
  format: "epg-lab",
  version: 1,
  graph: {
    vertices: [
      { label: "a", x: 0, y: 0 },
      { label: "b", x: 80, y: 0 },
      { label: "c", x: 40, y: 70 },
    ],
    edges: [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  },
};

const [a, b, c] = PLAIN.graph.vertices;
const LATER = {
  ...PLAIN,
  graph: { ...PLAIN.graph, vertices: [{ ...a, pinned: true }, b, { ...c, pinned: [1, null] }], name: "K₃" },
  mode: "lecture",
  algorithm: "later-b9",
  compare: "later-b8",
  layers: ["reduced", "<b>anchors</b>"],
  lesson: 2,
  slides: [{ note: "</script>" }],
};

const fragment = (document) => `#v1=${deflateRawSync(JSON.stringify(document)).toString("base64url")}`;

/** The document in the link that Share offers. */
async function shared(lab, { watchOnly = false } = {}) {
  await lab.press("Share");
  await lab.press("Link");
  if (watchOnly) await lab.page.getByLabel("Watch only").check();
  const link = await lab.page.getByLabel("Text to copy").inputValue();
  await lab.press("Close");
  return JSON.parse(inflateRawSync(Buffer.from(link.split("#v1=")[1], "base64url")));
}

async function remove(lab, label) {
  await lab.click(await lab.vertex(label));
  await lab.press("Delete");
}

/** The documents of the only autosave, once the last has so many vertices. */
async function saved(lab, order) {
  const documents = await lab.page.waitForFunction((order) => {
    const documents = JSON.parse(Object.values(localStorage)[0] ?? "{}").documents;
    return documents?.at(-1).graph.vertices.length === order && documents;
  }, order);
  return documents.jsonValue();
}

test("a link names all that is unknown, and is shared again unchanged", async (t) => {
  const lab = await site.visit(t, { path: fragment(LATER) });
  assert.equal(
    await lab.text(".notice.warning p"),
    "This version of EPG Lab does not know the field “slides”, the mode “lecture”, the algorithm “later-b9”, " +
      "the algorithm “later-b8”, the layer “<b>anchors</b>”, the field “name” of the graph " +
      "and the field “pinned” of a vertex.",
  );
  assert.deepEqual([await lab.edges(), await lab.count(".grid .path")], [["a-b", "a-c", "b-c"], 3]);
  assert.deepEqual(await shared(lab), LATER);
  assert.deepEqual(await lab.get("graph"), PLAIN.graph);

  const plain = await site.visit(t, { path: fragment({ ...PLAIN, layers: ["reduced", "alone"] }) });
  assert.equal(await plain.count(".notice"), 0);
});

test("a file keeps it through edits, the autosave and export, and a vertex's fields follow it", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Open");
  const buffer = Buffer.from(JSON.stringify(LATER, null, 2));
  await lab.page.getByLabel("A file").setInputFiles({ name: "later.json", mimeType: "text/plain", buffer });
  await lab.settled();
  assert.match(await lab.text(".notice.warning"), /later-b9/);
  await lab.press("Dismiss");
  await remove(lab, "a");
  const graph = { ...LATER.graph, vertices: LATER.graph.vertices.slice(1), edges: [[0, 1]] };
  assert.deepEqual(await saved(lab, 2), [{ ...LATER, graph }]);

  await lab.press("Clear");
  assert.equal((await shared(lab)).slides, undefined);
  await lab.press("Undo");
  await lab.press("Undo");
  assert.deepEqual(await saved(lab, 3), [LATER]);

  await lab.page.reload();
  await lab.settled();
  assert.match(await lab.text(".notice.warning"), /later-b9/);
  await lab.press("Export");
  assert.deepEqual(JSON.parse(await lab.download("EPG Lab document")), LATER);
});

test("a choice replaces that setting and no other", async (t) => {
  const lab = await site.visit(t, { path: fragment(LATER) });
  await lab.press("Compare");
  await lab.press(/Algorithm 2\.1/);
  const compared = { ...LATER, compare: "outerplanar-b2m" };
  assert.deepEqual(await shared(lab), compared);
  assert.deepEqual(await shared(lab, { watchOnly: true }), { ...compared, mode: "watch" });
  await lab.set({ algorithm: "cactus-b1m" });
  assert.deepEqual(await shared(lab), { ...compared, algorithm: "cactus-b1m" });
});

test("an unknown lesson opens its graph outside the course, and stays that lesson", async (t) => {
  for (const lesson of [99, "later-page", "sun-claw/9"]) {
    const document = { ...PLAIN, mode: "tour", algorithm: "outerplanar-b2m", lesson };
    const lab = await site.visit(t, { path: fragment(document) });
    assert.match(await lab.text(".notice.warning"), new RegExp(`does not know the lesson “${lesson}”\\.`));
    assert.equal((await lab.edges()).length, 3);
    assert.deepEqual(await shared(lab), document);
  }
});

test("an exercise keeps its unknown fields in any mode", async (t) => {
  const exercise = { maxBends: 1, seed: 7 };
  for (const mode of ["exercise", "predict", "watch"]) {
    const lab = await site.visit(t, { path: fragment({ ...PLAIN, mode, exercise }) });
    assert.match(await lab.text(".notice.warning"), /the field “seed” of the exercise/);
    assert.equal(await lab.count(".task"), mode === "watch" ? 0 : 1);
    const again = await shared(lab);
    assert.deepEqual([again.mode, again.exercise], [mode, exercise]);
  }
});

test("an autosave keeps a document that has no mode to be shown in", async (t) => {
  const save = JSON.stringify({ version: 1, savedAt: 1, documents: [LATER, PLAIN] });
  const lab = await site.visit(t);
  await lab.page.evaluate((save) => {
    localStorage.setItem("epg-lab:save:1-2", save);
    sessionStorage.setItem("epg-lab:tab", "epg-lab:save:1-2");
  }, save);
  await lab.page.reload();
  await lab.settled();
  assert.match(await lab.text(".notice.warning"), /the mode “lecture”/);
  await lab.press("Dismiss");
  await remove(lab, "a");
  assert.deepEqual((await saved(lab, 2)).slice(0, -1), [LATER]);
});
