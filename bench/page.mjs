// From a real key or pointer event to the end of the frame that shows it, in Chromium at 1280×720.
import { dist, launch, serve } from "../tests/support/index.mjs";
import { DESKTOP, Lab } from "../tests/support/lab.mjs";

const FAMILIES = ["maximal", "maximal-m-free", "outerplanar", "cactus"];

const FRAME_MS = 1000 / 60;

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** Gives the page `frameEnd()`, the time when the frame in progress has been laid out and painted. */
function defineFrameEnd() {
  window.frameEnd = () =>
    new Promise((resolve) =>
      scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" }),
    );
}

/**
 * Times an event of this type up to the end of the next frame. Pointer moves are held back until a frame
 * begins, so they count from their delivery; all others from when the browser received them.
 */
async function timed(lab, type, act) {
  await lab.page.evaluate((type) => {
    window.timing = new Promise((resolve) => {
      const measure = ({ timeStamp }) => {
        const start = type === "pointermove" ? performance.now() : timeStamp;
        requestAnimationFrame(async () => resolve((await frameEnd()) - start));
      };
      addEventListener(type, measure, { capture: true, once: true });
    });
  }, type);
  await act();
  const time = await lab.page.evaluate(() => window.timing);
  await lab.settled();
  return time;
}

const timedKey = (lab, key) => timed(lab, "keydown", () => lab.keys(key));

async function openRandom(lab, family, order) {
  await lab.press("Examples");
  await lab.press("Families");
  await lab.page.locator("dialog select").selectOption(family);
  await lab.page.getByRole("spinbutton", { name: "Vertices" }).fill(String(order));
  await lab.page.getByRole("spinbutton", { name: "Seed" }).fill("1");
  await lab.press("Generate");
}

/** Joins a new vertex to an old one, deletes it again, and moves a vertex. */
async function edits(lab, rounds) {
  const times = [];
  await lab.page.locator(".graph .stage").focus();
  for (let round = 0; round < rounds; round++) {
    await lab.keys(...Array(round + 1).fill("]"));
    await lab.settled();
    await lab.page.keyboard.down("Shift");
    times.push(await timedKey(lab, "ArrowUp"));
    await lab.page.keyboard.up("Shift");
    times.push(await timedKey(lab, "a"), await timedKey(lab, "Delete"));
  }
  return times;
}

/** Drags the scrubber from end to end in this many moves. */
async function scrubbing(lab, moves) {
  const { mouse } = lab.page;
  const times = [];
  await mouse.move(...(await lab.within(".scrubber input", 0.01)));
  await mouse.down();
  for (let move = 1; move <= moves; move++) {
    const point = await lab.within(".scrubber input", move / moves);
    times.push(await timed(lab, "pointermove", () => mouse.move(...point)));
  }
  await mouse.up();
  return times;
}

/** The length of each frame while the player runs at four times its speed. */
async function playing(lab, ms) {
  await lab.page.getByLabel("Speed").selectOption("4");
  return lab.page.evaluate(async (ms) => {
    const element = document.querySelector("epg-lab");
    element.step = element.stepCount >> 1;
    element.play();
    let painted = false;
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...area) {
      painted = true;
      clearRect.apply(this, area);
    };
    const times = [];
    for (const end = performance.now() + ms; performance.now() < end; ) {
      const start = await new Promise(requestAnimationFrame);
      const finish = await frameEnd();
      // Frames in which nothing moves would flatter the figure.
      if (painted) times.push(finish - start);
      painted = false;
    }
    element.pause();
    CanvasRenderingContext2D.prototype.clearRect = clearRect;
    return times;
  }, ms);
}

/** Jumps to steps all over the run. */
async function jumps(lab, count) {
  const times = [];
  for (let jump = 1; jump <= count; jump++) {
    const point = await lab.within(".scrubber input", (jump * 0.618) % 1);
    times.push(await timed(lab, "pointerdown", () => lab.page.mouse.click(...point)));
  }
  return times;
}

export async function run({ report, scale }) {
  const server = await serve(dist);
  const browser = await launch();
  const many = (count) => Math.max(3, Math.round(count * scale));
  try {
    const lab = await Lab.open(await browser.newContext(DESKTOP), server.url);
    await lab.page.evaluate(defineFrameEnd);
    const presses = [];
    for (let press = 0; press < many(60); press++) presses.push(await timedKey(lab, "q"));
    const idle = percentile(presses, 0.95);
    console.log(`      a key that does nothing, 95th percentile: ${idle.toFixed(1)} ms`);
    const rows = [
      [
        "edit to repaint, 95th percentile",
        100,
        Math.floor(idle + FRAME_MS),
        0.95,
        (lab) => edits(lab, many(20)),
      ],
      ["edit to repaint, 95th percentile", 1000, 33, 0.95, (lab) => edits(lab, many(20))],
      ["playing, a frame, 95th percentile", 200, 16, 0.95, (lab) => playing(lab, many(4000))],
      ["scrubbing, a frame, 95th percentile", 200, 16, 0.95, (lab) => scrubbing(lab, many(120))],
      ["jump to any step, slowest", 1000, 100, 1, (lab) => jumps(lab, many(30))],
    ];
    for (const [what, order, target, share, measure] of rows) {
      const results = [];
      for (const family of FAMILIES) {
        await openRandom(lab, family, order);
        const times = await measure(lab);
        results.push({ family, value: percentile(times, share), median: percentile(times, 0.5) });
      }
      const note = results.map(
        ({ family, value, median }) => `${family} ${value.toFixed(0)} (median ${median.toFixed(0)})`,
      );
      const value = Math.max(...results.map((result) => result.value));
      report({ what: `${what}, ${order} vertices`, value, target, unit: "ms", note: note.join(", ") });
    }
  } finally {
    await browser.close();
    await server.close();
  }
}
