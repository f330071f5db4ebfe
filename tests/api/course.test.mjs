// The course's pages as the build reads them.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { analyse, init, solve } from "epg-lab";
import { compileCourse, compilePage, startEngine } from "../../scripts/course/index.mjs";
import { plainText } from "../../scripts/course/prose.mjs";
import { root } from "../../scripts/lib/run.mjs";
import { dist } from "../support/index.mjs";

const engine = await startEngine(join(dist, "epg-lab.wasm"));
const manual = readFileSync(join(root, "docs/course.md"), "utf8");
const [, SAMPLE] = /```markdown\n(.*?)```/s.exec(manual);

test("every page is short, and is listed in the manual", () => {
  for (const { id, text } of compileCourse(engine).flatMap(({ pages }) => pages)) {
    const words = plainText(text.filter(({ tag }) => tag !== "statement")).match(/\S*\w\S*/g) ?? [];
    assert.ok(words.length <= 80, `${id} has ${words.length} words`);
    assert.ok(manual.includes(`\`${id}\``), id);
  }
});

const frontier = () => compileCourse(engine).at(-1).pages;

test("each page of the frontier says that it is not from the paper and not peer reviewed", () => {
  assert.equal(frontier().length, 3);
  for (const { text } of frontier())
    assert.match(plainText(text), /not from the paper, (and )?not peer reviewed/);
});

test("the graphs of the open problems have no sun, the numbers claimed, and no vertex to spare", async () => {
  await init();
  const numbers = (graph) => {
    const { bends, monotonicBends } = solve(graph, { timeLimitMs: 60_000 });
    return [bends, monotonicBends].map(({ lower, upper }) => (lower === upper ? lower : null));
  };
  const graphs = frontier()
    .at(-1)
    .tasks.map(({ document }) => document.graph);
  assert.deepEqual(
    graphs.map((graph) => [graph.vertices.length, ...numbers(graph)]),
    [
      [16, 1, 2],
      [18, 2, 2],
    ],
  );
  for (const { vertices, edges } of graphs) {
    assert.deepEqual(analyse({ vertices, edges }).reduced.vertices, []);
    for (const vertex of vertices.keys())
      assert.deepEqual(numbers({ vertices, edges: edges.filter((edge) => !edge.includes(vertex)) }), [1, 1]);
  }
});

test("the manual's sample is a page, whatever its line ends", () => {
  const page = compilePage("sample", SAMPLE, engine);
  assert.equal(plainText(page.tasks[0].after), "So b(C₄) ≤ 1.");
  assert.equal(page.tasks[0].note, "Definition. The bend number b(G) is …\n\nDraw d with one bend.");
  assert.deepEqual(compilePage("sample", SAMPLE.replaceAll("\n", "\r\n"), engine), page);
});

test("a mistake in a page is named", () => {
  const played = (keys) => [/ {6}paths:.*\n.*\n/, keys.map((key) => `      ${key}\n`).join("")];
  for (const [right, wrong, message] of [
    ["---\ntitle", "title", /begins with its title and tasks/],
    ["do: Draw", "do: Now: draw", /at line 8/],
    ["until:", "untill:", /Unrecognized key: "untill"/],
    ["until: solved", "until: end", /task 1: “until: end” can never be met/],
    ["`d`", "`e`", /`e` is no vertex of the picture, which has a, b, c, d/],
    ["{ a:", "{ q:", /path “q” is not one of: a, b, c, d/],
    ["1,3 1,1", "0,3 1,1", /slanted/],
    ["graph: a-b-c-d-a", "example: s9", /example “s9” is not one of: fig3/],
    ["\\le", "\\lee", /has “\\lee”/],
    ["$b(G)$", "$b(G)", /never closed/],
    ["term:bends", "term:bents", /link to “term:bents”/],
    ["**bend**", "<b>bend</b>", /cannot show “<b>”/],
    [...played(["algorithm: sun-b2m"]), /algorithm for this graph “sun-b2m”/],
    [...played(["proof: sun-claw"]), /nothing to show the proof “sun-claw” on/],
    [...played(["steps: 3-99"]), /steps “3-99” are not all, a range within 0-\d+/],
  ]) {
    assert.throws(
      () =>
        compilePage(
          "sample",
          SAMPLE.replace(right, () => wrong),
          engine,
        ),
      message,
    );
  }
});

test("a mistake stops the build with the name of its file", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "epg-course-"));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, "www/course"), folder, { recursive: true });
  writeFileSync(join(folder, "bends.md"), SAMPLE.replace("`d`", "`e`"));
  assert.throws(() => compileCourse(engine, folder), /bends\.md: task 1: `e` is no vertex/);
  writeFileSync(join(folder, "stray.md"), SAMPLE);
  assert.throws(() => compileCourse(engine, folder), /contents\.yaml: stray must be listed exactly once/);
});
