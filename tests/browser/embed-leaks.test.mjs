import assert from "node:assert/strict";
import { test } from "node:test";
import { coursePages, eventually } from "../support/course.mjs";
import { randomMaximal } from "../support/graphs.mjs";

const { openCourse } = coursePages();

/** Too large to be settled before its element is removed: 58 vertices, and not outerplanar. */
const SLOW = randomMaximal(58);
SLOW.edges.push([56, 57], [50, 55]);

/** Runs in the page first: counts the workers that live, and keeps hold of the module's memory. */
function spy() {
  window.seen = { started: 0, alive: new Set(), elements: [] };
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

test("adding and removing the element 200 times leaks no workers, listeners, elements or memory", async (t) => {
  const { page } = await openCourse(t, "<body>", { prepare: (page) => page.addInitScript(spy) });
  const devTools = await page.context().newCDPSession(page);
  const census = async () => {
    await devTools.send("HeapProfiler.collectGarbage");
    const { jsEventListeners: listeners } = await devTools.send("Memory.getDOMCounters");
    const inPage = () => ({
      workers: seen.alive.size,
      elements: seen.elements.filter((ref) => ref.deref()).length,
    });
    return { listeners, running: page.workers().length, ...(await page.evaluate(inPage)) };
  };
  const memory = () => page.evaluate(() => seen.memory.buffer.byteLength);

  const empty = await census();
  await page.evaluate(addAndRemove, { times: 20, slow: SLOW });
  const warm = await memory();
  await page.evaluate(addAndRemove, { times: 180, slow: SLOW });
  assert.equal(await page.evaluate(() => seen.started), 10);
  assert.equal(await page.evaluate(() => seen.alive.size), 0);
  await eventually(census, empty);
  assert.ok(
    (await memory()) <= warm + 2 ** 18,
    `the module's memory grew from ${warm} to ${await memory()} bytes`,
  );
});
