// The element on the slides of the real reveal.js.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { allReady, coursePages, eventually, frames, recipe } from "../support/course.mjs";
import { root } from "../support/index.mjs";
import { Lab } from "../support/lab.mjs";

const { openCourse } = coursePages();

const file = (name) => readFileSync(join(root, "node_modules/reveal.js/dist", name));
const FILES = {
  "reveal.js/dist/reveal.mjs": file("reveal.mjs"),
  "reveal.css": file("reveal.css"),
  "theme.css": file("theme/white.css"),
};
const STYLES = '<link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="theme.css">';

/** The manual's deck or, with `element`, one that has it on the second of three slides. */
async function openDeck(t, { element, context } = {}) {
  let deck = recipe("reveal.js", "html").replace(
    "new Reveal()",
    'window.deck = new Reveal({ transition: "none" })',
  );
  if (element) deck = deck.replace(/<epg-lab.*r-stretch.*/, "").replace(/<epg-lab.*/, () => element);
  const { page } = await openCourse(t, STYLES + deck, {
    script: false,
    site: { files: FILES, types: { ".mjs": "text/javascript" } },
    context: { viewport: { width: 1400, height: 900 }, reducedMotion: "reduce", ...context },
  });
  await page.waitForFunction(() => window.deck?.isReady());
  await allReady(page);
  const lab = new Lab(page);
  const turnTo = (slide) => page.evaluate((slide) => deck.slide(slide), slide).then(() => frames(page, 8));
  const place = () =>
    page.evaluate(() => (deck.isOverview() ? "overview" : deck.isPaused() ? "paused" : deck.getIndices().h));
  return { page, lab, turnTo, place };
}

const SQUARE = '<epg-lab graph="a-b-c-d-a"></epg-lab>';

test("a clicker goes through a figure's steps and on, and back again", async (t) => {
  const { lab, place, page, turnTo } = await openDeck(t);
  const visited = [];
  for (const key of [...Array(4).fill("PageDown"), "PageUp"]) {
    // The last slide's own element is at its end, and would use PageUp.
    if (key === "PageUp") await turnTo(1);
    await lab.keys(key);
    await frames(page);
    visited.push(`${await place()}:${await lab.get("step")}`);
  }
  assert.deepEqual(visited, ["1:21", "1:22", "1:23", "2:23", "1:22"]);
  await page.locator(".scrubber input").first().focus();
  await lab.keys("PageUp", "PageUp");
  assert.deepEqual([await place(), await lab.get("step")], [0, 21]);
  // The focus may still be on the slide that has been left.
  await lab.keys("PageDown");
  assert.deepEqual([await place(), await lab.get("step")], [1, 21]);
});

test("keys that the element uses stay in it, and the others reach the deck", async (t) => {
  const { lab, page, place, turnTo } = await openDeck(t, { element: SQUARE });
  await turnTo(1);
  await lab.click(await lab.vertex("a"));
  await lab.keys("F2");
  await page.keyboard.type("no b.l");
  await lab.keys("ArrowLeft", "Home", "Enter");
  assert.equal((await lab.get("graph")).vertices[0].label, "no b.l");
  await lab.keys("F2", "Escape", "Escape", "?", "n", "Escape");
  await lab.button("Tighten").focus();
  await lab.keys("Space");
  assert.deepEqual([await place(), await lab.isPressed("Tighten")], [1, true]);

  await lab.keys("b");
  assert.equal(await place(), "paused");
  await lab.keys("b", "Escape");
  assert.equal(await place(), "overview");
});

test("a finger that draws or scrubs turns no slide, and lands where it points", async (t) => {
  const { lab, page, place, turnTo } = await openDeck(t, { element: SQUARE, context: { hasTouch: true } });
  await turnTo(1);
  assert.ok((await page.evaluate(() => deck.getScale())) > 1.2);
  const target = await lab.spot(0.5, 0.5);
  await lab.swipe([await lab.vertex("b"), target]);
  const landed = await lab.vertex("b");
  assert.ok(Math.hypot(landed[0] - target[0], landed[1] - target[1]) < 3);
  await lab.swipe([await lab.within(".scrubber", 0.98), await lab.within(".scrubber", 0.3)]);
  assert.ok((await lab.get("step")) < (await lab.get("stepCount")) / 2);
  assert.equal(await place(), 1);

  await lab.set({ mode: "exercise" });
  await lab.swipe(
    await lab.gridPoints([
      [1, 1],
      [4, 1],
    ]),
  );
  assert.deepEqual(
    [(await lab.get("state")).paths[0], await place()],
    [
      [
        [1, 1],
        [4, 1],
      ],
      1,
    ],
  );

  await lab.set({ mode: "figure" });
  await lab.swipe([await lab.within(".grid .stage", 0.8), await lab.within(".grid .stage", 0.2)]);
  assert.equal(await place(), 2);
});

for (const attributes of ['mode="figure"', 'mode="watch"', 'mode="exercise"', 'class="r-stretch"']) {
  test(`with ${attributes} the element fits its slide under a heading`, async (t) => {
    const element = `<epg-lab ${attributes}></epg-lab>`;
    const { page, turnTo } = await openDeck(t, {
      element,
      context: { viewport: { width: 800, height: 500 } },
    });
    await turnTo(1);
    const fits = () =>
      page.$eval("epg-lab", (lab) => {
        const { scrollHeight, clientHeight } = lab.shadowRoot.querySelector(".app");
        return [lab.getBoundingClientRect().bottom <= innerHeight, scrollHeight <= clientHeight];
      });
    await eventually(fits, [true, true]);
  });
}

test("autoplay waits for its slide, and pauses when that is left", async (t) => {
  const { lab, page, turnTo } = await openDeck(t, {
    element: '<epg-lab mode="figure" step="0" autoplay></epg-lab>',
  });
  const isPlaying = async () => (await lab.count('[aria-label="Pause"]')) === 1;
  await frames(page, 20);
  assert.deepEqual([await isPlaying(), await lab.get("step")], [false, 0]);
  await turnTo(1);
  await eventually(isPlaying, true);
  await turnTo(2);
  await eventually(isPlaying, false);
  assert.ok((await lab.get("step")) < (await lab.get("stepCount")));
});
