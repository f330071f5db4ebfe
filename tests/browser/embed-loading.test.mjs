// Servers and policies that get in the way of loading.
import assert from "node:assert/strict";
import { test } from "node:test";
import { allReady, coursePages, NEEDS_SEARCH, showsBends } from "../support/course.mjs";

const { openCourse } = coursePages();

const SEARCHING = `<epg-lab graph="${NEEDS_SEARCH}"></epg-lab>`;

/** The policies that docs/embedding.md gives. */
const SAME_ORIGIN =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; worker-src 'self'";
const OTHER_ORIGIN =
  "default-src 'none'; script-src LAB/ 'wasm-unsafe-eval'; connect-src LAB/; worker-src blob:";

for (const [name, options] of Object.entries({
  "the module has the wrong MIME type": { site: { types: { ".wasm": "text/plain" } } },
  "the module has no MIME type": { site: { types: { ".wasm": null } } },
  "a strict policy allows only the page's origin": { csp: SAME_ORIGIN },
  "a strict policy allows only the script's origin": { csp: OTHER_ORIGIN, crossOrigin: true },
})) {
  test(`it is styled and searches when ${name}`, async (t) => {
    const { page } = await openCourse(t, SEARCHING, options);
    await showsBends(page, "b = 1");
    assert.ok((await page.locator(".stage").first().boundingBox()).height > 200);
  });
}

test("under a strict policy, no dialog or step breaks it", async (t) => {
  const { page } = await openCourse(t, "<epg-lab></epg-lab>", { csp: SAME_ORIGIN });
  await allReady(page);
  await page.$eval("epg-lab", (lab) => Object.assign(lab, { step: 3 }) && null);
  for (const name of ["Why?", "Examples", "Open", "Export", "Share"]) {
    if (name === "Open" || name === "Export") await page.getByRole("button", { name: "File" }).click();
    await page.getByRole("button", { name, exact: true }).first().click();
    if (name === "Why?") continue;
    await page.getByRole("dialog").waitFor();
    await page.keyboard.press("Escape");
  }
});

const modulesFrom = (site) => site.requests.flatMap((path) => path.match(/[\w-]+\.wasm$/) ?? []);

test("typed graphs need only the page's module; other formats fetch the library, and need no worker", async (t) => {
  const site = { files: { "square.dot": "graph { a -- b -- c -- d -- a }" } };
  const course = await openCourse(t, '<epg-lab graph="a-b"></epg-lab><epg-lab></epg-lab>', {
    site,
    csp: "worker-src 'none'",
  });
  await allReady(course.page);
  assert.deepEqual(modulesFrom(course.site), ["epg-lab.wasm"]);
  const lab = course.page.locator("epg-lab").last();
  await lab.evaluate((element) => element.setAttribute("src", "square.dot"));
  await allReady(course.page);
  assert.equal(await lab.evaluate(({ graph }) => graph.edges.length), 4);
  assert.deepEqual(modulesFrom(course.site), ["epg-lab.wasm", "epg-library.wasm"]);
});

test("elements and their workers share one download of each module", async (t) => {
  const { page, site } = await openCourse(t, SEARCHING.repeat(3), { crossOrigin: true });
  await allReady(page);
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), SEARCHING);
  for (let i = 0; i < 4; i++) await showsBends(page.locator("epg-lab").nth(i), "b = 1");
  assert.deepEqual(modulesFrom(site), ["epg-lab.wasm", "epg-library.wasm"]);
});

const withModule = (body) => ({ site: { files: { "epg-lab.wasm": body } } });
const withPolicy = (csp) => ({ csp, context: { expectViolations: true } });

for (const [name, options, message, body = SEARCHING] of [
  ["the module is missing", withModule(null), /epg-lab\.wasm could not be loaded.*404/],
  [
    "a login page comes in place of the module",
    withModule("<html>Log in</html>"),
    /epg-lab\.wasm is damaged/,
  ],
  ["the policy blocks WebAssembly", withPolicy("script-src 'self'"), /'wasm-unsafe-eval'/],
  ["the policy blocks the download", withPolicy("connect-src 'none'"), /connect-src/],
  ["src names no file", {}, /absent\.dot could not be loaded.*404/, '<epg-lab src="absent.dot"></epg-lab>'],
  ["the graph cannot be read", {}, /graph attribute.*line 1/, '<epg-lab graph="graph { a -- }"></epg-lab>'],
]) {
  test(`the element says why when ${name}`, async (t) => {
    const { page } = await openCourse(t, body, options);
    await assert.rejects(allReady(page), message);
    assert.match(await page.getByRole("alert").textContent(), message);
  });
}

test("after a failed download, the next element tries again", async (t) => {
  const prepare = (page) => page.route("**/*.wasm", (route) => route.abort());
  const { page } = await openCourse(t, SEARCHING, { prepare });
  await assert.rejects(allReady(page), /could not be loaded/);
  await page.unrouteAll();
  await page.evaluate((html) => Object.assign(document.body, { innerHTML: html }) && null, SEARCHING);
  await showsBends(page, "b = 1");
});

for (const [name, options] of Object.entries({
  forbidden: withPolicy("worker-src 'none'"),
  missing: { site: { files: { "epg-worker.js": null } } },
})) {
  test(`where the worker is ${name}, the bounds stay and the element says why`, async (t) => {
    const { page } = await openCourse(t, SEARCHING, options);
    await page
      .getByText(/epg-worker\.js.*worker-src/)
      .first()
      .waitFor();
    await showsBends(page, "b = 1 or 2");
  });
}
