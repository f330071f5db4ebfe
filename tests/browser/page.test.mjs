// The page round the pictures: the step card, the scrubber, the drawer and the `panels` attribute.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";
import { notWhollyOnScreen, scrolls, visibleTexts } from "../support/measure.mjs";

const site = useSite();

const boxOf = (lab, selector) => lab.page.locator(selector).boundingBox();

for (const colorScheme of ["light", "dark"]) {
  test(`the pictures have the room, on their own paper, and discs have their colours in ${colorScheme}`, async (t) => {
    const lab = await site.visit(t, { colorScheme });
    await lab.set({ example: "three-phases", step: 23 });
    const [graph, grid] = [await boxOf(lab, ".graph .stage"), await boxOf(lab, ".grid .stage")];
    assert.ok(grid.height >= 460, `the grid is ${grid.height} px high`);
    assert.ok(grid.width > 1.3 * graph.width && graph.width + grid.width > 1200);

    const { vertices } = await lab.get("graph");
    const seen = await lab.page.locator(".app").evaluate((app, vertices) => {
      const probe = app.appendChild(document.createElement("i"));
      probe.style.color = "var(--epg-paper)";
      const paper = getComputedStyle(probe).color;
      probe.remove();
      const discs = [...app.querySelectorAll(".sentence .disc")];
      const vertexOf = (disc) => {
        const index = vertices.findIndex(({ label }) => label === disc.textContent);
        return app.querySelector(`.graph .vertex[data-of=vertex-${index}]`);
      };
      return {
        paper,
        grounds: [app, document.documentElement].map((node) => getComputedStyle(node).backgroundColor),
        discs: discs.map((disc) => getComputedStyle(disc).backgroundColor),
        vertices: discs.map((disc) => getComputedStyle(vertexOf(disc)).fill),
      };
    }, vertices);
    assert.deepEqual(seen.grounds, [seen.paper, seen.paper]);
    assert.deepEqual(seen.discs, seen.vertices);
    assert.equal(new Set(seen.discs).size, 3);

    await lab.keys("Home");
    await lab.settled();
    assert.deepEqual(await boxOf(lab, ".grid .stage"), grid, "a shorter sentence moves nothing");
  });
}

test("the sentence is heard and copied whole, and a long label stays text and inside the card", async (t) => {
  const lab = await site.visit(t, { viewport: { width: 360, height: 640 } });
  await lab.set({ example: "three-phases", step: 23 });
  const sentence = lab.page.locator(".sentence");
  const copied = async () => {
    await sentence.click({ clickCount: 3, position: { x: 20, y: 30 } });
    return (await lab.page.evaluate(() => getSelection().toString())).trim();
  };
  assert.equal(
    await copied(),
    "P13 and P11 bend at one point while P9 runs straight on, so the three form a claw.",
  );
  assert.match(await sentence.ariaSnapshot(), /P ?13 and P ?11 bend/);

  const label = `<b>${"long ".repeat(20)}name</b>`;
  const graph = { vertices: [{ label }, { label: "b" }], edges: [[0, 1]] };
  await lab.set({
    graph: JSON.stringify({ format: "epg-lab", version: 1, graph }),
    algorithm: "cactus-b1m",
    step: 3,
  });
  assert.equal(await lab.page.locator(".sentence .disc").first().getAttribute("title"), label);
  assert.ok((await lab.text(".sentence")).includes(`P${label}`));
  assert.deepEqual(
    [await lab.count(".sentence b"), await lab.page.locator(".step-card").evaluate(scrolls)],
    [0, false],
  );
});

test("mid-run the pictures' tools keep out of sight, until the pointer or the keyboard comes", async (t) => {
  const lab = await site.visit(t);
  const seen = async () => {
    const texts = (await lab.page.locator(".app").evaluate(visibleTexts)).map(({ text }) => text);
    return ["Tidy", "Almost-dual", "verified", "Tighten"].filter((text) => texts.includes(text)).join(" ");
  };
  assert.equal(await seen(), "Tidy Almost-dual verified Tighten");
  await lab.press("Step back");
  assert.equal(await seen(), "Almost-dual", "what is switched on stays");
  await lab.page.mouse.move(...(await lab.within(".grid .stage")));
  assert.equal(await seen(), "Almost-dual verified Tighten");
  await lab.page.mouse.move(0, 0);
  await lab.tabTo(".graph .stage");
  assert.equal(await seen(), "Tidy Almost-dual");
});

const phasesOf = (lab) =>
  lab.page.locator(".phases text").evaluateAll((names) =>
    names.map((name) => {
      const { left, right } = name.getBoundingClientRect();
      return { name: name.textContent, left, right, current: name.matches(".current") };
    }),
  );

test("the scrubber marks the phases where they are, and keeps them back with the verdict", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "three-phases" });
  await lab.press("Tighten");
  const names = async () => (await phasesOf(lab)).map(({ name, current }) => (current ? `[${name}]` : name));
  assert.deepEqual(await names(), ["Assign", "Draw", "[Tighten]"]);
  await lab.click(await lab.within(".phases .cut"));
  assert.deepEqual([await lab.get("step"), await names()], [4, ["[Assign]", "Draw", "Tighten"]]);
  await lab.keys("ArrowRight");
  assert.equal(await lab.page.getByRole("slider").getAttribute("aria-valuetext"), "5 of 30, Draw");
  await lab.keys("v");
  assert.deepEqual([await names(), await lab.count(".phases .cut")], [[], 0]);
});

test("the phases' names neither overlap nor leave the scrubber, at any width", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-a, c-d-e, f-g-h-f, h-i-j", algorithm: "cactus-b0", step: 5 });
  assert.equal(await lab.count(".phases .cut"), 7);
  for (const width of [1920, 1280, 1024, 760, 360]) {
    await lab.page.setViewportSize({ width, height: 720 });
    await lab.settled();
    await lab.settled();
    const [phases, box] = [await phasesOf(lab), await boxOf(lab, ".scrubber")];
    const sides = [box.x, ...phases.flatMap(({ left, right }) => [left, right]), box.x + box.width];
    assert.deepEqual(
      sides,
      sides.toSorted((a, b) => a - b),
      `${width} px`,
    );
    assert.equal(phases.filter(({ current }) => current).length, 1, `${width} px`);
  }
});

test("the drawer is shut at first, holds the pseudocode while stepping, and lends itself to the reasons", async (t) => {
  const lab = await site.visit(t);
  const shown = async () => [await lab.count(".code"), await lab.count(".proof")];
  assert.equal(await lab.count(".side"), 0);
  for (const [name, expected] of [
    ["Why?", [0, 0]],
    ["More reasons", [0, 1]],
    ["Step back", [0, 0]],
    ["Pseudocode", [1, 0]],
    ["Why?", [0, 0]],
    ["More reasons", [0, 1]],
    ["Step back", [1, 0]],
    ["Close the drawer", [0, 0]],
  ]) {
    await lab.press(name);
    assert.deepEqual(await shown(), expected, name);
  }
});

test("`panels` shows the panels that it names and no other", async (t) => {
  const lab = await site.visit(t);
  for (const panels of ["graph grid steps", "graph", "grid steps", "steps", "graph grid"]) {
    await lab.set({ panels });
    const shown = [];
    for (const [name, selector] of Object.entries({
      graph: ".graph .view",
      grid: ".grid .view",
      steps: ".code",
    }))
      if ((await lab.page.locator(".app").evaluate(notWhollyOnScreen, [selector])).length === 0)
        shown.push(name);
    assert.equal(shown.join(" "), panels);
    assert.equal(await lab.count(".player"), 1);
  }
  assert.equal(await lab.button("Pseudocode").count(), 0);
});

test("in a frame of a course's column, the side panel leaves the pictures their height", async (t) => {
  const lab = await site.visit(t, { viewport: { width: 800, height: 620 } });
  for (const name of ["Step back", "Pseudocode", /^1\. /, "Learn"]) {
    if (name instanceof RegExp) await lab.press("Practise");
    await lab.press(name);
    assert.ok((await boxOf(lab, ".grid .view")).height >= 340, name);
    // Beside its text, a page of the course has room for one picture.
    assert.equal(await lab.count(".graph"), name === "Learn" ? 0 : 1, name);
  }
});

test("the sandbox is a part of Explore, and each keeps its work", async (t) => {
  const lab = await site.visit(t);
  const edges = await lab.edges();
  await lab.press("Sandbox");
  assert.deepEqual([await lab.isPressed("Explore"), await lab.edges()], [true, []]);
  const [stage, board] = [await boxOf(lab, ".grid .stage"), await boxOf(lab, ".grid .scene")];
  assert.ok(
    Math.abs(board.x + board.width / 2 - stage.x - stage.width / 2) < 30,
    "the board is in the middle",
  );
  await lab.drawPath([
    [1, 1],
    [3, 1],
  ]);
  await lab.press("Back to the graph");
  assert.deepEqual(await lab.edges(), edges);
  await lab.press("Sandbox");
  assert.equal(await lab.count(".grid .path"), 1);
});
