import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { DESKTOP, PHONE, useSite } from "../support/lab.mjs";

const site = useSite();

/** Every mode and dialog, each reached from the one before by these presses or moves. */
const STATIONS = [
  ["explore", []],
  ["selection", [async (lab) => lab.click(await lab.vertex("8"))]],
  ["mid-run", ["Step back", "Step back"]],
  ["pseudocode", ["Pseudocode"]],
  ["proof", ["Why?", "Step forward", "Step forward"]],
  ["reasons", ["More reasons"]],
  ["text", ["Text"]],
  ["definition", ["maximal outerplanar"]],
  ["algorithms", ["Close", /choose the algorithm/]],
  ["examples", ["Close", "Examples"]],
  ["families in the gallery", ["Families"]],
  ["open", ["Close", "Open"]],
  ["export", ["Close", "Export"]],
  ["share", ["Close", "Share"]],
  ["embed", ["Element"]],
  ["exercise maker", ["Make it an exercise"]],
  ["keys", ["Close", "Help and keys"]],
  ["compare", ["Close", "Close the drawer", "Compare", /Algorithm 2\.1/]],
  ["present", ["Stop comparing", "Present"]],
  ["hidden verdict", ["Hide verdict"]],
  ["sandbox", ["Reveal", "Exit", "Edit paths"]],
  ["practise", ["Practise"]],
  ["progress", [/your progress/]],
  ["prediction", ["Close", /^Algorithm 2\.1/]],
  ["wrong prediction", [/^\(d\)/]],
  ["question", ["Practise", /^Give the bend numbers/, "Hint"]],
  ["exercise", ["Practise", /^1\. /, "Hint", "This is impossible"]],
  ["course", ["Learn"]],
  ["contents", [/^Contents/]],
  ["lecture", ["Copy to my lecture: Cacti"]],
  ["scene", ["Show scene 1"]],
];

async function visitAll(lab, check) {
  for (const [name, presses] of STATIONS) {
    for (const press of presses) await (typeof press === "function" ? press(lab) : lab.press(press));
    await check(name);
  }
}

const overflowOf = (lab) =>
  lab.page.locator("html, .app, dialog[open]").evaluateAll((nodes) => ({
    sideways: nodes.some((node) => node.scrollWidth > node.clientWidth),
    down: nodes.some((node) => node.scrollHeight > node.clientHeight),
  }));

for (const [device, colorScheme] of [
  [DESKTOP, "light"],
  [DESKTOP, "dark"],
  [PHONE, "light"],
  [{ ...PHONE, viewport: { width: 844, height: 390 } }, "dark"],
]) {
  const { width, height } = device.viewport;
  test(`axe finds no violation, and nothing scrolls at ${width}×${height}, in ${colorScheme}`, async (t) => {
    const lab = await site.visit(t, { ...device, colorScheme });
    await lab.page.evaluate(axe.source);
    const paper = await lab.page
      .locator(".app")
      .first()
      .evaluate((node) => getComputedStyle(node).backgroundColor);
    assert.equal(paper === "rgb(24, 27, 33)", colorScheme === "dark");
    await visitAll(lab, async (name) => {
      const { violations } = await lab.page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      assert.deepEqual(found, [], name);
      assert.deepEqual(await overflowOf(lab), { sideways: false, down: false }, name);
    });
  });
}

test("on a phone nothing scrolls sideways, buttons are 44 px, and the player stays in reach", async (t) => {
  const lab = await site.visit(t, PHONE);
  const [, y] = await lab.within(".player .primary");
  assert.ok(y < PHONE.viewport.height);
  await visitAll(lab, async (name) => {
    assert.equal((await overflowOf(lab)).sideways, false, name);
    const small = await lab.page
      .locator("button:visible")
      .evaluateAll((buttons) =>
        buttons
          .filter((button) => button.isConnected && Math.min(button.offsetWidth, button.offsetHeight) < 44)
          .map((button) => button.outerHTML),
      );
    assert.deepEqual(small, [], name);
  });
});

test("screen readers are told of each step, edit and verdict", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ graph: "a-b-c-d" });
  await lab.join("a", "d");
  const spoken = await lab.page.locator(".spoken[role=status]").allTextContents();
  assert.deepEqual(spoken, ["Joined a and d.", "cactus: bend number = 1, monotonic bend number = 1."]);
  await lab.keys("Home", "PageDown");
  assert.match(await lab.text(".step-card [aria-live=polite]"), /^Start with a.*Why: ./);
});

for (const reducedMotion of ["reduce", "no-preference"]) {
  test(`paths grow only if motion is welcome: ${reducedMotion}`, async (t) => {
    const lab = await site.visit(t, { reducedMotion });
    await lab.set({ example: "cactus", step: 3 });
    const moving = await lab.button("Step forward").evaluate(async (button) => {
      button.click();
      await Promise.resolve();
      const animations = button.getRootNode().getAnimations();
      return animations.map(({ effect }) => effect.target.getAttribute("class"));
    });
    if (reducedMotion === "reduce") assert.deepEqual(moving, []);
    else assert.ok(moving.includes("path"), String(moving));
  });
}
