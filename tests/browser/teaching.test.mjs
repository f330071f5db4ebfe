import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();

test("presenting: a hidden verdict, a clicker, coarse steps and a choice of panels", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "five-cases" });
  await lab.press("Present");
  assert.equal(await lab.page.evaluate(() => document.fullscreenElement?.localName), "epg-lab");
  await lab.press("Hide verdict");
  assert.doesNotMatch(await lab.text(".app"), /b = \d|bend number =|Algorithm 2\.1|at most/);
  assert.equal(await lab.count(".grid .path"), 0);

  await lab.keys("PageDown", "PageDown", "PageUp");
  assert.equal(await lab.get("step"), 1);
  await lab.press("Coarse");
  const stops = [];
  while (stops.at(-1) !== (await lab.get("stepCount"))) {
    await lab.keys("PageDown");
    stops.push(await lab.get("step"));
  }
  assert.ok(stops.length < stops.at(-1) - 2, `coarse steps skip fine ones: ${stops}`);
  await lab.keys("PageUp");
  assert.equal(await lab.get("step"), stops.at(-2));

  await lab.press("Reveal");
  assert.match(await lab.text(".verdict"), /b = \d/);
  await lab.press("Graph");
  assert.equal(await lab.count(".panel.graph"), 0);
  await lab.press("Exit");
  assert.equal(await lab.count(".panel.graph"), 1);
});

test("two algorithms run side by side, and Tighten shows the size before and after", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "s3" });
  await lab.press("Compare");
  await lab.press(/Algorithm 2\.1/);
  const figures = await lab.page.locator(".figures").allTextContents();
  assert.match(figures[0], /\d+ × \d+ grid\s+at most 1 bend/);
  assert.match(figures[1], /\d+ × \d+ grid\s+at most 2 bends/);
  assert.equal(await lab.count(".grid .path"), 12);

  const steps = await lab.get("stepCount");
  await lab.press("Tighten");
  assert.equal(await lab.get("stepCount"), steps + 1);
  const [, a, b, c, d] = (await lab.page.locator(".figures").last().textContent()).match(
    /(\d+) × (\d+) → (\d+) × (\d+)/,
  );
  assert.ok(c * d < a * b);
  assert.equal(await lab.count(".figures .good"), 2);
});

test("Algorithm 4.2 fails in view on a graph that is not M-free", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "m1-2", algorithm: "maximal-b1" });
  assert.deepEqual(await lab.verdict(), ["b = 2", "bm = 2"]);
  assert.match(await lab.text(".why"), /not M-free/);
  assert.ok((await lab.count(".graph .assignment")) > 0);
  await lab.openReasons();
  assert.match(await lab.text(".proof figcaption"), /M12/);
});

test("in every example, mid-run and finished, no label covers another or leaves its panel", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Examples");
  const count = await lab.count(".card");
  assert.equal(count, 12);
  for (let index = 0; index < count; index++) {
    await lab.page.locator(".card").nth(index).click();
    const steps = await lab.get("stepCount");
    for (const step of [Math.ceil(steps / 2), steps]) {
      await lab.set({ step });
      const clashes = await lab.page.locator(".stage").evaluateAll((stages) =>
        stages.flatMap((stage) => {
          const room = stage.getBoundingClientRect();
          // A text's box includes the line's leading, which is no ink.
          const labels = [...stage.querySelectorAll(".label")].map((label) => {
            const { left, right, top, bottom, height } = label.getBoundingClientRect();
            return {
              text: label.textContent,
              left,
              right,
              top: top + height / 6,
              bottom: bottom - height / 6,
            };
          });
          const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
          const outside = (a) =>
            a.left < room.left || a.right > room.right || a.top < room.top || a.bottom > room.bottom;
          return labels
            .filter((a) => outside(a) || labels.some((b) => a !== b && meet(a, b)))
            .map(({ text }) => text);
        }),
      );
      assert.deepEqual(clashes, [], `example ${index + 1}, step ${step}`);
    }
    await lab.page.evaluate(() => document.querySelector("epg-lab").removeAttribute("step"));
    await lab.press("Examples");
  }
});

test("every term has a definition with a picture", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Labelling");
  await lab.press("nice labelling");
  assert.equal(await lab.text("dialog h2"), "Nice labelling");
  await lab.keys("Escape", "?");
  const titles = await lab.page
    .getByRole("group", { name: "Definitions" })
    .getByRole("button")
    .allTextContents();
  assert.equal(titles.length, 13);
  for (const title of titles) {
    await lab.page.locator("dialog").getByRole("button", { name: title, exact: true }).click();
    assert.equal(await lab.text("dialog h2"), title);
    assert.ok((await lab.count("dialog .picture .label")) >= 2, title);
    await lab.keys("Escape", "?");
  }
});

test("a key right after Escape has closed a dialog is not lost", async (t) => {
  const lab = await site.visit(t);
  // Browsers send `close` a frame later. Holding it back makes that gap certain.
  await lab.page
    .locator("dialog")
    .evaluate((node) =>
      node.getRootNode().addEventListener("close", (event) => event.stopPropagation(), { capture: true }),
    );
  await lab.keys("?", "Escape", "Home");
  assert.equal(await lab.get("step"), 0);
});

test("the lit line of the pseudocode stays in sight when presenting begins mid-run", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "three-phases", step: "19" });
  await lab.press("Pseudocode");
  await lab.press("Present");
  const list = await lab.page.locator(".code").boundingBox();
  const line = await lab.page.locator(".code [aria-current]").boundingBox();
  assert.ok(line.y >= list.y && line.y + line.height <= list.y + list.height + 1);
});
