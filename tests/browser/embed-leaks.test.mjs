import assert from "node:assert/strict";
import { test } from "node:test";
import { coursePages, eventually } from "../support/course.mjs";
import { randomMaximal } from "../support/graphs.mjs";

const { openCourse } = coursePages();

/** Too large to be settled before its element is removed: 58 vertices, and not outerplanar. */
const SLOW = randomMaximal(58);
SLOW.edges.push([56, 57], [50, 55]);

/**
 * A browser may itself hold on to the element that it saw last: Chromium 148 keeps the last `<select>`, and so
 * all round it. That does not grow with the number of elements, whereas a leak does.
 */
const KEPT_BY_BROWSER = 2;

/** Runs in the page first: notes workers and whatever is listened to, and keeps hold of the module's memory. */
function spy() {
  window.seen = { started: 0, alive: new Set(), elements: [], targets: [] };
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (...args) {
    seen.targets.push(new WeakRef(this ?? window));
    addEventListener.apply(this, args);
  };
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      seen.started++;
      seen.alive.add(this);
    }
    terminate() {
      seen.alive.delete(this);
      super.terminate();
    }
  };
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    seen.memory = result.instance.exports.memory;
    return result;
  };
}

/** Runs in the page: removes elements while they load, play and, one time in twenty, search. */
async function addAndRemove({ times, slow }) {
  const frame = () => new Promise(requestAnimationFrame);
  for (let i = 0; i < times; i++) {
    const lab = document.createElement("epg-lab");
    const searching = i % 20 === 0;
    const started = seen.started;
    seen.elements.push(new WeakRef(lab));
    if (searching) lab.graph = slow;
    else lab.setAttribute("autoplay", "");
    document.body.append(lab);
    if (i % 4 !== 3) await lab.ready.then(frame);
    while (searching && seen.started === started) await frame();
    lab.remove();
  }
}

/** Runs in the console, which has `getEventListeners`: counts those on all that outlives an element. */
function listenersOutside() {
  const targets = new Set([window, document, ...seen.targets.flatMap((ref) => ref.deref() ?? [])]);
  const lasts = (target) => (target instanceof Node ? target.isConnected : !(target instanceof AbortSignal));
  return [...targets].filter(lasts).flatMap((target) => Object.values(getEventListeners(target)).flat())
    .length;
}

/** Opens a page and warms it up with 20 elements. `leaks` names the kinds of thing that are left behind. */
async function watchedPage(t) {
  const { page } = await openCourse(t, "<body>", { prepare: (page) => page.addInitScript(spy) });
  const devTools = await page.context().newCDPSession(page);
  const census = async () => {
    await devTools.send("HeapProfiler.collectGarbage");
    const { result, exceptionDetails } = await devTools.send("Runtime.evaluate", {
      expression: `(${listenersOutside})()`,
      includeCommandLineAPI: true,
    });
    assert.equal(exceptionDetails, undefined);
    const inPage = await page.evaluate(() => ({
      workers: seen.alive.size,
      elements: seen.elements.filter((ref) => ref.deref()).length,
      memory: seen.memory?.buffer.byteLength,
    }));
    return { ...inPage, listeners: result.value, running: page.workers().length };
  };
  const empty = await census();
  await page.evaluate(addAndRemove, { times: 20, slow: SLOW });
  const warm = await census();
  const leaks = async () => {
    const now = await census();
    const found = {
      elements: now.elements > KEPT_BY_BROWSER,
      listeners: now.listeners > empty.listeners,
      workers: now.workers > 0 || now.running > 0,
      memory: now.memory > warm.memory + 2 ** 18,
    };
    return Object.keys(found).filter((kind) => found[kind]);
  };
  return { page, leaks };
}

test("adding and removing the element 200 times leaks no workers, listeners, elements or memory", async (t) => {
  const { page, leaks } = await watchedPage(t);
  await page.evaluate(addAndRemove, { times: 180, slow: SLOW });
  assert.deepEqual(await page.evaluate(() => [seen.started, seen.alive.size]), [10, 0]);
  await eventually(leaks, []);
});

test("a browser that keeps the last select is not taken for a leak", async (t) => {
  const { page, leaks } = await watchedPage(t);
  await page.evaluate(() => {
    const keep = (changes) => {
      for (const lab of changes.flatMap(({ removedNodes }) => [...removedNodes]))
        window.lastSelect = lab.shadowRoot.querySelector("select") ?? window.lastSelect;
    };
    new MutationObserver(keep).observe(document.body, { childList: true });
  });
  await page.evaluate(addAndRemove, { times: 20, slow: SLOW });
  await eventually(leaks, []);
  assert.equal(await page.evaluate(() => lastSelect.getRootNode().host.localName), "epg-lab");
});

/** Each runs in the page, makes a leak, and gives the function that mends it. Memory cannot shrink, so it is last. */
const PLANTS = {
  // One element in twenty, as a leak in the search alone would keep.
  elements() {
    const kept = [];
    let count = 0;
    const observer = new MutationObserver((changes) => {
      for (const lab of changes.flatMap(({ addedNodes }) => [...addedNodes]))
        if (count++ % 20 === 0) kept.push(lab);
    });
    observer.observe(document.body, { childList: true });
    return () => {
      observer.disconnect();
      kept.length = 0;
    };
  },
  // A single one, which holds no element.
  listeners() {
    const [query, listener] = [matchMedia("print"), () => {}];
    query.addEventListener("change", listener);
    return () => query.removeEventListener("change", listener);
  },
  // A single one of the search's own, which is told to end and does not.
  workers() {
    const real = Object.getPrototypeOf(Worker.prototype);
    const { terminate } = real;
    let spared;
    real.terminate = function () {
      [spared, real.terminate] = [this, terminate];
      this.onerror = null;
    };
    return () => spared.terminate();
  },
  memory() {
    seen.memory.grow(16);
  },
};

test("that check catches a planted leak of each kind", async (t) => {
  const { page, leaks } = await watchedPage(t);
  for (const [kind, plant] of Object.entries(PLANTS)) {
    await eventually(leaks, []);
    const mend = await page.evaluateHandle(`({ ${plant} }).${kind}()`);
    await page.evaluate(addAndRemove, { times: kind === "elements" ? 60 : 2, slow: SLOW });
    await eventually(leaks, [kind]);
    for (let again = 0; again < 3; again++) assert.deepEqual(await leaks(), [kind]);
    await mend.evaluate((mend) => mend?.());
  }
});
