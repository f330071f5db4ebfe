// The ways to embed, each taken from the Share dialog as a lecturer would.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { init, readGraphs } from "epg-lab";
import { allReady, coursePages, eventually, NEEDS_SEARCH, showsBends } from "../support/course.mjs";
import { root, serve } from "../support/index.mjs";

const { newPage, newSite, openCourse } = coursePages();

await init();
const [GRAPH] = readGraphs(NEEDS_SEARCH).graphs;
// Labels that would break out of an attribute, a script or a replacement pattern.
["</script><b>", "<!--<script>", "' \" & $& $1", "<!--/document-->"].forEach((label, v) => {
  GRAPH.vertices[v].label = label;
});

/** The page or frame shows GRAPH, and the search has settled it. */
async function showsTheGraph(frame) {
  await allReady(frame);
  const labels = () => frame.$eval("epg-lab", (lab) => lab.graph.vertices.map(({ label }) => label));
  await eventually(
    labels,
    GRAPH.vertices.map(({ label }) => label),
  );
  await showsBends(frame, "b = 1");
}

async function share(page, way) {
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByRole("dialog").getByRole("button", { name: way, exact: true }).click();
}

/** Opens the site on GRAPH, at a way to share it. */
async function lecturerChooses(t, way, options) {
  const [site, page] = await Promise.all([newSite(t, options), newPage(t)]);
  await page.goto(site.url);
  await allReady(page);
  await page.$eval("epg-lab", (lab, graph) => Object.assign(lab, { graph }) && null, GRAPH);
  await share(page, way);
  return page;
}

/** A page on another site that holds the dialog's text and nothing else. */
async function pasteIntoCourse(t, lecturer) {
  const text = await lecturer.getByLabel("Text to copy").inputValue();
  const course = await newSite(t, {
    files: { "index.html": `<!doctype html><meta charset="utf-8">${text}` },
  });
  const page = await newPage(t);
  await page.goto(course.url.replace("127.0.0.1", "localhost"));
  return page;
}

/** Clicks Download, and opens the file with the network off. */
async function downloadAndOpen(t, page) {
  const folder = mkdtempSync(join(tmpdir(), "epg-download-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download", exact: true }).click(),
  ]);
  const file = join(folder, download.suggestedFilename());
  await download.saveAs(file);
  const opened = await newPage(t, { offline: true });
  const requests = [];
  opened.on("request", (request) => requests.push(request.url()));
  await opened.goto(pathToFileURL(file).href);
  return { opened, requests };
}

test("the element works with its script on another origin", async (t) => {
  const lecturer = await lecturerChooses(t, "Element", { headers: { "access-control-allow-origin": "*" } });
  await showsTheGraph(await pasteIntoCourse(t, lecturer));
});

test("Share opens on the figure, whose still picture shows where scripts are off", async (t) => {
  const lecturer = await lecturerChooses(t, "Figure", { headers: { "access-control-allow-origin": "*" } });
  await lecturer.keyboard.press("Escape");
  await lecturer.getByRole("button", { name: "Share", exact: true }).click();
  const first = lecturer.getByRole("group", { name: "Way to share" }).getByRole("button").first();
  assert.deepEqual([await first.textContent(), await first.getAttribute("aria-pressed")], ["Figure", "true"]);

  const labels = GRAPH.vertices.map(({ label }) => label);
  const page = await pasteIntoCourse(t, lecturer);
  await page.locator(".figure .graph .vertex").first().waitFor();
  assert.deepEqual(
    await page.$eval("epg-lab", (lab) => lab.graph.vertices.map(({ label }) => label)),
    labels,
  );
  assert.equal(await page.locator("epg-lab > svg[role=img]").isVisible(), false);

  const plain = await newPage(t, { javaScriptEnabled: false, viewport: { width: 400, height: 800 } });
  await plain.goto(page.url());
  const still = plain.locator("epg-lab > svg");
  const { width, height } = await still.boundingBox();
  assert.ok(width > 350 && width <= 400 && height > 80);
  assert.ok((await still.textContent()).includes(labels[0]));
});

test("an iframe can be a figure, which opens the app from its sandbox", async (t) => {
  const lecturer = await lecturerChooses(t, "Iframe");
  await lecturer.getByLabel("As a figure").check();
  const page = await pasteIntoCourse(t, lecturer);
  const opened = page.context().waitForEvent("page");
  await page.frameLocator("iframe").getByRole("button", { name: "Open in EPG Lab" }).click();
  const app = await opened;
  await app.waitForURL(/#v1=/);
  await showsTheGraph(app);
});

test("the iframe works from a host that sends no CORS headers", async (t) => {
  const page = await pasteIntoCourse(t, await lecturerChooses(t, "Iframe"));
  await showsTheGraph(page.frames()[1]);
});

test("the downloaded file works offline, search included, and can make another", async (t) => {
  const { opened, requests } = await downloadAndOpen(t, await lecturerChooses(t, "Offline file"));
  await showsTheGraph(opened);
  assert.equal(requests.filter((url) => !/^(blob|data):/.test(url)).length, 1);

  await opened.$eval("epg-lab", (lab) => lab.setAttribute("graph", "p-q-r-s-p"));
  await allReady(opened);
  await share(opened, "Offline file");
  const second = (await downloadAndOpen(t, opened)).opened;
  await allReady(second);
  await eventually(
    () => second.$eval("epg-lab", (lab) => lab.graph.vertices.map(({ label }) => label).join("")),
    "pqrs",
  );
  assert.equal(await second.locator("#epg-document").count(), 1);
});

test('under sandbox="allow-scripts" alone, an iframe judges an exercise and tells its parent', async (t) => {
  // K₃,₃ needs two bends, which only the search can tell.
  const [graph] = readGraphs("a-1-b-2-c-3-a, a-2, b-3, c-1").graphs;
  const { page: author } = await openCourse(t, `<epg-lab></epg-lab>`);
  const exercise = { format: "epg-lab", version: 1, graph, mode: "exercise", exercise: { maxBends: 1 } };
  await author.$eval("epg-lab", (lab, text) => lab.setAttribute("graph", text), JSON.stringify(exercise));
  await allReady(author);
  await share(author, "Iframe");
  const source = await author.getByTitle("Preview").getAttribute("src");

  const { page } = await openCourse(
    t,
    `<script>addEventListener("message", ({ data, origin }) => { window.heard = { ...data, origin }; })</script>
     <iframe sandbox="allow-scripts" width="1100" height="620" src="${source}"></iframe>`,
    { crossOrigin: true, script: false },
  );
  await page.frameLocator("iframe").getByRole("button", { name: "This is impossible" }).click();
  const heard = () => page.evaluate(() => [window.heard?.type, window.heard?.answer, window.heard?.origin]);
  await eventually(heard, ["epg-solved", "impossible", "null"]);
});

test("the site works from a subfolder under a strict policy, and does not load embed.html", async (t) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const [site, page] = await Promise.all([
    newSite(t, { headers: { "content-security-policy": policy } }),
    newPage(t),
  ]);
  await page.goto(site.url);
  await page.$eval(
    "epg-lab",
    (lab, graph) => lab.ready.then(() => lab.setAttribute("graph", graph)),
    NEEDS_SEARCH,
  );
  await allReady(page);
  await showsBends(page, "b = 1");
  const names = site.requests
    .map((path) => path.replace("/tools/epg/", ""))
    .filter((name) => name !== "icon.svg");
  assert.deepEqual(names.sort(), [
    "",
    "epg-lab.wasm",
    "epg-library.wasm",
    "epg-worker.js",
    "shell.css",
    "site.js",
  ]);
});

test("the sample course page works", async (t) => {
  const [site, page] = await Promise.all([serve(root), newPage(t)]);
  t.after(site.close);
  await page.goto(`${site.url}docs/course-page.html`);
  await allReady(page);
  assert.equal(
    await page.locator("epg-lab").count(),
    readFileSync(join(root, "docs/course-page.html"), "utf8").split("</epg-lab>").length - 1,
  );
  assert.equal(await page.getByRole("alert").count(), 0);
  await page.getByRole("button", { name: "This is impossible" }).click();
  await eventually(() => page.locator("#result").textContent(), "Well done: that is right.");
});
