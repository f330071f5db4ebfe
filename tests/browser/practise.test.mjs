import assert from "node:assert/strict";
import { test } from "node:test";
import { Lab, paths, useSite } from "../support/lab.mjs";
import { DEVICES, Student } from "../support/student.mjs";

const site = useSite();
const PATH = paths("0,1 2,1; 4,1 1,1; 6,1 3,1; 7,1 5,1");

async function begin(t, level, topic, device) {
  const lab = await site.visit(t, device);
  const student = new Student(lab, device);
  await student.press("Practise", level, topic);
  return [lab, student, await student.study()];
}

async function check(student, pattern) {
  await student.press("Check");
  assert.match(await student.lab.text(".ruling"), pattern);
  await student.sees(".ruling", ".pictures .view", ".side .actions");
}

async function give(student, ...numbers) {
  for (const [row, number] of numbers.entries())
    await student.hit(student.lab.page.locator(".number-row").nth(row).getByRole("button").nth(number));
}

const tile = async (lab, name) => (await lab.button(name).textContent()).replace(/\s+/g, " ").trim();

async function reload(lab) {
  await lab.page.reload();
  await lab.settled();
}

for (const [how, device] of DEVICES) {
  test(`b and bᵐ are given ${how}, and the verdict stays hidden until then`, async (t) => {
    const [lab, student, { bends, monotonicBends }] = await begin(t, "Hard", /^Give the bend/, device);
    assert.deepEqual([await lab.count(".grid"), await lab.count(".player")], [0, 0]);
    await give(student, 0, 0);
    await check(student, /^No\. b is more than 0/);
    assert.ok((await lab.count(".marks.wrong circle")) >= 6);
    await give(student, 3, 3);
    await check(student, /^No\. b is less than 3/);
    assert.ok((await lab.count(".grid .path")) >= 13);
    assert.match(await lab.text(".verdict"), /b = \?/);
    await give(student, bends.lower, monotonicBends.lower);
    await check(student, /^Right/);
    await student.sees("[data-verdict=bends]");
    await student.press("Why?");
    await student.sees(".step-card", ".player", ".grid .view");
    await student.press("Close the proof", "Next exercise");
    assert.equal(await lab.text(".side h3"), "2. Give the bend numbers");
    assert.match(await lab.text(".verdict"), /b = \?/);
  });

  test(`an obstruction is marked ${how}`, async (t) => {
    const [, student, { monotonicBends, labels }] = await begin(t, "Easy", /^Mark the obstruction/, device);
    const [last, ...others] = monotonicBends.obstruction.vertices.map((v) => labels[v]);
    const spare = labels.find((label) => label !== last && !others.includes(label));
    assert.equal(await student.lab.button("Check").getAttribute("aria-disabled"), "true");
    await student.choose(...others);
    await check(student, /^No\. By themselves, these vertices have/);
    if (device.hasTouch) await student.press("Graph");
    await student.choose(last, spare);
    await check(student, /^No\. These vertices force .* is not needed for that\. Remove it\./);
    await student.choose(spare);
    await check(student, /^Right\. These vertices form/);
  });

  test(`the almost-dual is built ${how}, by choosing faces and by pulling links`, async (t) => {
    const [lab, student, { almostDual, faces }] = await begin(t, "Medium", /^Build the almost-dual/, device);
    const [pulled, ...links] = almostDual.edges.map((link) => link.map((face) => faces[face]));
    const apart = faces.find(
      (_, face) => face > 0 && !almostDual.edges.some(([f, g]) => f === 0 && g === face),
    );
    await student.choose(...links.flat(), faces[0], apart);
    await check(student, /^No\..*no edge/);
    await student.choose(apart, faces[0]);
    await check(student, /^No\. (1 link still to draw|Every inner face has a node)/);
    await student.stroke([
      await student.middleOf(pulled[0].split("-")),
      await student.middleOf(pulled[1].split("-")),
    ]);
    await check(student, /^Right/);
    assert.equal(await lab.count(".marks.right polyline"), almostDual.edges.length);
  });

  test(`the reduced graph is marked ${how}`, async (t) => {
    const [, student, { almostDual, faces }] = await begin(t, "Hard", /^Mark the reduced/, device);
    const isCentre = (_, face) => almostDual.edges.filter((link) => link.includes(face)).length === 3;
    const [last, ...centres] = faces.filter(isCentre);
    const other = faces.find((name, face) => !isCentre(name, face));
    await student.choose(...centres, other);
    await check(student, /^No\. Triangle .* has only/);
    await student.choose(other);
    await check(student, /^No\. 1 triangle still to mark/);
    await student.choose(last);
    await check(student, /^Right/);
  });

  test(`generated paths are drawn ${how}`, async (t) => {
    const [lab, student, { bends }] = await begin(t, "Easy", /^Draw the paths/, device);
    for (const path of bends.paths) await student.stroke(await lab.gridPoints(path));
    assert.match(await lab.text(".outcome"), /^Solved/);
    await student.sees(".outcome", ".grid .view");
    await student.press("Practise");
    assert.match(await tile(lab, /^Draw the paths/), /1 solved/);
  });
}

test("a link gives another browser the same set from its start, and none of the sender's work", async (t) => {
  const lab = await site.visit(t);
  await lab.press("Practise");
  await lab.page.getByLabel("Set").fill("-3");
  await lab.press(/^Mark the reduced/);
  assert.match(await lab.text(".notice.error"), /number of the set must be a whole number/);
  await lab.page.getByLabel("Set").fill("4711");
  await lab.press(/^Mark the reduced/);
  const first = await lab.edges();
  await lab.press("Next in the set");
  const second = await lab.edges();
  assert.notDeepEqual(first, second);
  await lab.press("Share the set");
  const link = await lab.page.getByLabel("Text to copy").inputValue();

  const other = await site.visit(t, { path: link.slice(site.server.url.length) });
  assert.deepEqual([await other.edges(), await other.text(".set-line span")], [first, "Easy, set 4711"]);
  await other.press("Show a solution");
  assert.doesNotMatch(await other.text(".ruling"), /Right/);
  await other.press("Next exercise");
  // The link leaves the address once the autosave has the next exercise.
  await other.page.waitForFunction(() => location.hash === "");
  await reload(other);
  assert.deepEqual([await other.edges(), await other.count(".prompt")], [second, 1]);
  await other.press("Practise");
  assert.equal(await other.page.getByLabel("Set").inputValue(), "4711");
  assert.doesNotMatch(await tile(other, /^Mark the reduced/), /solved/);
});

test("a document that only claims a generated id opens as paths to draw", async (t) => {
  const lab = await site.visit(t);
  const graph = { vertices: [{ label: "p" }, { label: "q" }], edges: [[0, 1]] };
  for (const [id, warnings] of [
    ["g1-bends-1-1-1", 0],
    ["g2-bends-1-1-1", 1],
  ]) {
    const document = {
      format: "epg-lab",
      version: 1,
      mode: "exercise",
      graph,
      exercise: { id, maxBends: 0 },
    };
    await lab.set({ graph: JSON.stringify(document) });
    assert.match(await lab.text(".task"), /no bends/);
    assert.deepEqual([await lab.count(".set-line"), await lab.count(".notice.warning")], [0, warnings]);
  }
});

async function makeProgress(lab) {
  const student = new Student(lab);
  await student.press("Practise", /^1\. /);
  for (const path of PATH) await lab.drawPath(path);
  await student.press("Next exercise", "This is impossible");
  await lab.drawPath(PATH[0]);
  await student.press("All exercises", /^3\. /, "Show a solution", "Practise");
}

async function assertProgress(lab) {
  const standings = [];
  for (const name of [/^1\. /, /^2\. /, /^3\. /])
    standings.push(/(solved|begun|)$/.exec(await tile(lab, name))[1]);
  assert.deepEqual(standings, ["solved", "begun", ""]);
  await lab.press(/^2\. /);
  assert.deepEqual(
    [await lab.count(".grid .path"), await lab.text(".exercise-heading small")],
    [1, "1 miss"],
  );
}

const upload = async (lab, name, content) => {
  await lab.page
    .getByLabel("Open a file")
    .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
  await lab.page.locator(".notice", { hasText: name }).waitFor();
  return lab.text(".notice");
};

test("ticks and attempts outlast a reload, reach another tab, and travel in a file", async (t) => {
  const lab = await site.visit(t);
  const tab = await Lab.open(lab.page.context(), site.server.url);
  await tab.press("Practise");
  await lab.page.bringToFront();
  await makeProgress(lab);
  await reload(lab);
  await lab.press("Practise");
  await lab.press(/your progress/);
  const file = await lab.download("Save to a file");
  await lab.press("Close");
  await assertProgress(lab);
  await tab.page.bringToFront();
  await assertProgress(tab);

  const other = await site.visit(t);
  await new Student(other).press("Practise", /your progress/);
  assert.match(await upload(other, "mine.json", file), /with 1 tick/);
  await other.press("Close");
  await assertProgress(other);
  await new Student(other).press("Practise", /your progress/, "Start afresh", "Forget them", "Close");
  assert.doesNotMatch(await other.text(".practise"), /solved|begun/);
  await reload(other);
  await other.press("Practise");
  assert.doesNotMatch(await other.text(".practise"), /solved/);
});

test("a bad file of progress names its fault, and costs no tick", async (t) => {
  const lab = await site.visit(t);
  await new Student(lab).press("Practise", /your progress/);
  const file = (fields) => JSON.stringify({ format: "epg-lab-progress", version: 1, ...fields });
  const attempts = { "exercise:bull": { paths: [[], [], [], [], paths("0,0 1,1")[0]] } };
  await upload(lab, "good.json", file({ ticks: ["exercise:sun", "page:<b>"], attempts }));
  for (const [name, content, reason] of [
    ["notes.txt", "a-b-c", /not a file of saved progress/],
    ["graph.json", '{"format":"epg-lab","version":1}', /not a file of saved progress/],
    ["cut.json", file({ ticks: ["exercise:path"] }).slice(0, -5), /cut short/],
    ["later.json", file({ version: 2 }), /version 2/],
    ["ticks.json", file({ ticks: [1] }), /“ticks”/],
    ["paths.json", file({ attempts: { a: { paths: [[[0.5, 1]]] } } }), /attempts is damaged/],
    ["huge.json", " ".repeat(4_000_001), /larger than 4 MB/],
  ])
    assert.match(await upload(lab, name, content), reason);
  assert.match(await lab.text("dialog [role=status]:not(.notice)"), /1 page of the course and 1 exercise/);
  await new Student(lab).press("Close", /^2\. /);
  assert.deepEqual(
    [await lab.text(".side h3"), await lab.count(".grid .path")],
    ["2. A triangle with horns", 0],
  );
});

test("the page for frames keeps ticks while it is open, and stores nothing", async (t) => {
  const lab = await site.visit(t, { path: "embed.html" });
  await makeProgress(lab);
  await assertProgress(lab);
  await new Student(lab).press("Practise", /^Give the bend/, "Show a solution");
  assert.equal(await lab.page.evaluate(() => localStorage.length + sessionStorage.length), 0);
});
