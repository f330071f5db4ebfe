import assert from "node:assert/strict";
import { test } from "node:test";
import { init, readGraphs } from "epg-lab";
import { useSite } from "../support/lab.mjs";

const site = useSite();
await init();

async function openFile(lab, name, content) {
  await lab.press("Open");
  await lab.page
    .getByLabel("A file")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await lab.settled();
}

test("a file opens with its warnings, and a bad one leaves the drawing alone", async (t) => {
  const lab = await site.visit(t);
  await openFile(lab, "g.txt", "digraph { a -> b -> c; c -> c }");
  assert.match(await lab.text(".notice.warning"), /direction.*loop|loop.*direction/is);
  assert.deepEqual(await lab.edges(), ["a-b", "b-c"]);
  await openFile(lab, "g.dot", "graph {\n a -- b\n c -- -- d }");
  assert.match(await lab.text(".notice.error"), /g\.dot.*line 3/i);
  assert.deepEqual(await lab.edges(), ["a-b", "b-c"]);
});

test("a file with many graphs has a picker", async (t) => {
  const lab = await site.visit(t);
  await openFile(lab, "all.g6", "Bw\nCr\nC~\n");
  await lab.press(/^Graph 3/);
  assert.equal((await lab.edges()).length, 6);
});

test("pasted text and dropped files open, and undo leads back", async (t) => {
  const lab = await site.visit(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await lab.page.evaluate(() => navigator.clipboard.writeText("[(1, 2), (2, 3)]"));
  await lab.keys("Control+v");
  await lab.settled();
  assert.deepEqual(await lab.edges(), ["1-2", "2-3"]);
  const dataTransfer = await lab.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["source;target\r\nx;y\r\n"], "edges.csv"));
    return transfer;
  });
  await lab.page.locator(".grid .stage").dispatchEvent("drop", { dataTransfer });
  await lab.page.locator(".graph .label", { hasText: "x" }).waitFor();
  await lab.press("Undo");
  assert.deepEqual(await lab.edges(), ["1-2", "2-3"]);
});

test("the text panel and the drawing stay in step", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Edit as text");
  const field = lab.page.getByLabel("The graph as text");
  await field.fill("");
  await field.pressSequentially("a-b-c, c-");
  assert.deepEqual(await lab.edges(), ["a-b", "b-c"]);
  assert.match(await lab.text(".text-panel .bad"), /line 1/i);
  await field.pressSequentially("d");
  await lab.join("a", "d");
  assert.equal(readGraphs(await field.inputValue()).graphs[0].edges.length, 4);
});

test("every export downloads, and labels stay text in all of them", async (t) => {
  const lab = await site.visit(t);
  const labels = ["<b>", "a_1 & 50%", "\\input{x}", '"'];
  await lab.page.evaluate((labels) => {
    const edges = [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ];
    document.querySelector("epg-lab").graph = { vertices: labels.map((label) => ({ label })), edges };
  }, labels);
  const graph = await lab.get("graph");
  await lab.press("Export");

  const svg = (await lab.download("SVG")).toString();
  const texts = await lab.page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...parsed.querySelectorAll("text, parsererror")].map((text) => text.textContent);
  }, svg);
  for (const label of labels) assert.equal(texts.filter((text) => text === label).length, 2, label);

  const png = await lab.download("PNG");
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 1500], ["PNG", true]);
  for (const name of ["TikZ", "Beamer, every step"]) {
    const tex = (await lab.download(name)).toString();
    assert.match(tex, /\\begin\{tikzpicture\}/);
    assert.doesNotMatch(tex, /\\input\{x\}/);
  }
  for (const name of ["graph6", "sparse6", "DOT", "GraphML", "Edge list"]) {
    const [read] = readGraphs(await lab.download(name)).graphs;
    assert.equal(read.edges.length, 4, name);
    if (!name.endsWith("6"))
      assert.deepEqual(read.vertices.map(({ label }) => label).sort(), labels.toSorted(), name);
  }
  for (const name of ["DOT", "GraphML", "EPG Lab document"]) {
    const file = await lab.download(name);
    await lab.press("Close");
    await openFile(lab, "saved", file);
    await lab.page.locator("dialog[open]").waitFor({ state: "hidden" });
    assert.deepEqual((await lab.get("graph")).vertices, graph.vertices, name);
    await lab.press("Export");
  }
});

test("a figure in black and white has no colour, in the preview and in the file", async (t) => {
  const lab = await site.visit(t, { colorScheme: "dark" });
  const hasColour = (svg) => /var\(|"#(?!(..)\1\1")[0-9a-f]{6}"/.test(svg);
  const coloured = async () =>
    [await lab.page.locator(".export .preview").innerHTML(), String(await lab.download("SVG"))].map(
      hasColour,
    );
  await lab.press("Export");
  assert.deepEqual(await coloured(), [true, true]);
  await lab.page.getByLabel("Black and white").check();
  assert.deepEqual(await coloured(), [false, false]);
  assert.match(String(await lab.download("TikZ")), /style=\{epg dashed/);
});

test("a graph too large to draw still gets its verdict and its paths", async (t) => {
  const lab = await site.visit(t);
  const before = await lab.edges();
  const order = 30_000;
  await openFile(
    lab,
    "cycle.txt",
    Array.from({ length: order }, (_, v) => `${v} ${(v + 1) % order}`).join("\n"),
  );
  assert.match(await lab.text("dialog .verdict"), /cactus b = 1 bm = 1/);
  assert.equal(JSON.parse(await lab.download("Download the paths")).paths.length, order);
  assert.deepEqual(await lab.edges(), before);
});
