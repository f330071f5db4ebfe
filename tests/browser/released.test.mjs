// A released link or course page names a step, and the element still has the same paths drawn there.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();
const RECORD = readFileSync(new URL("../released/6306b90-player.txt", import.meta.url), "utf8");

test("each step of each example has the released paths on the grid", async (t) => {
  const lab = await site.visit(t);
  for (const run of RECORD.split("# ").slice(1)) {
    const [heading, ...lines] = run.trim().split("\n");
    const [example, algorithm] = heading.split(" ");
    const drawn = new Set();
    // The record's runs end with Tighten, which has no line of pseudocode.
    const expected = lines
      .filter((line) => /^\d+: line/.test(line))
      .map((line) => {
        for (const [, vertex] of line.matchAll(/path (\d+)/g)) drawn.add(`vertex-${vertex}`);
        return [...drawn].sort();
      });
    await lab.set({ example, algorithm });
    const shown = await lab.page.evaluate(async () => {
      const element = document.querySelector("epg-lab");
      const steps = [];
      for (let step = 1; step <= element.stepCount; step++) {
        element.setAttribute("step", step);
        await element.ready;
        steps.push(
          [...element.shadowRoot.querySelectorAll(".grid .path")].map(({ dataset }) => dataset.of).sort(),
        );
      }
      return steps;
    });
    assert.deepEqual(shown, expected, heading);
  }
});
