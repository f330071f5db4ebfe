// Large graphs, which are painted on a canvas.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();

test("a large graph is painted on a canvas, where its paths can be pointed at", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: Array.from({ length: 60 }, (_, leaf) => `hub-${leaf}`).join(", ") });
  /** The screen positions of the strongly bluish and the strongly reddish pixels. */
  const coloured = () =>
    lab.page.locator(".grid .stage > canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const { left, top } = canvas.getBoundingClientRect();
      const found = { blue: [], red: [] };
      for (let pixel = 0; 4 * pixel < data.length; pixel++) {
        const [red, , blue, alpha] = data.subarray(4 * pixel);
        const at = [left + (pixel % canvas.width), top + Math.floor(pixel / canvas.width)];
        // Where faded marks overlap, they have about half their strength.
        if (alpha > 200 && Math.abs(red - blue) > 130) found[red > blue ? "red" : "blue"].push(at);
      }
      return found;
    });
  const { blue, red } = await coloured();
  assert.ok(blue.length > 100 && red.length > 100);
  // The hub's disc. In a sleeve, the leaf would stay lit too.
  await lab.page.mouse.move(...blue.reduce((a, b) => (b[0] < a[0] ? b : a)));
  await lab.settled();
  const lit = await coloured();
  assert.deepEqual([lit.blue.length > 0, lit.red.length], [true, 0], "the other paths fade");
  await lab.page.mouse.move(0, 0);
  await lab.keys("Home");
  await lab.settled();
  assert.deepEqual(await coloured(), { blue: [], red: [] });
});

/** For each canvas, how many pixels clearly differ from those at the last call. */
const changedPixels = (lab) =>
  lab.page.locator(".large > canvas").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const before = canvas.seen ?? data;
      canvas.seen = data;
      const onWhite = (pixels, at, channel) => ((pixels[at + channel] - 255) * pixels[at + 3]) / 255;
      let changed = 0;
      for (let at = 0; at < data.length; at += 4) {
        if ([0, 1, 2].some((c) => Math.abs(onWhite(data, at, c) - onWhite(before, at, c)) > 80)) changed++;
      }
      return changed;
    }),
  );

test("repainting parts of a canvas leaves the picture that painting all of it gives", async (t) => {
  const lab = await site.visit(t, { deviceScaleFactor: 1.5 });
  const triangles = Array.from({ length: 22 }, (_, i) => `v${i >> 1}-v${i + 1}-WW${i}-v${i >> 1}`);
  await lab.set({ graph: triangles.join(", "), step: "20", theme: "light" });
  await lab.page.locator(".graph .stage").focus();
  const actions = [
    ["PageDown", "PageDown", "PageDown", "PageDown"],
    ["PageUp", "PageUp"],
    ["Enter", "]", "Shift+ArrowUp", "Shift+ArrowLeft"],
    ["a", "]", "Delete"],
  ];
  for (const keys of actions) {
    await changedPixels(lab);
    for (const key of keys) {
      await lab.keys(key);
      await lab.settled();
    }
    assert.ok((await changedPixels(lab))[0] > 0, `${keys} changes the picture`);
    // A change of theme repaints everything.
    for (const theme of ["dark", "light"]) {
      await lab.page.emulateMedia({ colorScheme: theme });
      await lab.set({ theme });
    }
    assert.deepEqual(await changedPixels(lab), [0, 0], String(keys));
  }
});

test("a grid that is seen from afar gets its sleeves on coming closer, and fits again", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: Array.from({ length: 300 }, (_, i) => `${i}-${i + 1}`).join(", "), theme: "light" });
  const showsSleeves = () =>
    lab.page.locator(".grid .stage > canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const isOutline = (at) =>
        [0x4a, 0x52, 0x61, 0xff].every((value, i) => Math.abs(data[at + i] - value) < 12);
      return data.some((_, at) => at % 4 === 0 && isOutline(at));
    });
  assert.equal(await showsSleeves(), false);
  await lab.page.locator(".grid .stage").focus();
  await lab.keys(...Array(14).fill("+"));
  await lab.settled();
  assert.equal(await showsSleeves(), true);
  await lab.keys("0");
  await lab.settled();
  assert.equal(await showsSleeves(), false);
});
