// What a release of the page stored or offered still opens whole, and shows what it showed then.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { documentsIn, Visitor } from "../released/page.mjs";
import { dist } from "../support/index.mjs";

const FOLDER = new URL("../released/", import.meta.url);
const RECORDS = readdirSync(FOLDER).filter((name) => name.endsWith("-page.json"));
assert.ok(RECORDS.length > 0);

let visitor;
before(async () => {
  visitor = await Visitor.start(dist);
});
after(() => visitor?.close());

/** `value` without the keys that have been added since `recorded`, at any depth. */
function known(value, recorded) {
  if (typeof value !== "object" || typeof recorded !== "object" || !value || !recorded) return value;
  if (Array.isArray(value)) return value.map((item, index) => known(item, recorded[index]));
  return Object.fromEntries(Object.keys(recorded).map((key) => [key, known(value[key], recorded[key])]));
}

function assertKeeps(what, value, recorded) {
  assert.deepEqual({ [what]: known(value, recorded) }, { [what]: recorded });
}

/** 6c6efaf stored the open pseudocode of a lecture's scene, but did not show it. */
function uncorrected(look) {
  const { pseudocode: _, ...rest } = look;
  return look.scene ? rest : look;
}

/** Tries again for a while, since a search may be running out of sight, or a message be on its way. */
async function soon(check) {
  for (const deadline = Date.now() + 10_000; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

for (const record of RECORDS) {
  for (const { name, thing, visits } of JSON.parse(readFileSync(new URL(record, FOLDER)))) {
    test(`${record.split("-")[0]}: ${name}`, async () => {
      const documents = documentsIn(thing);
      const lab = await visitor.open(thing);
      for (const [index, { move, holds, only, shows, fires }] of visits.entries()) {
        if (move) await visitor.move(move);
        const when = `visit ${index + 1}, ${move?.join(" ") ?? "the opening"}`;
        await soon(async () => {
          assert.deepEqual({ [when]: uncorrected(await visitor.look(only)) }, { [when]: shows });
          if (holds !== undefined) assertKeeps(`state at ${when}`, await lab.get("state"), documents[holds]);
          if (fires) assertKeeps(`events at ${when}`, await visitor.heard(), fires);
        });
        if (fires && !fires["epg-solved"]) assert.equal((await visitor.heard())["epg-solved"], undefined);
      }

      // `state` gives neither the whole lecture nor the progress, but their files do.
      const scene = visits.find(({ shows }) => shows.scene)?.shows.scene;
      if (scene) {
        // An older save may hold the beginnings of the same lecture.
        const lecture = documents.find(({ scenes }) => scene.endsWith(` of ${scenes?.length}`));
        assertKeeps("the lecture", JSON.parse(await visitor.lectureFile()), lecture);
      }
      const progress = documents.find(({ format }) => format === "epg-lab-progress");
      if (progress && visits.some(({ shows }) => shows.standings)) {
        const { ticks, attempts } = JSON.parse(await visitor.progressFile());
        const lost = progress.ticks.filter((tick) => !ticks.includes(tick));
        assertKeeps("the progress", { lost, attempts }, { lost: [], attempts: progress.attempts });
      }
      assert.deepEqual(visitor.errors, []);
    });
  }
}
