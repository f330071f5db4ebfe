import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";
import { DEVICES, Student } from "../support/student.mjs";

const site = useSite();
const WORDS = ".predict-card > p > span";

async function practise(t, algorithm, device) {
  const lab = await site.visit(t, device);
  const student = new Student(lab, device);
  await student.press("Practise", algorithm);
  return [lab, student];
}

const says = async (lab, pattern) => assert.match(await lab.text(WORDS), pattern);

/** Places on the run's own grid, in grid steps from the dot. */
async function fromTheDot(lab, ...steps) {
  const [x, y] = await lab.within(".overlay .start");
  const [[left], [right]] = await lab.gridPoints([
    [0, 0],
    [1, 0],
  ]);
  return steps.map((count) => [x + count * (right - left), y]);
}

for (const [how, device] of DEVICES) {
  test(`Algorithms 4.2 and 4.3 are predicted ${how}: any allowed answer counts, and a wrong one is shown`, async (t) => {
    const [lab, student] = await practise(t, /^Algorithms 4\.2/, device);
    await student.choose("9-11-13");
    await says(lab, /^No\. Too soon/);
    assert.deepEqual(
      [await lab.count(".marks.wrong polygon"), await lab.count(".marks.right polygon")],
      [1, 2],
    );
    await student.sees(WORDS, ".graph .view");
    await student.press("Try again");
    await student.choose("3-5-7");
    await says(lab, /^Right\..*This run takes 1-3-7/);
    await student.press("Next question");
    await student.choose("3", "7");
    await says(lab, /^No\. Then 3-5-7 is left with fewer/);
    await student.press("Try again");
    await student.choose("1", "7");
    await says(lab, /^Right\..*This run takes 1 and 3/);
    assert.equal(await lab.get("step"), 2);

    await student.press("Next question");
    for (const picks of [["1-8-14"], ["8", "14"], ["9", "11"], ["10-9-11"], ["1-3-7"]]) {
      await student.choose(...picks);
      await says(lab, /^Right/);
      await student.press("Next question");
    }
    await student.sees(WORDS, ".option:last-of-type");
    await student.press("All three end");
    await says(lab, /^No\..*P3 and P8 share a grid edge but are not adjacent/);
    await student.sees(WORDS, ".grid .fault");
    await student.press("Try again");
    assert.equal(await lab.count(".grid .fault"), 0);
    await student.press(/1 and .*3 bend/);
    await says(lab, /^Right/);
    assert.equal(await lab.count(".grid .path"), 4);
  });

  test(`Algorithm 2.1 is predicted to its end ${how}, with a score and a tick`, async (t) => {
    const [lab, student] = await practise(t, /^Algorithm 2\.1/, device);
    await student.press(/^\(a\)/, "Next question", /^\(b\)/);
    await says(lab, /P2 and P3 must share a grid edge/);
    await student.sees(WORDS, ".grid .view");
    await student.press("Show me", "Next question", /^\(b\)/, "Next question", /^\(d\)/, "Next question");
    await student.choose("3");
    await student.press("Next question", /^\(e\)/, "Finish");
    await says(lab, /5 of 6 predictions right/);
    assert.equal(await lab.count(".grid .path"), 6);
    await student.press("Another graph");
    await says(lab, /^1\//);
    assert.equal((await lab.get("graph")).vertices.length, 9);
    await student.press("Practise");
    assert.match(await lab.button(/^Algorithm 2\.1/).textContent(), /done/);
  });

  test(`the next path is drawn ${how}`, async (t) => {
    const [lab, student] = await practise(t, /^Algorithm 4\.1/, device);
    await student.choose("1-2-3");
    await student.press("Next question");
    await student.stroke(await fromTheDot(lab, 0, 1));
    await says(lab, /^No\..*P4 and P5 must share a grid edge/);
    await student.press("Try again");
    await student.stroke(await fromTheDot(lab, 2, 0));
    await says(lab, /^Right/);
    assert.equal(await lab.count(".grid .path"), 4);
  });
}

test("marks are made and paths are drawn by keyboard alone", async (t) => {
  const [lab] = await practise(t, /^Algorithm 4\.1/);
  await lab.tabTo(".graph .stage");
  await lab.keys("]", "Enter");
  await says(lab, /^Right\. 1-2-3 is a leaf/);
  await lab.tabTo(".predict-card .primary");
  await lab.keys("Enter");
  await lab.tabTo(".grid .stage");
  await lab.keys("Enter", "ArrowRight", "ArrowRight", "Enter");
  await says(lab, /^Right/);
});

test("from the player, nothing gets past the open question until predicting stops", async (t) => {
  const lab = await site.visit(t);
  const edges = await lab.edges();
  await lab.press("Predict");
  await lab.keys("End", "ArrowRight");
  await lab.click(await lab.within(".scrubber input", 0.9));
  assert.equal(await lab.get("step"), 1);
  await lab.press("Step back");
  assert.equal(await lab.count(".predict-card"), 0);
  await lab.click(await lab.spot(0.05, 0.5));
  assert.deepEqual(await lab.edges(), edges);
  await lab.press("Play");
  await lab.page.locator(".predict-card").waitFor();
  assert.deepEqual([await lab.get("step"), await lab.button("Pause").count()], [1, 0]);

  await lab.press("Why?");
  await lab.keys("End");
  assert.deepEqual(
    [await lab.count(".predict-card"), await lab.get("step")],
    [0, await lab.get("stepCount")],
  );

  await lab.press(/choose the algorithm/);
  await lab.press(/^Algorithm 2\.1/);
  await says(lab, /^1\/\d+ Exploring/);
  await lab.press("Predict");
  await lab.keys("End");
  assert.deepEqual([await lab.count(".predict-card"), await lab.count(".grid .path")], [0, 15]);
});

test("a run that fails is predicted up to its failure", async (t) => {
  const lab = await site.visit(t);
  await lab.set({ example: "m1", algorithm: "maximal-b1" });
  await lab.press("Predict");
  await new Student(lab).press("Show me", "Next question", "Show me", "Next question", "No two will do");
  await says(lab, /^Right\..*not M-free/);
});

test("a graph that is too large, or a run with nothing to ask, says so and plays as before", async (t) => {
  const lab = await site.visit(t);
  const path = Array.from({ length: 201 }, (_, v) => v).join("-");
  for (const [attributes, notice] of [
    [{ graph: path }, /up to 200 vertices/],
    [{ graph: "a-b-c-a", algorithm: "maximal-b0" }, /nothing to predict/],
  ]) {
    await lab.set(attributes);
    await lab.press("Predict");
    assert.match(await lab.text(".notice"), notice);
    assert.equal(await lab.isPressed("Predict"), false);
    await lab.keys("End");
    assert.equal(await lab.get("step"), await lab.get("stepCount"));
  }
});
