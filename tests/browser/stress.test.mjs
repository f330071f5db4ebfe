import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/lab.mjs";

const site = useSite();

/** A seeded source of numbers from 0 to 1. */
function random(seed) {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
}

test("500 random edits, undos, mode switches and scrubs: all verifies, and undo restores the start", async (t) => {
  const lab = await site.visit(t);
  const { mouse } = lab.page;
  const start = await lab.get("graph");
  const next = random(Number(process.env.SEED ?? 7));
  const pick = (items) => items[Math.floor(next() * items.length)];

  /** The middle of a random one of the things that match, if any is there. */
  const anyOf = (selector) =>
    lab.page.locator(selector).evaluateAll((nodes, share) => {
      const box = nodes[Math.floor(share * nodes.length)]?.getBoundingClientRect();
      return box && [box.x + box.width / 2, box.y + box.height / 2];
    }, next());
  const anywhere = (panel) => lab.within(`${panel} .stage`, 0.05 + 0.9 * next(), 0.12 + 0.8 * next());
  const click = async (point) => point && mouse.click(...point);
  const drag = async (...points) => {
    if (points.includes(undefined)) return;
    await mouse.move(...points[0]);
    await mouse.down();
    for (const point of points.slice(1)) await mouse.move(...point);
    await mouse.up();
  };
  const pressAny = async (...names) => click(await anyOf(`button:text-is("${pick(names)}")`));
  const vertex = () => anyOf(".graph .vertex");

  const actions = [
    async () => click(await anywhere(".graph")),
    async () => drag(await vertex(), await anywhere(".graph")),
    async () => {
      await click(await vertex());
      await drag(await anyOf(".graph .pull rect"), await vertex());
    },
    async () => {
      await click(await vertex());
      await drag(await anyOf(".graph .pull rect"), await anywhere(".graph"));
      await lab.keys("Escape");
    },
    async () => {
      for (const end of [await vertex(), await vertex()]) await click(end);
    },
    async () => drag(await anyOf(".graph .edge"), await anywhere(".graph")),
    async () => {
      await click(await anyOf(".graph .vertex, .graph .edge"));
      await lab.keys(pick(["Delete", "Delete", "Delete", "4", "t", "Shift+ArrowUp"]), "Escape");
    },
    async () => drag(await anywhere(".grid"), await anywhere(".grid"), await anywhere(".grid")),
    () => lab.keys(pick(["Control+z", "Control+z", "Control+y"])),
    () => lab.keys("Control+z"),
    async () => {
      await pressAny("Explore", "Explore", "Explore", "Practise", "Learn");
      await click(await anyOf(".practise section:first-child .tiles button"));
    },
    () => pressAny("Tidy", "Triangulate", "Tighten", "Why?", "Pseudocode", "Text", "Next page"),
    async () => {
      await click(await anyOf(".panel .bar .picker"));
      await click(await anyOf("dialog[open] .content button:not([aria-disabled])"));
      await lab.keys("Escape");
    },
    async () => (await lab.count(".scrubber")) && click(await lab.within(".scrubber input", next())),
    async () => {
      await click(await anyOf(".player .picker"));
      await click(await anyOf("dialog[open] .menu button:not([aria-disabled])"));
      await lab.keys("Escape");
    },
  ];

  let [verified, away] = [0, 0];
  const graphs = new Set();
  for (let turn = 0; turn < 500; turn++) {
    await pick(actions)();
    const seen = await lab.page.locator(".app").evaluate((app) => ({
      faults: [...app.querySelectorAll(".notice.error, .placeholder, .figures .bad")].map(
        (node) => node.textContent,
      ),
      unchecked:
        app.querySelector(".player") &&
        app.querySelector(".grid .path") &&
        // A proof's paths are attempts that must fail.
        !app.querySelector(".proving") &&
        !app.querySelector(".figures .good"),
      verified: app.querySelectorAll(".figures .good").length,
      exploring: app.querySelector(".graph.editing") !== null,
      lost: app.querySelector(".grid .excuse") !== null,
      graph: String(app.getRootNode().host.graph.edges),
    }));
    assert.deepEqual([seen.faults, Boolean(seen.unchecked)], [[], false], `turn ${turn}`);
    verified += seen.verified;
    graphs.add(seen.graph);
    // Left alone, the walk would soon have no outerplanar graph and so no paths to verify.
    if (seen.lost) await lab.keys("Control+z");
    // And it would spend most turns where the graph cannot be edited.
    away = seen.exploring ? 0 : away + 1;
    if (away > 8) await pressAny("Explore");
  }
  assert.ok(verified > 100 && graphs.size > 50, `${verified} representations of ${graphs.size} graphs`);

  await lab.press("Explore");
  while ((await lab.button("Undo").getAttribute("aria-disabled")) === null) await lab.keys("Control+z");
  assert.deepEqual(await lab.get("graph"), start);
});

test("after a trap the page says so, restarts the module and keeps the drawing", async (t) => {
  // Has the module call a real `unreachable` instruction from inside, where it parses JSON.
  const prepare = (context) =>
    context.addInitScript(() => {
      const bytes = [
        0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0,
        11,
      ];
      const { f: trap } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes))).exports;
      const { parse } = JSON;
      JSON.parse = (text, ...rest) => {
        if (window.trapNext && String(text).includes('"offers"')) {
          window.trapNext = false;
          trap();
        }
        return parse(text, ...rest);
      };
    });
  const lab = await site.visit(t, { prepare });
  await lab.set({ graph: "a-b-c-d" });
  await lab.page.evaluate(() => Object.assign(window, { trapNext: true }) && null);
  await lab.join("a", "d");
  assert.match(await lab.text(".notice"), /restarted/);
  assert.deepEqual([await lab.verdict(), await lab.count(".grid .path")], [["b = 1", "bm = 1"], 4]);
  await lab.keys("Control+z");
  assert.deepEqual(await lab.edges(), ["a-b", "b-c", "c-d"]);
});
