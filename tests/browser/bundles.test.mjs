// Taking hold of one path where several share a grid line.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, paths, useSite } from "../support/lab.mjs";

const site = useSite();

const BUNDLE = paths("1,3 5,3; 1,3 6,3; 0,3 5,3");

/** Three paths on one row. `rows` gives the row of each after the latest edit. */
async function bundle(t, mode, options) {
  const lab = await site.visit(t, options);
  const graph = { vertices: [..."abc"].map((label) => ({ label })), edges: paths("0,1 1,2 0,2")[0] };
  await lab.page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    JSON.stringify({ format: "epg-lab", version: 1, mode, graph, paths: BUNDLE }),
  );
  await lab.page.locator(".grid.editing").waitFor();
  await lab.page.locator(".grid .stage").scrollIntoViewIfNeeded();
  await lab.settled();
  const changes = await lab.record("epg-change");
  const rows = async () => (await changes()).at(-1).paths.map(([[, row]]) => row);
  /** A drag from a path's own lane at a column, two rows up. */
  const lift = async (vertex, column) => {
    const [, y] = await lab.within(`.grid .path[data-of=vertex-${vertex}]`);
    const [[x, from], [, to]] = await lab.gridPoints([
      [column, 3],
      [column, 5],
    ]);
    return [
      [x, y],
      [x, y + to - from],
    ];
  };
  return { lab, rows, lift };
}

const lifted = (vertex) => BUNDLE.map((_, other) => (other === vertex ? 5 : 3));

for (const mode of ["sandbox", "exercise"]) {
  test(`in the ${mode}, the path in the lane that a mouse grabs is the one that moves`, async (t) => {
    const { lab, rows, lift } = await bundle(t, mode);
    for (const chosen of [false, true]) {
      for (const vertex of BUNDLE.keys()) {
        if (chosen) await lab.click((await lift((vertex + 2) % 3, 2.5))[0]);
        await lab.drag(...(await lift(vertex, vertex === 1 ? 3 : 3.5)));
        assert.deepEqual(await rows(), lifted(vertex));
        await lab.keys("Control+z", "Escape");
      }
    }
  });
}

test("a finger moves the path in its lane, or the one that it has chosen", async (t) => {
  const { lab, rows, lift } = await bundle(t, "sandbox", PHONE);
  for (const vertex of BUNDLE.keys()) {
    await lab.swipe(await lift(vertex, 3.5));
    assert.deepEqual(await rows(), lifted(vertex));
    await lab.keys("Control+z");
  }
  await lab.swipe([(await lift(0, 2.5))[0]]);
  await lab.swipe(await lift(1, 3.5));
  assert.deepEqual(await rows(), lifted(0));
});

test("the keyboard moves the path that it has chosen", async (t) => {
  const { lab, rows } = await bundle(t, "sandbox");
  await lab.tabTo(".grid .stage");
  await lab.keys("]", "]", "ArrowLeft", "ArrowLeft", "Enter", "ArrowUp", "ArrowUp", "Enter");
  assert.deepEqual(await rows(), lifted(1));
});

test("a drag along a bundle draws a new path in it", async (t) => {
  const { lab, rows } = await bundle(t, "sandbox");
  await lab.drawPath(paths("2,3 4,3")[0]);
  assert.deepEqual(await rows(), [3, 3, 3, 3]);
});
