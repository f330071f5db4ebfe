// The element in the real React, and in Node.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { allReady, coursePages, eventually, recipe } from "../support/course.mjs";
import { dist, root } from "../support/index.mjs";
import { Lab } from "../support/lab.mjs";

const { openCourse } = coursePages();

const GRAPH = {
  vertices: [{ label: "p" }, { label: "q" }, { label: "r" }],
  edges: [
    [0, 1],
    [1, 2],
  ],
};

/** A page that renders this JSX. The manual's `Figure` is in scope. With `late`, our script comes afterwards. */
async function openReact(t, jsx, { late }) {
  const figure = recipe("React", "jsx");
  const contents = `${late ? figure.replace(/^import .*/, "") : figure}
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    const graph = ${JSON.stringify(GRAPH)};
    flushSync(() => createRoot(document.querySelector("main")).render(${jsx}));`;
  const { outputFiles } = await esbuild.build({
    stdin: { contents, loader: "jsx", resolveDir: root },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    write: false,
  });
  const { page, site } = await openCourse(t, '<main></main><script type="module" src="app.js"></script>', {
    script: false,
    site: { files: { "app.js": outputFiles[0].text } },
  });
  if (late) await page.addScriptTag({ url: `${site.url}epg-lab.js`, type: "module" });
  return new Lab(page);
}

for (const late of [false, true]) {
  test(`the React recipe works when the script comes ${late ? "late" : "first"}`, async (t) => {
    const jsx =
      "<Figure graph={graph} playing={false} onStep={({ detail }) => { window.heard = detail.step; }} />";
    const lab = await openReact(t, jsx, { late });
    await lab.settled();
    assert.deepEqual(await lab.edges(), ["p-q", "q-r"]);
    assert.equal(await lab.button("Play").count(), 1);
    await lab.press("Step back");
    await eventually(() => lab.page.evaluate(() => window.heard), await lab.get("step"));
  });
}

test("a graph object that React has turned into text is named, with its cure", async (t) => {
  const { page } = await openReact(t, "<epg-lab graph={graph} />", { late: true });
  const message = /\[object Object\].*React.*before.*loaded.*JSON\.stringify\(graph\)/;
  await assert.rejects(allReady(page), message);
  assert.match(await page.getByRole("alert").textContent(), message);
});

test('a flag that is written "false" is off', async (t) => {
  const jsx = '<epg-lab graph="a-b-c" mode="exercise" monotonic="false" autoplay="false" />';
  const lab = await openReact(t, jsx, { late: false });
  await lab.settled();
  assert.doesNotMatch(await lab.text(".task"), /monotonic/);
  await lab.set({ monotonic: "true" });
  assert.match(await lab.text(".task"), /monotonic/);
  await lab.set({ mode: "watch" });
  assert.equal(await lab.button("Play").count(), 1);
  await lab.set({ autoplay: "true" });
  await lab.button("Pause").waitFor();
});

test("the element's script does nothing in Node", async () => {
  const before = Object.keys(globalThis);
  await import(pathToFileURL(join(dist, "epg-lab.js")));
  assert.deepEqual(Object.keys(globalThis), before);
});
