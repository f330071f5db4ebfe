// The page's state, actions and stores in Node, on the real WebAssembly, with no browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { indexOf } from "../../scripts/course/index.mjs";
import { root } from "../../scripts/lib/run.mjs";

const dist = join(root, "dist");

const ENTRY = `
  export { solve, verify } from "./build/library.js";
  export { createLab } from "./www/actions/index.ts";
  export { exportSlice, shareSlice } from "./www/app/slices/dialogs.ts";
  export { readerOf } from "./www/app/slices/outside.ts";
  export { practiseSlice } from "./www/app/slices/practice.ts";
  export { chapters, loadCourse, taskDocument } from "./www/content/course.ts";
  export { exampleDocument } from "./www/content/examples.ts";
  export { loadEngine, wasm } from "./www/engine/index.ts";
  export { figureFile, linkFragment, loadLibrary } from "./www/engine/on-demand.ts";
  export { parseTyped } from "./www/model/graphs.ts";
  export { progressText, readProgress, workOf } from "./www/model/progress.ts";
  export { documentText, readStored } from "./www/model/stored.ts";
  export { afterSearching, arrivalAt, asLectureScene, withFacts } from "./www/state/lectures.ts";
  export { isEditable, showsCode } from "./www/state/queries.ts";
  export { markingOf, openQuestion } from "./www/state/tasks.ts";
  export { Autosave } from "./www/store/autosave.ts";
  export { Persist } from "./www/store/persist.ts";
  export { keepProgress } from "./www/store/progress.ts";`;

globalThis.fetch = async (url) => new Response(readFileSync(url));

/** Loads the page's code. Each of the `faults` is a file of www/, a text in it, and what to put in its place. */
export async function loadPage(...faults) {
  const plant = ({ path }) => {
    let contents = readFileSync(path, "utf8");
    for (const [, right, wrong] of faults.filter(([file]) =>
      path.replaceAll(sep, "/").endsWith(`www/${file}`),
    )) {
      assert.ok(contents.includes(right), `${path} has “${right}”`);
      contents = contents.replace(right, wrong);
    }
    return { contents, loader: "ts" };
  };
  const { outputFiles } = await esbuild.build({
    stdin: { contents: ENTRY, resolveDir: root },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    define: {
      INLINED: "null",
      PAGES: JSON.stringify(indexOf(JSON.parse(readFileSync(join(dist, "epg-course.json"))))),
      "import.meta.url": JSON.stringify(pathToFileURL(join(dist, "site.js")).href),
    },
    plugins: [{ name: "faults", setup: (build) => build.onLoad({ filter: /\.ts$/ }, plant) }],
  });
  const source = `${outputFiles[0].text}\n//# sourceURL=page.js`;
  const page = await import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
  await Promise.all([page.loadEngine(), page.loadLibrary(), page.loadCourse()]);
  return page;
}

/** A store in memory. Its writers hear of each other only when `deliver` is called. */
export class MemoryStore {
  texts = new Map();
  watchers = [];
  keys = () => [...this.texts.keys()];
  read = (key) => this.texts.get(key) ?? null;
  write = (key, text) => void this.texts.set(key, text);
  remove = (key) => void this.texts.delete(key);
  watch = (_, listener) => void this.watchers.push(listener);
  deliver = () => this.watchers.map((listener) => listener());
  copy = () => Object.assign(new MemoryStore(), { texts: new Map(this.texts) });
}

const reports = new Map();

/** All that the real search reports on a graph, its result last. */
function reportsOn(page, { vertices, edges }) {
  const key = JSON.stringify([vertices.length, edges]);
  if (!reports.has(key)) {
    const heard = [];
    const hear = (progress) => void (progress.improved && heard.push(progress));
    const result = page.solve(vertices.length, Uint32Array.from(edges.flat()), 60_000, hear);
    reports.set(key, [...heard, result]);
  }
  return structuredClone(reports.get(key));
}

export const searchAtOnce = (page) => async (graph) => reportsOn(page, graph).at(-1);

const settle = () => new Promise(setImmediate);

/** One element. Its searches report only when they are told to. */
export class Element {
  searches = [];

  constructor(page) {
    const search = (graph, { signal, onProgress }) =>
      this.isPatient === false
        ? searchAtOnce(page)(graph)
        : new Promise((resolve) => this.searches.push({ graph, signal, onProgress, resolve }));
    Object.assign(this, { page }, page.createLab(search));
    this.read = page.readerOf(this.lab);
  }

  /** The searches that have been neither stopped nor finished. */
  get running() {
    return this.searches.filter(({ signal, left }) => !signal.aborted && left?.length !== 0);
  }

  /** Lets the oldest running search make its next report. */
  async report() {
    const [search] = this.running;
    if (search) {
      search.left ??= reportsOn(this.page, search.graph);
      const next = search.left.shift();
      if (search.left.length > 0) search.onProgress(next);
      else search.resolve(next);
    }
    await settle();
  }

  async finishSearches() {
    await settle();
    while (this.running.length > 0) await this.report();
    return this;
  }

  /** The lecture as a Beamer document. */
  async deck() {
    this.isPatient = false;
    return this.act.makeDeck(null).finally(() => delete this.isPatient);
  }

  /** Opens typed edges in Explore. */
  type(text, fields = {}) {
    this.act.openOwn({ graph: this.page.parseTyped(text), ...fields });
  }

  draw(vertex, text) {
    const path = text.split(" ").map((point) => point.split(",").map(Number));
    this.act.previewPath(vertex, path);
    this.act.finishPath(vertex);
  }

  stepToEnd() {
    while (this.lab.step < Math.min(this.lab.facts.range[1], this.lab.facts.limit)) this.act.stepForward();
  }

  /** Answers each prediction: by oneself, or by asking to be shown. */
  predictAll(how = "by oneself") {
    for (this.act.goToQuestion(); !this.lab.facts.standing.done; this.act.goToQuestion()) {
      if (how === "shown") this.act.showMe();
      else this.act.reply(this.lab.facts.standing.question.solution);
    }
  }

  get ticks() {
    return [...this.lab.progress.ticks].sort();
  }

  get notice() {
    return this.lab.ui.notice?.lines.join(" ") ?? "";
  }

  get shown() {
    return {
      ...shownIn(this.lab.scene, this.lab.facts),
      activity: this.lab.activity.kind,
      index: this.lab.activity.index,
    };
  }
}

const plain = (spans) => spans?.map(({ text }) => text).join("");

/** What a person could tell of a scene by looking at it. */
export function shownIn(scene, facts) {
  const { main, second, pictured, standing, range, look, explanation, only, secret, covered } = facts;
  const { labels, edges, points } = scene.drawing;
  const { title, note, pseudocode, coarse, speed, tighten } = scene;
  return structuredClone({
    graph: { labels, edges, points },
    pictures: {
      method: main.method,
      paths: pictured.run.paths(),
      second: second?.run.paths(),
      look,
      only,
      tighten,
    },
    proof: plain(main.outline.proof?.title),
    sentence: plain(main.run.moment(look.step).card?.sentence),
    task: standing && [
      standing.done,
      standing.earned,
      standing.settled,
      plain(standing.ruling?.text),
      standing.draft,
    ],
    stack: scene.proofs.map(({ theorem }) => theorem),
    // The steps that closing each proof leads back to.
    wayBack: scene.proofs[0]?.fixed ? [] : [scene.run, ...scene.proofs].slice(0, -1).map(({ step }) => step),
    verdict: facts.summary.verdict.spoken,
    ...{ range, explanation, secret, covered, title, note, pseudocode, coarse, speed },
  });
}

/** A tab of the site, wired as www/site.ts wires it. */
export class Tab extends Element {
  constructor(page, shared = new MemoryStore(), { tab = new MemoryStore(), link } = {}) {
    super(page);
    const { act, read } = this;
    this.stores = { shared, tab };
    act.setRole("ownsPage", true);
    act.openAfresh(page.exampleDocument("three-phases"), "author");
    this.saveProgress = page.keepProgress(shared, read.progress, act);
    this.autosave = new page.Autosave(this.stores, "visit", read.saving, act, () => {});
    this.autosave.start(() => link && act.openAfresh(link, "link"), Boolean(link));
  }

  save() {
    this.saveProgress();
    this.autosave.flush();
    return this;
  }

  /** What this tab shows after a reload. The tab itself goes on as it was. */
  reloaded(link) {
    const { shared, tab } = this.save().stores;
    return new Tab(this.page, shared.copy(), { tab: tab.copy(), link });
  }

  /** Another tab of the same browser. */
  beside(link) {
    return new Tab(this.page, this.save().stores.shared, { link });
  }
}

export const PETERSEN = "1-2-3-4-5-1, 1-6, 2-7, 3-8, 4-9, 5-10, 6-8-10-7-9-6";
