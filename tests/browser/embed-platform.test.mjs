// What learning platforms and browsers ask of a guest: their colours, a kept attempt, frames, translation.
import assert from "node:assert/strict";
import { test } from "node:test";
import { coursePages, eventually, frames, recipe } from "../support/course.mjs";
import { randomMaximal } from "../support/graphs.mjs";
import { Lab, PHONE } from "../support/lab.mjs";

const { openCourse } = coursePages();

const EXERCISE = 'graph="a-b-c" mode="exercise" max-bends="0"';
const STROKE = [
  [1, 1],
  [3, 1],
];

async function openLab(t, body, options = {}) {
  const context = { reducedMotion: "reduce", ...options.context };
  const lab = new Lab((await openCourse(t, body, { ...options, context })).page);
  await lab.settled();
  return lab;
}

const styleOf = (lab, selector, name) =>
  lab.page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], name);

const assign = (lab, values) =>
  lab.page.$eval("epg-lab", (element, values) => void Object.assign(element, values), values);

test('theme="inherit" follows the host\'s switch, on a canvas too, and not the system', async (t) => {
  const body = `<epg-lab theme="inherit" graph='${JSON.stringify(randomMaximal(50))}'></epg-lab>`;
  const lab = await openLab(t, body, { context: { colorScheme: "dark" } });
  const look = async () => [
    await styleOf(lab, ".app", "backgroundColor"),
    await lab.page.$eval(".graph canvas", (canvas) => canvas.toDataURL()),
  ];
  const switchTo = (scheme) =>
    lab.page.evaluate((scheme) => document.body.style.setProperty("color-scheme", scheme), scheme);
  const light = await look();
  assert.equal(light[0], "rgb(251, 250, 247)");
  await switchTo("dark");
  await eventually(async () => (await look()).map((part, index) => part === light[index]), [false, false]);
  await switchTo("light");
  await eventually(async () => (await look()).map((part, index) => part === light[index]), [true, true]);
});

test("the plain recipe sets the font and the accent", async (t) => {
  const lab = await openLab(t, recipe("Plain HTML", "html"), { script: false });
  assert.equal(await styleOf(lab, ".sentence", "fontFamily"), "Georgia, serif");
  assert.equal(await styleOf(lab, ".transport .primary", "backgroundColor"), "rgb(138, 43, 29)");
});

test("state carries the whole document to another element, also before that is ready", async (t) => {
  const lab = await openLab(t, '<epg-lab graph="a-b-c-d-a" algorithm="cactus-b1m"></epg-lab>');
  await lab.drag(await lab.vertex("a"), await lab.spot(0.5, 0.5));
  await lab.press("Tighten");
  await assign(lab, { step: 3 });
  const state = await lab.get("state");
  assert.deepEqual([state.version, state.algorithm, state.step, state.tighten], [1, "cactus-b1m", 3, true]);
  await lab.page.evaluate((state) => {
    const other = Object.assign(document.createElement("epg-lab"), { state });
    other.setAttribute("step", "1");
    document.body.replaceChildren(other);
  }, state);
  await lab.settled();
  assert.deepEqual([await lab.get("state"), await lab.get("step")], [state, 3]);

  await assert.rejects(assign(lab, { state: { ...state, version: 99 } }), /version 99/);
  await assert.rejects(assign(lab, { state: { graph: 7 } }));
  assert.deepEqual(await lab.get("state"), state);
});

test("a page can hand the state back on every change, and undo still works", async (t) => {
  const lab = await openLab(t, `<epg-lab ${EXERCISE}></epg-lab>`);
  await lab.page.evaluate(() =>
    document.addEventListener("epg-change", ({ target }) => Object.assign(target, { state: target.state })),
  );
  await lab.drawPath(STROKE);
  assert.deepEqual((await lab.get("state")).paths, [STROKE, [], []]);
  await lab.keys("Control+z");
  assert.deepEqual((await lab.get("state")).paths, [[], [], []]);
});

test("persist keeps an attempt across reloads, under its key alone, until the task changes", async (t) => {
  const lab = await openLab(t, `<epg-lab ${EXERCISE} persist="week-7"></epg-lab>`);
  const keys = () => lab.page.evaluate(() => Object.keys(localStorage));
  const reload = () => lab.page.reload().then(() => lab.settled());
  await reload();
  assert.deepEqual(await keys(), []);
  await lab.drawPath(STROKE);
  await reload();
  assert.deepEqual([(await lab.get("state")).paths, await keys()], [[STROKE, [], []], ["week-7"]]);
  await lab.set({ graph: "a-b-c-d" });
  assert.deepEqual((await lab.get("state")).paths, [[], [], [], []]);

  await lab.page.evaluate(() => localStorage.setItem("week-7", "{ damaged"));
  await reload();
  assert.match(await lab.text(".notice"), /kept in this browser could not be opened/);
  assert.deepEqual(await lab.edges(), ["a-b", "b-c"]);
});

test("persist keeps a free drawing, and says so where storage is refused", async (t) => {
  const lab = await openLab(t, '<epg-lab graph="a-b-c" persist="mine"></epg-lab>');
  await lab.join("a", "c");
  await lab.page.reload();
  await lab.settled();
  assert.deepEqual(await lab.edges(), ["a-b", "a-c", "b-c"]);
  await lab.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await lab.drag(await lab.vertex("a"), await lab.spot(0.5, 0.5));
  await lab.page.getByText("Your work is not saved").waitFor();
});

/** A page on another site with a sandboxed frame, whose element has these attributes. */
async function openFrame(t, attributes, { script = "", context } = {}) {
  const body = `<body style="margin: 0"><iframe sandbox="allow-scripts" width="100%" height="620" frameborder="0"
    src="LAB/embed.html"></iframe><script>${script}</script>`;
  const { page } = await openCourse(t, body, { crossOrigin: true, script: false, context });
  const lab = new Lab(page.frames()[1]);
  await lab.set(attributes);
  return { page, lab };
}

test("a frame tells its parent the height that it needs, whenever that changes", async (t) => {
  const script = `${recipe("An iframe", "js")}
    window.heard = []; addEventListener("message", ({ data }) => heard.push(data));`;
  const { page, lab } = await openFrame(t, { mode: "figure" }, { script });
  const height = () => page.$eval("iframe", (frame) => frame.offsetHeight);
  await eventually(height, 490);
  await page.setViewportSize({ width: 360, height: 800 });
  await eventually(height, 558);
  await lab.set({ mode: "watch" });
  await eventually(() => lab.count(".stage"), 2);
  await eventually(async () => (await height()) > 740, true);

  await frames(page, 20);
  const heard = await page.evaluate(() => heard);
  assert.deepEqual(heard.at(-1), { type: "epg-size", height: await height() });
  await lab.set({ step: 5 });
  await frames(page, 20);
  assert.equal(await page.evaluate(() => heard.length), heard.length);
});

test("at a fixed height on a phone, a frame has room for the grid in every mode", async (t) => {
  const { lab, page } = await openFrame(t, {}, { context: PHONE });
  for (const mode of ["explore", "watch", "figure", "exercise"]) {
    // The heights that Share writes.
    await page.$eval(
      "iframe",
      (frame, height) => frame.setAttribute("height", height),
      mode === "figure" ? 420 : 620,
    );
    await lab.set({ mode });
    const room = () =>
      lab.page.$eval(".grid .stage", (stage) => {
        const { scrollHeight, clientHeight } = stage.closest(".app");
        return [stage.offsetHeight >= 200 || stage.offsetHeight, scrollHeight <= clientHeight];
      });
    await eventually(async () => [mode, ...(await room())], [mode, true, true]);
  }
});

test("where the clipboard is refused, Copy selects the text and says so", async (t) => {
  const { lab } = await openFrame(t, { graph: "a-b-c" });
  const selected = () =>
    lab.page.$eval("epg-lab", ({ shadowRoot: { activeElement: field } }) =>
      field.value?.slice(field.selectionStart, field.selectionEnd),
    );
  for (const [dialog, copy, text] of [
    ["Share", "Copy", /^<script.*<\/epg-lab>$/s],
    ["Export", "Copy TikZ", /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s],
  ]) {
    await lab.press(dialog);
    await lab.page.getByRole("button", { name: copy, exact: true }).click();
    await eventually(async () => text.test(await selected()), true);
    assert.match(await lab.text("dialog .notice"), /text is selected/);
    await lab.press("Close");
  }
});

test("the clipboard is written within the press, even if the text needs a download", async (t) => {
  const context = { permissions: ["clipboard-read", "clipboard-write"] };
  const lab = await openLab(t, '<epg-lab graph="a-b-c"></epg-lab>', { context });
  await lab.page.evaluate(() => {
    const { write } = Clipboard.prototype;
    addEventListener("click", (click) => Object.assign(window, { click }), { capture: true });
    Clipboard.prototype.write = function (items) {
      window.during = click.eventPhase !== Event.NONE && click.type;
      return write.call(this, items);
    };
  });
  await lab.press("Export");
  await lab.press("Copy TikZ");
  await lab.page.getByText("Copied.").waitFor();
  assert.equal(await lab.page.evaluate(() => window.during), "click");
  assert.match(await lab.page.evaluate(() => navigator.clipboard.readText()), /tikzpicture/);
});

/** Runs in the page: does to the text what a browser's translation does, with «» for a language. */
function translate({ shadowRoot }) {
  const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement.closest("[translate=no], font")) continue;
    text.before(Object.assign(document.createElement("font"), { textContent: `«${text.data}»` }));
    text.remove();
  }
}

test("a page's translation leaves the labels alone, and the element goes on working", async (t) => {
  const lab = await openLab(t, '<epg-lab graph="cat-dog-hen-cat" step="0"></epg-lab>');
  const words = async (selector) => (await lab.text(selector)).replace(/[«»]/g, "");
  const last = await lab.get("stepCount");
  await lab.page.$eval("epg-lab", (element) => element.focus());
  for (const [key, step] of [
    ["End", last],
    ["Home", 0],
    ["End", last],
  ]) {
    await lab.page.$eval("epg-lab", translate);
    const before = await words(".sentence");
    assert.doesNotMatch(await lab.text(".app"), /«[^»]*\b(cat|dog|hen)\b/);
    await lab.keys(key);
    assert.equal(await words(".count"), `${step} / ${last}`);
    assert.notEqual(await words(".sentence"), before);
    // What has not changed stays translated.
    assert.equal(await lab.text(".options button"), "«Coarse»");
  }
  await lab.page.$eval("epg-lab", translate);
  await lab.set({ graph: "a-b-c-d-a" });
  assert.equal(await words("[data-verdict=bends]"), "b = 1");
  await lab.set({ graph: "cat-dog", mode: "exercise" });
  await lab.page.$eval("epg-lab", translate);
  assert.doesNotMatch(await lab.text(".app"), /«[^»]*\b(cat|dog)\b/);
});
