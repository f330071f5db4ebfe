// The element as a figure between two paragraphs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { allReady, coursePages, eventually, frames, NEEDS_SEARCH } from "../support/course.mjs";
import { randomMaximal } from "../support/graphs.mjs";
import { Lab, PHONE } from "../support/lab.mjs";

const { openCourse } = coursePages();

const figure = (attributes = 'example="three-phases"') => `<epg-lab mode="figure" ${attributes}></epg-lab>`;
const MORE_PAGE = '<div style="height: 4000px"></div>';

async function openLab(t, body, options = {}) {
  const context = { reducedMotion: "reduce", ...options.context };
  const { page, site } = await openCourse(t, body, { ...options, context });
  const lab = new Lab(page);
  await lab.settled();
  return { lab, page, site };
}

/** Runs in the page: the parts that do not lie inside the element, and the pictures that their stages cut off. */
function cutOff(lab) {
  const inside = (node, frame) => {
    const [a, b] = [node, frame].map((one) => one.getBoundingClientRect());
    return a.left > b.left - 2 && a.right < b.right + 2 && a.top > b.top - 2 && a.bottom < b.bottom + 2;
  };
  const all = (selector) =>
    [...lab.shadowRoot.querySelectorAll(selector)].filter((node) => node.checkVisibility());
  return [
    ...all("button, input, .stage, .step-card").filter((node) => !inside(node, lab)),
    ...all(".vertex, .path").filter((node) => !inside(node, node.closest(".stage"))),
  ].map((node) => node.outerHTML.slice(0, 60));
}

for (const [width, most] of [
  [600, 420],
  [320, 560],
]) {
  test(`in a ${width} px column a figure is whole, and keeps one height of at most ${most} px`, async (t) => {
    const { lab, page } = await openLab(t, `<div style="width: ${width}px">${figure()}</div>`);
    await eventually(() => page.$eval("epg-lab", cutOff), []);
    assert.deepEqual([await lab.count(".graph .vertex"), await lab.count(".grid .path")], [15, 15]);
    assert.match(await lab.text(".sentence"), /^15 paths on a \d+ × \d+ grid/);
    const height = await lab.get("offsetHeight");
    assert.ok(height <= most);
    await lab.set({ step: 23 });
    assert.match(await lab.text(".sentence"), /form a claw/);
    assert.equal(await lab.get("offsetHeight"), height);
    const names = await page.getByRole("button").evaluateAll((all) => all.map((one) => one.ariaLabel));
    assert.deepEqual(names, ["Step back", "Play", "Step forward", "Open in EPG Lab"]);
  });
}

test("nothing edits a figure, and its button opens the app at the same step", async (t) => {
  const { lab, page } = await openLab(t, figure('graph="a-b-c-d-a" steps="3-6" step="4"'));
  const before = await lab.get("graph");
  await lab.click(await lab.spot(0.5, 0.5));
  await lab.click(await lab.vertex("a"));
  await lab.keys("Delete", "n", "Shift+ArrowUp", "v", "f", "?");
  await lab.drag(await lab.vertex("b"), await lab.spot(0.5, 0.5));
  assert.deepEqual([await lab.get("graph"), await lab.get("step")], [before, 4]);
  assert.equal(await lab.count("dialog[open], .presenting"), 0);

  const [tab] = await Promise.all([page.waitForEvent("popup"), lab.press("Open in EPG Lab")]);
  await tab.waitForURL(/#v1=/);
  const app = new Lab(tab);
  await app.settled();
  assert.deepEqual([await app.get("graph"), await app.get("step")], [before, 4]);
  await app.keys("Home");
  assert.equal(await app.get("step"), 0);
  await app.join("a", "c");
  assert.equal((await app.edges()).length, 5);
});

for (const attributes of ['mode="figure"', 'mode="watch"', "", 'mode="figure" proof="bm"']) {
  test(`steps keeps the player to a range with ${attributes || "no mode"}`, async (t) => {
    const { lab, page } = await openLab(t, `<epg-lab example="s3" steps="3-6" ${attributes}></epg-lab>`);
    const after = async (...keys) => lab.keys(...keys).then(() => lab.get("step"));
    await page.$eval("epg-lab", (element) => element.focus());
    assert.deepEqual([await after("End", "PageDown"), await after("Home", "PageUp")], [6, 3]);
    assert.equal(await lab.count(".proving"), attributes.includes("proof") ? 1 : 0);
    await assert.rejects(lab.set({ steps: "9-3" }), /steps attribute has “9-3”.*such as 3-9/);
    await page.$eval("epg-lab", (element) => element.removeAttribute("steps"));
    await lab.settled();
    assert.equal(await after("Home"), 0);
  });
}

test("of twenty figures, those far from the screen fetch, search and draw nothing, but hold their places", async (t) => {
  const far = `${figure('src="far.txt"')}${figure(`graph="${NEEDS_SEARCH}"`)}${figure().repeat(16)}`;
  const { page, site } = await openLab(t, figure().repeat(2) + MORE_PAGE + far, {
    site: { files: { "far.txt": "a-b-c" } },
  });
  const each = (read) => page.locator("epg-lab").evaluateAll(read);
  const drawn = () => each((all) => all.filter((lab) => lab.shadowRoot.querySelector("svg")).length);
  await eventually(drawn, 2);
  await frames(page, 20);
  assert.deepEqual(
    site.requests.filter((path) => /far|library|worker/.test(path)),
    [],
  );
  assert.equal(new Set(await each((all) => all.map((lab) => lab.offsetHeight))).size, 1);

  await page.locator("epg-lab").nth(2).scrollIntoViewIfNeeded();
  await eventually(() => page.locator("epg-lab").nth(2).locator(".graph .vertex").count(), 3);
  assert.ok((await drawn()) < 10);
});

test("off screen, a figure's promise, properties and events work without drawing it", async (t) => {
  const { lab, page } = await openLab(t, MORE_PAGE + figure('graph="a-b-c-d-a" step="2"'));
  const steps = await lab.record("epg-step");
  assert.deepEqual([await lab.get("step"), (await lab.edges()).length], [2, 4]);
  await page.$eval("epg-lab", (element) => Object.assign(element, { step: 3 }) && null);
  assert.deepEqual(await steps(), [{ step: 3, stepCount: await lab.get("stepCount") }]);
  assert.equal(await lab.count(".stage"), 0);
  await page.locator("epg-lab").scrollIntoViewIfNeeded();
  await eventually(() => lab.text(".count"), `3 / ${await lab.get("stepCount")}`);
});

test("autoplay starts when it is seen, pauses when it is not, and respects the reader's pause", async (t) => {
  const body = `${MORE_PAGE}<epg-lab mode="watch" step="0" autoplay></epg-lab>`;
  const { lab, page } = await openLab(t, body);
  const isPlaying = async () => (await lab.count('[aria-label="Pause"]')) === 1;
  const scroll = (y) => page.evaluate((y) => scrollTo(0, y), y).then(() => frames(page));
  assert.deepEqual([await isPlaying(), await lab.get("step")], [false, 0]);
  for (const [y, playing] of [
    [9000, true],
    [0, false],
    [9000, true],
  ]) {
    await scroll(y);
    await eventually(isPlaying, playing);
  }
  await lab.press("Pause");
  for (const y of [0, 9000]) await scroll(y);
  assert.equal(await isPlaying(), false);
});

for (const mode of ["watch", "figure"]) {
  test(`in ${mode}, a swipe from a vertex or the scrubber scrolls the page and changes nothing`, async (t) => {
    const element = `<epg-lab mode="${mode}" graph="a-b-c-d-a" panels="graph"></epg-lab>`;
    const { lab, page } = await openLab(t, element + MORE_PAGE, { context: PHONE });
    const before = await lab.get("state");
    for (const start of [() => lab.vertex("c"), () => lab.within(".scrubber", 0.3)]) {
      await eventually(
        () =>
          page
            .evaluate(() => scrollTo(0, 0) ?? scrollY)
            .then(() => frames(page))
            .then(() => page.evaluate(() => scrollY)),
        0,
      );
      const [x, y] = await start();
      await lab.swipe([
        [x, y],
        [x, y - 120],
      ]);
      await eventually(() => page.evaluate(() => scrollY > 50), true);
      assert.deepEqual(await lab.get("state"), before);
    }
    await page.locator(".scrubber input").tap();
    assert.ok((await lab.get("step")) < (await lab.get("stepCount")));
  });
}

test("printing gives whole pictures and the sentence without controls, also of a figure never seen", async (t) => {
  const large = `<epg-lab graph='${JSON.stringify(randomMaximal(60))}' step="40" theme="dark"></epg-lab>`;
  const { page } = await openLab(t, large + MORE_PAGE + figure('example="three-phases" step="23"'));
  // A page's own call of print() leaves no time for a promise.
  const atOnce = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const count = (lab) => lab.shadowRoot.querySelectorAll(".printout .vertex").length;
    return [...document.querySelectorAll("epg-lab")].map(count);
  });
  assert.deepEqual(atOnce, [60, 15]);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator(":is(button, input, select, .stage):visible").count(), 0);
  assert.equal(await page.locator(".printout svg:visible").count(), 4);
  assert.match(await page.locator(".sentence:visible").nth(1).textContent(), /form a claw/);
  assert.equal(
    await page.$eval(".app", (app) => getComputedStyle(app).backgroundColor),
    "rgb(255, 255, 255)",
  );

  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await allReady(page);
  assert.deepEqual(
    [await page.locator(".printout").count(), await page.locator(".stage:visible").count()],
    [0, 4],
  );
});
