// A lecture: readable from the back row, safe from stray clicks, and prepared as a link.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLES, Lab, paths, useSite } from "../support/lab.mjs";
import { notWhollyOnScreen, pathWidths, scrolls, visibleTexts } from "../support/measure.mjs";

const site = useSite();

/** For rounding in the transforms. */
const HAIR = 0.01;

const tooSmall = (texts) =>
  texts
    .filter(({ size, script, inSentence }) => !script && size < (inSentence ? 24 : 16) - HAIR)
    .map(({ text, size }) => `“${text}” at ${size.toFixed(1)} px`);

test("at 1280×720, at every step of every example, text, sentence and paths are large enough", async (t) => {
  const lab = await site.visit(t);
  const app = lab.page.locator(".app");
  await lab.press("Present");
  for (const example of EXAMPLES) {
    await t.test(example, async () => {
      await lab.set({ example });
      const [count, { vertices }] = [await lab.get("stepCount"), await lab.get("graph")];
      await lab.keys("Home");
      for (let step = 0; step <= count; step++) {
        await lab.settled();
        const [texts, widths, cut] = await Promise.all([
          app.evaluate(visibleTexts),
          app.evaluate(pathWidths),
          lab.page.locator(".step-card").evaluate(scrolls),
        ]);
        const thin = widths.filter((width) => width < 5 - HAIR);
        assert.deepEqual(
          { small: tooSmall(texts), thin, cut },
          { small: [], thin: [], cut: false },
          `step ${step}`,
        );
        assert.ok(texts.some(({ inSentence }) => inSentence));
        assert.ok(
          texts.filter(({ inPicture }) => inPicture).length >= vertices.length,
          `labels at step ${step}`,
        );
        if (step === count) assert.ok(widths.length >= vertices.length);
        await lab.keys("PageDown");
      }
      assert.ok((await lab.page.locator(".grid .stage").boundingBox()).height >= 430);
    });
  }
});

test("at 1920×1080 the labels and the paths take the same share of the screen", async (t) => {
  const lab = await site.visit(t, { viewport: { width: 1920, height: 1080 } });
  const app = lab.page.locator(".app");
  await lab.press("Present");
  for (const example of ["s3", "three-phases", "m1-2"]) {
    await lab.set({ example });
    const texts = (await app.evaluate(visibleTexts)).map((text) => ({ ...text, size: text.size / 1.5 }));
    assert.deepEqual(tooSmall(texts), [], example);
    assert.ok(Math.min(...(await app.evaluate(pathWidths))) / 1.5 >= 5 - HAIR, example);
  }
});

test("what a presenter opens round the pictures is large enough too", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "three-phases", step: 23 });
  const stations = ["Present", "Pseudocode", "Edit", /^Layers/, "Close", /choose the algorithm/, "Close"];
  for (const name of [...stations, "Compare", /Algorithm 2\.1/, "Hide verdict", "Examples"]) {
    await lab.press(name);
    const texts = await lab.page.locator(".app").evaluate(visibleTexts);
    assert.deepEqual(tooSmall(texts.filter(({ inPicture }) => !inPicture)), [], String(name));
  }
});

test("the measure sees text and paths shrink with the picture", async (t) => {
  const lab = await site.visit(t);
  const app = lab.page.locator(".app");
  await lab.press("Present");
  const [before] = await app.evaluate(pathWidths);
  await lab.page.locator(".grid .scene").evaluate((scene) => scene.setAttribute("transform", "scale(0.5)"));
  assert.ok(Math.abs((await app.evaluate(pathWidths))[0] - before / 2) < HAIR);
  assert.notDeepEqual(tooSmall(await app.evaluate(visibleTexts)), []);
});

test("editing is locked until asked for, and again in the next lecture", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d" });
  await lab.join("a", "d");
  await lab.keys("Escape", "Home", "PageDown", "f");
  await lab.settled();
  const before = await lab.get("graph");
  await lab.click(await lab.spot(0.05, 0.5));
  await lab.drag(await lab.vertex("a"), await lab.spot(0.5, 0.5));
  await lab.click(await lab.vertex("b"));
  await lab.keys("Delete", "n", "Shift+ArrowUp", "Control+z");
  await lab.page.locator(".app").evaluate((app) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "x-y");
    app.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await lab.settled();
  assert.deepEqual([await lab.get("graph"), await lab.get("step")], [before, 1]);
  assert.equal(await lab.button("Clear").count(), 0);

  await lab.page.mouse.move(...(await lab.vertex("a")));
  await lab.settled();
  assert.ok((await lab.count(".grid .lit")) > 0, "pointing still lights the path");

  const order = async () => (await lab.get("graph")).vertices.length;
  await lab.press("Edit");
  await lab.click(await lab.spot(0.05, 0.9));
  assert.equal(await order(), 5);
  await lab.press("Exit");
  await lab.press("Present");
  await lab.click(await lab.spot(0.95, 0.9));
  assert.equal(await order(), 5);
});

test("after a stray click on a vertex, a clicker that sends arrows still steps", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3", step: 2 });
  await lab.press("Present");
  await lab.click(await lab.vertex("1"));
  await lab.keys("ArrowRight");
  assert.equal(await lab.get("step"), 3);
});

test("a stray finger changes nothing either", async (t) => {
  const lab = await site.visit(t, { hasTouch: true });
  await lab.set({ graph: "a-b-c-d-a", step: 2 });
  await lab.press("Present");
  const before = await lab.get("graph");
  await lab.swipe([await lab.spot(0.5, 0.5)]);
  for (const label of ["a", "c"]) await lab.swipe([await lab.vertex(label)]);
  await lab.swipe([await lab.vertex("b"), await lab.spot(0.5, 0.5)]);
  assert.deepEqual([await lab.get("graph"), await lab.get("step")], [before, 2]);
});

test("the board of an exercise is locked too", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Practise");
  await lab.press(/^1\. /);
  await lab.press("Present");
  const [path] = paths("1,1 4,1");
  await lab.drawPath(path);
  assert.equal(await lab.count(".grid .path"), 0);
  await lab.press("Edit");
  await lab.drawPath(path);
  assert.equal(await lab.count(".grid .path"), 1);
});

async function linkOf(lab) {
  await lab.press("Share");
  await lab.press("Link");
  const link = await lab.page.getByLabel("Text to copy").inputValue();
  await lab.press("Close");
  return link;
}

test("a link restores a lecture with its hidden verdict, step, pace and panels", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3" });
  await lab.page.getByLabel("Speed").selectOption("0.5");
  for (const name of [
    "Present",
    "Hide verdict",
    "Step forward",
    "Step forward",
    "Coarse",
    "Pseudocode",
    "Graph",
  ])
    await lab.press(name);
  const other = await Lab.open(lab.page.context(), await linkOf(lab));
  assert.match(await other.text(".verdict"), /b = \?/);
  assert.deepEqual(
    [
      await other.get("step"),
      await other.page.getByLabel("Speed").inputValue(),
      await other.isPressed("Coarse"),
    ],
    [2, "0.5", true],
  );
  assert.deepEqual([await other.count(".code"), await other.count(".graph")], [1, 0]);
  await other.press("Exit");
  assert.equal(await other.count(".graph"), 1);
});

test("a link restores an open explanation, whatever the link before had set", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3" });
  await lab.openReasons();
  await lab.press(/^b ?m = 2/);
  const [proof, link] = [await lab.text(".proof"), await linkOf(lab)];
  await lab.keys("v");
  const other = await Lab.open(lab.page.context(), await linkOf(lab));
  assert.match(await other.text(".verdict"), /b = \?/);
  await other.page.goto(link);
  await other.settled();
  assert.deepEqual([await other.verdict(), await other.text(".proof")], [["b = 1", "bm = 2"], proof]);
  assert.ok((await other.count(".graph .evidence")) > 0);
});

test("without the Fullscreen API it fills the window, even from a transformed part of a page", async (t) => {
  const prepare = (context) => context.addInitScript(() => delete Element.prototype.requestFullscreen);
  const lab = await site.visit(t, { prepare, viewport: { width: 844, height: 390 } });
  await lab.page.evaluate(() => {
    document.body.style.cssText = "width: 400px; margin-left: 50px; transform: scale(0.9); overflow: hidden";
  });
  await lab.settled();
  const app = lab.page.locator(".app");
  const before = await app.boundingBox();
  await lab.press("Present");
  await lab.settled();
  assert.deepEqual(await app.boundingBox(), { x: 0, y: 0, width: 844, height: 390 });
  assert.deepEqual(await app.evaluate(notWhollyOnScreen, [".grid .view", ".step-card", ".player"]), []);
  await lab.press("Hide verdict");
  await lab.press("Step forward");
  assert.equal(await lab.get("step"), 1);
  await lab.press("Exit");
  assert.deepEqual(await app.boundingBox(), before);
});
