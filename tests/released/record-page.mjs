// node tests/released/record-page.mjs DIST NAME
// Uses a released build's page, and writes tests/released/NAME-page.json. A record never changes afterwards.
//
// Each entry has a `name`, the `thing` that the release wrote or offered (see `Visitor.open`), and the `visits` that
// follow when that is opened afresh. A visit has a `move`, except for the opening itself, and what the page then
// `shows`, perhaps `only` in some fields. It may also have the events that the move `fires`, and the index of the
// thing's document that `state` `holds`.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Reader } from "../support/reader.mjs";
import { documentsIn, SITE, Visitor } from "./page.mjs";

const [folder, release] = process.argv.slice(2);
if (!release) throw new Error("Usage: node tests/released/record-page.mjs DIST NAME");

const SUN = /The sun S\s?3/;
const PETERSEN = "1-2-3-4-5-1, 1-6, 2-7, 3-8, 4-9, 5-10, 6-8-10-7-9-6";
const PATH = "0,1 2,1; 4,1 1,1; 6,1 3,1; 7,1 5,1";
const NOTE = "Ask <b>first</b>: 100% & “b ≥ 1”.\n\nIt's the second paragraph.";
const SCRIPT = `<script type="module" src="${SITE}epg-lab.js"></script>`;
const PAGES = JSON.parse(readFileSync(join(folder, "epg-course.json"))).flatMap(({ pages }) => pages);

const visitor = await Visitor.start(folder);
const { page } = visitor;
const lab = new Reader(page);

// Using the page.

async function press(...names) {
  for (const name of names) await lab.press(name);
}

async function forward(count) {
  for (let presses = 0; presses < count; presses++) await press("Step forward");
}

/** Starts on a fresh site, with an example from the gallery or a typed graph. */
async function begin(graph) {
  await visitor.open();
  if (graph) await show(graph);
}

async function show(graph) {
  if (graph instanceof RegExp) await press("Examples", graph);
  else {
    await press("Open");
    await page.getByLabel("Or type or paste a graph").fill(graph);
    await press("Read the text");
  }
  await visitor.rest();
}

async function seek(step) {
  await page.getByRole("slider", { name: "Step" }).fill(String(step));
  await lab.settled();
}

async function choose(menu, name) {
  await press(menu);
  await page.locator("dialog").getByRole("button", { name }).first().click();
  await lab.settled();
}

const algorithm = (name) => choose(/choose the algorithm/, name);

async function layers(...names) {
  await press(...names);
  if (await lab.count("dialog[open]")) await lab.keys("Escape");
}

async function makeExercise(title) {
  await press("Share", "Make it an exercise");
  await page.getByLabel("Title").fill(title);
  await page.locator("dialog").getByRole("button", { name: "2", exact: true }).click();
  await page.getByLabel("Monotonic").check();
  await page.getByLabel("Hint").fill("Go up & to the <right>, it's easy.");
  await press("Create");
  await visitor.closeDialog();
}

async function openSet(level, topic) {
  await press("Practise", level);
  await page.getByLabel("Set", { exact: true }).fill("4711");
  await press(topic);
}

const openPage = (id) =>
  press("Learn", /^Contents/, new RegExp(`^\\d+\\s*${PAGES.find((other) => other.id === id).title}`));

async function addScene(title, note) {
  await press("Lecture", "Add the scene on show");
  await page.getByLabel("Title", { exact: true }).last().fill(title);
  if (note) await page.getByLabel("Note", { exact: true }).last().fill(note);
  await press("Close");
}

// Taking what the page writes.

const portable = (text) => text.replaceAll(visitor.server.url, SITE);

async function shared(way, ...boxes) {
  await press("Share", way);
  for (const box of boxes) await page.getByLabel(box).click();
  return copied();
}

async function copied() {
  const text = portable(await page.getByLabel("Text to copy").inputValue());
  await press("Close");
  return text;
}

const link = async (...boxes) => ({ link: await shared("Link", ...boxes) });
const snippet = async (way, ...boxes) => ({ markup: await shared(way, ...boxes) });
const state = async () => ({ markup: `${SCRIPT}<epg-lab></epg-lab>`, state: await lab.get("state") });

async function exported() {
  await press("Export");
  const file = String(await lab.download("EPG Lab document"));
  await press("Close");
  return { file };
}

async function storage() {
  await visitor.leave();
  return page.evaluate(() => ({ local: { ...localStorage }, session: { ...sessionStorage } }));
}

// The entries. A plan lists visits; `OPENING` is the one that has no move.

const entries = [];
const OPENING = { holds: 0 };
const to = (...move) => ({ move });
const undo = (...only) => ({ move: ["undo"], only });
const firing = (...move) => ({ move, fires: true });

function keep(name, thing, plan = [OPENING]) {
  console.log(`Made: ${name}`);
  entries.push({ name, thing, plan });
}

// Explore.

await begin(SUN);
await layers("Almost-dual", "Labelling");
await choose("Compare", /Algorithm 2\.1/);
await press("Tighten", "Coarse", "Pseudocode");
await page.getByLabel("Speed").selectOption("4");
await seek(3);
keep("a link from the middle of a run, with every setting", await link(), [OPENING, to("forward")]);
keep("an exported document from the middle of a run", await exported());
keep("the state in the middle of a run", await state());
keep("Share's element", await snippet("Element"));

await begin(SUN);
await layers("Almost-dual", "Alone");
await press("Tighten");
keep("a link to watch only, tightened, with a layer alone", await link("Watch only"));

await begin(`"é"-b-"it's"-d-"é", b-d`);
await algorithm(/Algorithm 2\.1/);
await seek(4);
keep("Share's figure, with its still picture", await snippet("Figure"), [OPENING, to("forward")]);
keep("Share's iframe", await snippet("Iframe"));
keep("Share's iframe as a figure", await snippet("Iframe", "As a figure"), [{}]);
keep("Share's element to watch only", await snippet("Element", "Watch only"));

await begin(SUN);
await press("Present", "Hide verdict", "Exit");
keep("a link with a hidden verdict", await link(), [OPENING, to("reveal")]);

await begin(SUN);
await lab.openReasons();
await page.locator(".reasons").getByRole("button").last().click();
keep("a link with an open explanation", await link());

await begin("a-b-c-d-e-a");
await seek(2);
await press("Present", "Graph");
await press("Menu");
const presented = await link();
keep("a link made while presenting the grid alone", presented);
keep("embed.html, which is given that link's fragment", { link: presented.link.replace("#", "embed.html#") });

// Proofs, and paths that need the search.

await begin(SUN);
await press("Why?");
await forward(2);
keep("a link to the proof for b", await link(), [OPENING, to("forward")]);
await press(/^b\s?m ≥/);
await forward(3);
keep("a link to the proof for bᵐ", await link());

await begin();
await lab.set({ example: "three-phases", step: 23 });
await press("Why a claw?");
await forward(1);
keep("a link to a proof that was followed from a step", await link());

await begin(PETERSEN);
await algorithm(/^Fewest bends/);
await seek(6);
keep("a link to the fewest bends of the Petersen graph", await link());
await press("Why?");
await forward(1);
keep("a link to a proof that needs the search", await link());

await begin("a-1-b, a-2-b, a-3-b, a-4-b");
await algorithm(/^Fewest.*monotonic/i);
keep("a document with the search's monotonic paths", await exported());

// The user's own paths.

await begin();
await press("Sandbox");
await lab.draw("1,1 4,1 4,4; 2,1 6,1; 4,5 4,2 7,2");
keep("a link to the sandbox", await link());

await begin();
await press("Practise", /^2\. /);
await lab.draw("0,1 3,1; 2,1 5,1");
keep("a link to a graded exercise that is begun", await link());

await begin("p-q-r-s-p");
await makeExercise("Homework <1>");
await lab.draw("1,1 3,1 3,3; 2,1 5,1");
keep("a link to an exercise of one's own that is begun", await link(), [OPENING, to("hint")]);
keep("Share's element for that exercise", await snippet("Element"));

await begin("p-q");
await makeExercise("One edge");
keep("Share's iframe for an exercise, and its message", await snippet("Iframe"), [
  OPENING,
  firing("draw", "1,1 3,1; 5,1 2,1"),
]);

await begin();
await openSet("Medium", /^Draw the paths/);
await press("Next in the set");
await lab.draw("1,2 4,2");
keep("a link to generated paths that are begun", await link(), [OPENING, to("next in set")]);
await openSet("Medium", /^Give the bend/);
await press("Share the set");
keep("a link to a set that asks for bend numbers", { link: await copied() }, [OPENING, to("next in set")]);
await openSet("Easy", /^Mark the obstruction/);
keep("a link to an obstruction to mark", await link());
await openSet("Hard", /^Build the almost-dual/);
keep("a document with an almost-dual to build", await exported());
await openSet("Easy", /^Mark the reduced/);
keep("Share's element for a reduced graph to mark", await snippet("Element"));

// The course.

await begin();
await openPage("intervals");
await lab.draw("0,3 2,3");
keep("a link to a page with paths to draw", await link());
await openPage("cycles");
await forward(1);
keep("a link to a page with a proof", await link());
await openPage("strips");
await forward(2);
keep("a link to a page with a run", await link());
await openPage("two-bends");
keep("a link to a page with steps to predict", await link());
await openPage("classification");
await lab.touch(await lab.edge("b", "c"));
await press("Add a triangle");
keep("a link to a page whose graph has been edited", await link());
await openPage("edge-or-claw");
await lab.draw("2,4 5,4; 3,4 4,4");
await press("Continue");
keep("a link to a page's second task, which has a scene of its own", await link());
await openPage("sun-claw");
await lab.draw("1,3 3,3; 6,3 4,3");
keep("a document with a page's second task, which goes on from the first", await exported());

// A lecture, and an autosave that holds it among all other kinds of document.

await begin(SUN);
await addScene("A still", NOTE);
await show("a-b-c-d-e-a, a-c");
await algorithm(/Algorithm 2\.1/);
await press("Pseudocode");
await seek(3);
await addScene("A range");
await press("Pseudocode");
await show("a-b-c-d-a");
await press("Why?");
await addScene("A proof", "Why one bend?");
await press("Close the proof");
await makeExercise("Homework");
await lab.draw("1,1 3,1 3,3");
await addScene("An exercise");
await press("Learn", /^Contents/, "Copy to my lecture: Cacti");
await page.getByLabel("Title of the lecture").fill("Week 3: “bends”");
await page.getByRole("group", { name: "Scene 2", exact: true }).getByLabel("Last step").fill("5");
await lab.keys("Tab");
await press("Link");
const lectureLink = portable(await page.getByLabel("Link to the lecture").inputValue());
const lectureFile = String(await lab.download("File"));
const onward = JSON.parse(lectureFile)
  .scenes.slice(1)
  .map(() => to("next scene"));
keep("a lecture's link", { link: lectureLink }, [{}, ...onward]);
keep("a lecture's file", { file: lectureFile }, [{}, ...onward]);

await press("Close");
await openPage("intervals");
await lab.draw("0,3 2,3");
await press("Explore", "Sandbox");
await lab.draw("1,1 4,1; 2,1 6,1 6,3");
await press("Clear");
await lab.draw("1,2 3,2 3,5");
await press("Back to the graph", "Clear");
await lab.click(await lab.spot(0.5, 0.5));
await press("Clear", "Edit as text");
await page.getByLabel("The graph as text").fill("u-v-w-x-u, u-w");
await pause(1000);
await press("Close the drawer");
await algorithm(/Algorithm 2\.1/);
await layers("Labelling");
await press("Tighten");
await seek(4);
const saved = await storage();
// Only the tab's own entry is the last state of the work; the others hold drawings that were replaced on the way.
const own = JSON.parse(saved.local[saved.session["epg-lab:tab"]]);
assert.deepEqual([own.documents.length, own.cleared.length], [5, 3]);
function inMode(mode) {
  const sought = own.documents.find((document) => (document.mode ?? "explore") === mode && !document.scenes);
  return { holds: documentsIn(saved).findIndex((document) => isDeepStrictEqual(document, sought)) };
}
keep("an autosave with every kind of document, and cleared drawings", saved, [
  inMode("explore"),
  ...Array(4).fill(undo("graph")),
  { ...to("sandbox"), ...inMode("sandbox") },
  ...Array(2).fill(undo("graph", "paths")),
  { ...to("learn"), ...inMode("tour") },
  { ...to("exercise", "Homework"), ...inMode("exercise") },
  to("first scene"),
  ...onward,
]);

await visitor.open({ file: lectureFile });
await press("Next scene");
keep("an autosave with the lecture in front", await storage(), [to("first scene"), to("next scene")]);

await begin("old-work");
await show("newer-piece-of-work");
keep("two autosaves, seen from a new tab", { local: (await storage()).local }, [{}, to("oldest save")]);

// Progress.

await begin();
await press("Learn");
await lab.draw("5,5 5,3 7,3");
await openPage("larger-suns");
await press("5");
await openPage("almost-dual");
await press("Practise", /^1\. /);
await lab.draw(PATH);
await press("Next exercise", "This is impossible");
await lab.draw("0,1 2,1");
await press("Practise", /^Algorithm 2\.1/);
for (const answer of ["a", "c", "b", "d"]) {
  await press(new RegExp(`^\\(${answer}\\)`));
  if (await lab.button("Show me").count()) await press("Show me");
  await press("Next question");
}
await lab.pick("3");
await press("Next question", /^\(e\)/, "Finish");
await openSet("Medium", /^Draw the paths/);
await lab.draw("1,2 4,2 4,4");
await openSet("Medium", /^Give the bend/);
// Guessing upwards gives both misses and a tick.
for (const numbers of ["00", "11", "12", "22"]) {
  if (!(await lab.button("Check").count())) break;
  for (const row of [0, 1]) await page.locator(".number-row").nth(row).getByText(numbers[row]).click();
  await press("Check");
}
const progress = await visitor.progressFile();
const standings = [
  to("practise"),
  to("exercise", "1. "),
  to("exercise", "2. "),
  to("exercise", "Draw the paths"),
  to("learn"),
  to("contents"),
];
const { local, session } = await storage();
keep("a file of progress", { progress }, standings);
keep("progress in storage, beside its autosave", { local, session }, [{}, ...standings]);
const alone = Object.entries(local).filter(([key]) => key.includes("progress"));
keep("progress in storage, after the saves were deleted", { local: Object.fromEntries(alone) }, standings);

// The element.

const embedded = (attributes) => ({ markup: `${SCRIPT}<epg-lab ${attributes}></epg-lab>` });

async function persist(name, attributes, work) {
  const thing = embedded(`persist="week-3" ${attributes}`);
  await visitor.open(thing);
  await work();
  keep(name, { ...thing, local: (await storage()).local });
}

await persist("persist with a free element", 'graph="a-b-c-d-a"', async () => {
  await lab.join("a", "c");
  await algorithm(/Algorithm 2\.1/);
  await layers("Almost-dual");
  await seek(3);
});
await persist("persist with an exercise", 'graph="a-b-c-d-a" mode="exercise" max-bends="2" monotonic', () =>
  lab.draw("1,1 3,1 3,3; 2,1 5,1"),
);
await persist("persist with a lesson", 'lesson="sun-claw"', () => lab.draw("1,3 3,3; 6,3 4,3"));

/** One element for each list of attributes, each in the place of the one before. */
function offer(name, first, ...others) {
  const later = others.map((attributes) => to("element", `<epg-lab ${attributes}></epg-lab>`));
  keep(name, embedded(first), [{}, ...later]);
}

offer("the lesson attribute", ...PAGES.map(({ id }) => `lesson="${id}"`));
offer(
  "the proof attribute",
  'example="s3" proof="b"',
  'example="s3" proof="bm" step="4"',
  'example="m1" proof="b" step="2"',
  `graph="${PETERSEN}" proof="b"`,
);
offer(
  "the steps and algorithm attributes",
  'example="five-cases" algorithm="outerplanar-b2m" steps="3-6"',
  'example="five-cases" algorithm="outerplanar-b2m" steps="3-6" step="4" mode="watch"',
  'example="five-cases" algorithm="best"',
  'graph="a-1-b, a-2-b, a-3-b" algorithm="treewidth2-b2m" step="8"',
  'graph="a-1-b, a-2-b, a-3-b" algorithm="staircases" step="4"',
);
offer(
  "the panels attribute",
  ...["graph", "grid", "grid steps", "graph grid steps"].map(
    (panels) => `graph="a-b-c-d-a" step="2" panels="${panels}"`,
  ),
);
offer(
  "figures",
  'mode="figure" graph="a-b, b-c, c-d, d-a"',
  'mode="figure" example="three-phases" steps="21-23" step="21"',
  'mode="figure" example="s3" proof="bm"',
  'mode="figure" example="s3" panels="grid"',
);

keep("epg-change and epg-step", embedded('graph="a-b-c-d-a" step="1"'), [
  firing("forward"),
  firing("property", ["step", 0]),
  firing("join", ["a", "c"]),
]);
keep("epg-solved with paths", embedded('graph="a-b-c" mode="exercise" max-bends="1" monotonic'), [
  firing("draw", "1,1 3,1"),
  firing("draw", "5,4 5,1 2,1; 5,5 5,3"),
]);
keep("epg-solved without paths", embedded('graph="a-b-c-d-a" mode="exercise" max-bends="0"'), [
  firing("impossible"),
]);

// Opening each thing afresh.

/** What is on show once it has stopped changing, as it may while a search runs out of sight. */
async function steadySight(only) {
  for (let before; ; await pause(500)) {
    const sight = await visitor.look(only);
    if (isDeepStrictEqual(sight, before) && page.workers().length === 0) return sight;
    before = sight;
  }
}

const lines = [];
for (const { name, thing, plan } of entries) {
  console.log(`Opening: ${name}`);
  await visitor.open(thing);
  const visits = [];
  for (const { move, holds, only, fires } of plan) {
    if (move) await visitor.move(move);
    const shows = await steadySight(only);
    assert.notEqual(holds, -1);
    visits.push({ move, holds, only, shows, fires: fires && (await visitor.heard()) });
  }
  assert.deepEqual(visitor.errors, []);
  lines.push(JSON.stringify({ name, thing, visits }));
}
await visitor.close();
writeFileSync(new URL(`${release}-page.json`, import.meta.url), `[\n${lines.join(",\n")}\n]\n`);
