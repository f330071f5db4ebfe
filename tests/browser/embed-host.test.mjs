// The element as a guest: it leaves its host page alone, and the page cannot break it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { allReady, coursePages, eventually } from "../support/course.mjs";

const { openCourse } = coursePages();

const SQUARE = '<epg-lab graph="a-b-c-d-a"></epg-lab>';
const MORE_PAGE = '<div style="height: 3000px"></div>';

const order = (lab) => lab.evaluate(({ graph }) => graph.vertices.length);
const scrolled = (page) => page.evaluate(() => scrollY > 50);

/** A point of a panel where nothing is drawn, in the page's coordinates. */
async function emptySpot(stage) {
  const { x, y, height } = await stage.boundingBox();
  return { x: x + 14, y: y + 0.62 * height };
}

async function addVertex(page, lab) {
  const before = await order(lab);
  const { x, y } = await emptySpot(lab.locator(".stage").first());
  await page.mouse.click(x, y);
  await eventually(() => order(lab), before + 1);
}

for (const [panel, index] of [
  ["graph", 0],
  ["grid", 1],
]) {
  test(`the wheel over the ${panel} scrolls the page, even once the element has the focus`, async (t) => {
    const { page } = await openCourse(t, SQUARE + MORE_PAGE);
    await allReady(page);
    const stage = page.locator(".stage").nth(index);
    await stage.focus();
    await stage.hover();
    await page.mouse.wheel(0, 300);
    await eventually(() => scrolled(page), true);
  });

  test(`a finger on the ${panel} scrolls the page and draws nothing`, async (t) => {
    const { page } = await openCourse(t, SQUARE + MORE_PAGE, { context: { hasTouch: true } });
    await allReady(page);
    const { x, y } = await emptySpot(page.locator(".stage").nth(index));
    const devTools = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => devTools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (let moved = 20; moved <= 200; moved += 20) await touch("touchMove", { x, y: y - moved });
    await touch("touchEnd");
    await eventually(() => scrolled(page), true);
    assert.equal(await order(page.locator("epg-lab")), 4);
  });
}

test("the host's CSS does not leak in", async (t) => {
  const { page } = await openCourse(
    t,
    `<main style="position: absolute; left: 0; top: 0; width: 1100px">${SQUARE}</main>`,
    { context: { reducedMotion: "reduce" } },
  );
  await allReady(page);
  const look = () =>
    page.$eval("epg-lab", (lab) =>
      [...lab.shadowRoot.querySelectorAll(".app, .app *")].map((node) => {
        const { font, color, fill, stroke, letterSpacing, textTransform, textAlign, cursor } =
          getComputedStyle(node);
        const { width, height } = node.getBoundingClientRect();
        return [
          node.localName,
          font,
          color,
          fill,
          stroke,
          letterSpacing,
          textTransform,
          textAlign,
          cursor,
          width,
          height,
        ].join();
      }),
    );
  await eventually(() => layoutFaults(page), []);
  const before = await look();
  assert.ok(before.length > 50);
  await page.addStyleTag({
    content: `
      html { font-size: 40px; direction: rtl; --ink: red; --paper: red; --size: 50px; --epg-c0: red; }
      * { font: italic 900 30px/3 cursive !important; color: red !important; fill: red; stroke: red;
          letter-spacing: 5px; text-transform: uppercase; text-align: right; cursor: wait; white-space: pre; }
      div, p, svg, button, .app, .stage { display: none !important; padding: 40px !important; }`,
  });
  await eventually(look, before);
});

test("the element's CSS does not leak out", async (t) => {
  const guests =
    '<div class="app"><h3 class="top">a</h3><p class="stage">b</p><button class="primary">c</button></div>';
  const { page, site } = await openCourse(t, guests + SQUARE, { script: false });
  const look = () =>
    page.evaluate(() =>
      [...document.querySelectorAll("html, body, body > div, body > div *")].map((node) => {
        const style = getComputedStyle(node);
        return [...style]
          .filter((name) => !/size|height|origin/.test(name))
          .map((name) => style.getPropertyValue(name));
      }),
    );
  const before = await look();
  await page.addScriptTag({ url: `${site.url}epg-lab.js`, type: "module" });
  await allReady(page);
  assert.deepEqual(await look(), before);
  assert.equal(
    await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length),
    0,
  );
});

test("two elements share neither keys nor undo, and take no keys from the page", async (t) => {
  const context = { viewport: { width: 1200, height: 1500 } };
  const { page } = await openCourse(t, `<input>${SQUARE}${SQUARE}`, { context });
  await allReady(page);
  const labs = await page.locator("epg-lab").all();
  const each = (read) => Promise.all(labs.map(read));
  const stepsLeft = (lab) => lab.evaluate(({ step, stepCount }) => stepCount - step);

  for (const lab of labs) await addVertex(page, lab);
  await page.keyboard.press("ControlOrMeta+z");
  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual(await each(order), [5, 4]);
  await page.keyboard.press("PageUp");
  const [first, second] = await each(stepsLeft);
  assert.deepEqual([first, second > 0], [0, true]);

  const pressAll = async () => {
    for (const key of ["ControlOrMeta+z", "ArrowLeft", "PageUp", "Space", "Delete", "?"])
      await page.keyboard.press(key);
  };
  const field = page.locator("body > input");
  await field.focus();
  await pressAll();
  assert.equal(await field.inputValue(), " ?");
  await field.evaluate((input) => input.remove());
  await pressAll();
  assert.deepEqual(
    [await each(order), await each(stepsLeft)],
    [
      [5, 4],
      [0, second],
    ],
  );
  assert.equal(await page.getByRole("dialog").count(), 0);
});

/** What is wrong with the layout: parts that stick out sideways, and pictures that are tiny or out of their panel. */
function layoutFaults(page) {
  return page.$eval("epg-lab", (lab) => {
    const faults = [];
    const box = (node) => node.getBoundingClientRect();
    const across = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
    if (!across(box(lab), box(lab.parentElement))) faults.push("the element is wider than its column");
    for (const node of lab.shadowRoot.querySelectorAll("button, input, select, .stage")) {
      if (box(node).width > 0 && !across(box(node), box(lab)))
        faults.push(`sticks out: ${node.ariaLabel ?? node.textContent}`);
    }
    const stages = [...lab.shadowRoot.querySelectorAll(".stage")];
    if (stages.length !== 2) faults.push(`${stages.length} pictures`);
    for (const stage of stages) {
      const [outer, inner] = [box(stage), box(stage.querySelector(".scene"))];
      if (inner.width < 80 || inner.height < 60)
        faults.push(`a picture is ${inner.width} by ${inner.height}`);
      if (!across(inner, outer) || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1)
        faults.push("a picture is cut off");
    }
    return faults;
  });
}

for (const style of [
  "width: 300px",
  "width: 560px",
  "width: 800px",
  "width: 300px; display: flex",
  "width: 800px; display: flex",
  "width: 300px; display: grid",
]) {
  test(`it fits a column of ${style}`, async (t) => {
    const { page } = await openCourse(t, `<div style="${style}">${SQUARE}</div>`);
    await allReady(page);
    await eventually(() => layoutFaults(page), []);
  });
}

test("it loads in a hidden tab, and lays itself out when shown, narrowed and shown again", async (t) => {
  const { page } = await openCourse(t, `<div id="tab" style="display: none">${SQUARE}</div>`);
  await allReady(page);
  for (const style of ["", "width: 340px", "display: none", "width: 1000px"]) {
    await page.$eval(
      "#tab",
      async (tab, style) => {
        tab.style.cssText = style;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      },
      style,
    );
    if (style !== "display: none") await eventually(() => layoutFaults(page), []);
  }
});

test("it writes nothing to its host's address, title or storage, and neither scrolls it nor takes its focus", async (t) => {
  const body = `<title>Course</title>${MORE_PAGE}<epg-lab graph="a-b-c-d-a" autoplay></epg-lab>`;
  const prepare = async (page) => {
    await page.clock.install();
    // Whether a new tab's blank page stays in the history is up to the browser.
    await page.addInitScript(() => {
      window.entriesAtFirst = history.length;
    });
  };
  const { page } = await openCourse(t, body, { prepare });
  const traces = () =>
    page.evaluate(async () => {
      const stored = [
        localStorage.length,
        sessionStorage.length,
        document.cookie,
        await indexedDB.databases(),
        await caches.keys(),
      ];
      return [location.href, history.length - entriesAtFirst, history.state, document.title, ...stored];
    });
  await allReady(page);
  await page.clock.runFor(5000);
  assert.deepEqual(await page.evaluate(() => [scrollY, document.activeElement.localName]), [0, "body"]);

  const lab = page.locator("epg-lab");
  await lab.scrollIntoViewIfNeeded();
  await addVertex(page, lab);
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.clock.runFor(60_000);
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  const [address, ...rest] = await traces();
  assert.match(address, /\/course\.html$/);
  assert.deepEqual(rest, [0, null, "Course", 0, 0, "", [], []]);
});
