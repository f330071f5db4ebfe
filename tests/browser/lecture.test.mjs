// Lectures: building one, keeping it in each of its forms, and presenting it.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/run.mjs";
import { Lab, PHONE, useSite } from "../support/lab.mjs";
import { notWhollyOnScreen } from "../support/measure.mjs";

const site = useSite();

const NOTE = "Ask <b>first</b>: 100% & </script> $x_1$ \\end{frame}";
const SAMPLE = readFileSync(join(root, "crates/epg-formats/tests/v1/lecture.json"), "utf8");

const sceneOf = (lab, number) => lab.page.getByRole("group", { name: `Scene ${number}`, exact: true });

async function addScene(lab, attributes, title) {
  await lab.set(attributes);
  await lab.press("Lecture");
  await lab.press("Add the scene on show");
  await lab.page.getByLabel("Title", { exact: true }).last().fill(title);
  await lab.press("Close");
}

/** A still, steps 3 to 5 of an algorithm, and a proof. It leaves the list open. */
async function build(t) {
  const lab = await site.visit(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await addScene(lab, { example: "five-cases", algorithm: "outerplanar-b2m", step: 3 }, "Two bends");
  await addScene(lab, { example: "s3", algorithm: "maximal-b1", step: 99 }, "The sun");
  await addScene(lab, { proof: "bm", step: 0 }, "Why not monotonic");
  await lab.press("Lecture");
  await lab.page.getByLabel("Title of the lecture").fill("Week 3");
  await sceneOf(lab, 1).getByLabel("Last step").fill("5");
  await sceneOf(lab, 2).getByLabel("Note").fill(NOTE);
  await sceneOf(lab, 2).getByRole("button", { name: "Move up" }).click();
  return lab;
}

/** Walks through that lecture with a clicker, forth and back. */
async function assertWalks(lab) {
  const where = async (key) => {
    if (key) await lab.keys(key);
    return `${await lab.text(".notes h2")} ${await lab.get("step")}`;
  };
  assert.match(await where(), /^The sun/);
  assert.deepEqual([await lab.text(".prose"), await lab.count(".prose b")], [NOTE, 0]);
  assert.equal(await lab.button("Layers: Reduced").count(), 1);
  assert.equal(await where("PageDown"), "Two bends 3");
  const seen = [];
  while (/^Two/.test(await where("PageDown")) && seen.length < 9) seen.push(await lab.get("step"));
  assert.deepEqual([seen.at(-1), seen.length <= 2], [5, true]);
  assert.equal(await where(), "Why not monotonic 0");
  await lab.keys("End");
  assert.match(await lab.text(".sentence"), /monotonic|descends/);
  assert.match(await where("PageDown"), /^Why not monotonic [1-9]/);
  await lab.keys("Home");
  assert.equal(await where("PageUp"), "Two bends 5");
  assert.equal(await where("Home"), "Two bends 3");
  assert.match(await where("PageUp"), /^The sun/);
}

async function openFile(lab, text) {
  await lab.press("Open");
  await lab.page
    .getByLabel("A file")
    .setInputFiles({ name: "l.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await lab.settled();
}

test("a lecture is built, presented, and kept across a reload", async (t) => {
  const lab = await build(t);
  await sceneOf(lab, 2).getByRole("button", { name: "Remove" }).click();
  assert.equal(await lab.count(".scenes > div"), 2);
  await lab.press("Put scene 2 back");
  await lab.press("Present the lecture");
  assert.equal(await lab.count(".app.presenting"), 1);
  await assertWalks(lab);
  await lab.page.reload();
  await lab.settled();
  await assertWalks(lab);
});

test("a lecture reopens from its link, its file and its offline page, and makes one deck", async (t) => {
  const lab = await build(t);
  await lab.press("Link");
  const link = await lab.page.getByLabel("Link to the lecture").inputValue();
  assert.equal(await lab.page.evaluate(() => navigator.clipboard.readText()), link);
  const [file, page, deck] = [
    await lab.download("File"),
    await lab.download("Offline page"),
    await lab.download("Beamer"),
  ];

  await assertWalks(await site.visit(t, { path: link.slice(link.indexOf("#")) }));
  const other = await site.visit(t);
  await openFile(other, file);
  await assertWalks(other);

  const folder = mkdtempSync(join(tmpdir(), "epg-lecture-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "lecture.html"), page);
  await other.page.context().setOffline(true);
  const offline = await Lab.open(other.page.context(), pathToFileURL(join(folder, "lecture.html")).href);
  await assertWalks(offline);
  await offline.press("Learn");
  assert.equal(await offline.text(".page h2"), "Sharing, not crossing");

  const tex = String(deck);
  const titles = [...tex.matchAll(/\\frametitle\{(.*)\}/g)].map((match) => match[1]);
  assert.deepEqual(titles, ["The sun", "Two bends", "Why not monotonic"]);
  assert.deepEqual(
    [/\\begin\{document\}/g, /\\end\{frame\}/g].map((sought) => tex.match(sought).length),
    [1, 3],
  );
  assert.equal(tex.split("\\frametitle{")[2].match(/^ {2}\\only<\d+>/gm).length, 3);
  assert.match(tex, /\\title\{Week 3\}.*100\\% \\&/s);
});

test("a chapter can be presented, or copied, and leaves the user's lecture whole", async (t) => {
  const lab = await site.visit(t);
  await openFile(lab, SAMPLE);
  assert.match(await lab.text(".notice"), /does not know the field “later”/);
  await lab.press("Learn");
  await lab.press(/^Contents/);
  await lab.press("Present One bend");
  assert.match(await lab.text(".notes"), /Two ways to make a triangle Definition 3\.4\..*Scene 1 of 8/);
  const titles = new Set();
  for (let presses = 0; presses < 100 && !titles.has("Larger suns"); presses++) {
    await lab.keys("PageDown");
    titles.add(await lab.text(".notes h2"));
  }
  assert.equal(titles.size, 4);
  await lab.press("Exit");
  await lab.press("Learn");
  await lab.press(/^Contents/);
  await lab.press("Copy to my lecture: Cacti");
  const { title, scenes } = JSON.parse(await lab.download("File"));
  assert.deepEqual([title, scenes.slice(0, 2)], ["Week 3", JSON.parse(SAMPLE).scenes]);
  assert.match(scenes[4].note, /^Theorem 5\.4\. Every cactus/);
});

test("a lecture past the limits is refused, and the one before survives", async (t) => {
  const lab = await site.visit(t);
  await openFile(lab, SAMPLE);
  const sample = JSON.parse(SAMPLE);
  const [scene] = sample.scenes;
  await openFile(lab, JSON.stringify({ ...sample, scenes: Array(201).fill(scene) }));
  assert.match(await lab.text(".notice.error"), /more scenes than the limit of 200/);
  await lab.press("Close");
  assert.match(await lab.text(".notes"), /Scene 1 of 2/);
  await openFile(lab, JSON.stringify({ ...sample, scenes: Array(200).fill(scene) }));
  await lab.press("Edit lecture");
  await lab.press("Add the scene on show");
  assert.match(await lab.text(".notice.error"), /up to 200 scenes/);
});

test("on a phone, a lecture's note, player and list are on screen", async (t) => {
  const lab = await site.visit(t, PHONE);
  await openFile(lab, SAMPLE);
  const hidden = (...selectors) => lab.page.locator(".app").evaluate(notWhollyOnScreen, selectors);
  assert.deepEqual(await hidden(".notes h2", ".way", ".player"), []);
  await lab.button("Next scene").tap();
  assert.match(await lab.text(".notes"), /Scene 2 of 2/);
  await lab.button("Edit lecture").tap();
  assert.deepEqual(await hidden(".scenes", ".keeping"), []);
});
