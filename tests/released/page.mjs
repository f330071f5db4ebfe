// Opens what a release of the page has stored, and reads what is on show. The recorder and the test share this.
//
// A record names neither a button nor a selector. When the page is laid out anew, `MOVES` and `read` follow it,
// and must go on giving the recorded values.
import { setTimeout as pause } from "node:timers/promises";
import { inflateRawSync } from "node:zlib";
import { launch, serve } from "../support/index.mjs";
import { DESKTOP, Lab, paths } from "../support/lab.mjs";

/** Stands for the site's address in a record. */
export const SITE = "LAB/";

/** A lecturer's page, which notes the element's events and a frame's messages. */
const hostPage = (markup) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<script>
  window.heard = [];
  for (const type of ["epg-change", "epg-step", "epg-solved"])
    document.addEventListener(type, ({ detail }) => heard.push([type, detail]));
  addEventListener("message", ({ data }) => data.type === "epg-solved" && heard.push(["message", data]));
</script>
${markup}`;

/** Runs in the page: what the element's public properties and the screen say. What is off or absent is left out. */
function read() {
  const element = document.querySelector("epg-lab");
  const all = (selector, scope = element.shadowRoot) =>
    [...scope.querySelectorAll(selector)].filter((node) => node.checkVisibility());
  const words = (node) => node?.textContent.replace(/\s+/g, " ").trim();
  const text = (selector) => words(all(selector)[0]);
  const texts = (selector) => all(selector).map(words);
  const has = (selector) => all(selector).length > 0;
  const isOn = (name) => texts("button[aria-pressed=true]").includes(name);
  const those = (flags) => Object.keys(flags).filter((name) => flags[name]);

  const { vertices, edges } = element.graph;
  const spot = ({ label, x, y }) => (x === undefined ? label : `${label}@${x},${y}`);

  /** Each path by its ends and bends, snapped to the grid's dots. A run's paths count from their lowest corner. */
  function pathsOn(grid) {
    const dots = grid.querySelector(".scene > g:nth-child(2) > .paper")?.getAttribute("d") ?? "";
    const marks = [...dots.matchAll(/M(\S+) ([\d.-]+)a(?:\S+ ){5}(\S+)/g)];
    const lines = (value) => [...new Set(marks.map(value))].sort((a, b) => a - b);
    const axes = [lines((mark) => Number(mark[1]) + mark[3] / 2), lines((mark) => Number(mark[2])).reverse()];
    const snap = (value, axis) => {
      const distances = axes[axis].map((line) => Math.abs(line - value));
      return distances.indexOf(Math.min(...distances));
    };
    const drawn = all(".scene .path", grid).map((node) => ({
      vertex: Number(node.dataset.of.split("-")[1]),
      points: node
        .getAttribute("d")
        .match(/[A-Z][^A-Z]+/g)
        .map((piece) => piece.slice(1).split(" ").slice(-2).map(Number).map(snap)),
    }));
    const least = (axis) => Math.min(...drawn.flatMap(({ points }) => points.map((point) => point[axis])));
    const [left, bottom] = grid.matches(".editing") ? [0, 0] : [least(0), least(1)];
    const written = ({ vertex, points }) =>
      `${vertex}: ${[...new Set(points.map(([x, y]) => `${x - left},${y - bottom}`))].join(" ")}`;
    return drawn
      .sort((a, b) => a.vertex - b.vertex)
      .map(written)
      .join("; ");
  }

  /** The limits that an exercise states, whatever its sentence is. */
  function goal(task) {
    if (!task) return undefined;
    const bends = /no bends?/.test(task) ? 0 : /(\d+) bends?/.exec(task)?.[1];
    return `${bends}${/monotonic/.test(task) ? " monotonic" : ""}`;
  }

  const standing = (tile) => {
    const mark = words(tile.querySelector(".standing"));
    return mark ? [`${words(tile.querySelector("b"))}: ${mark}`] : [];
  };
  const [slider] = all(".player input[type=range]");
  const speed = all(".player select")[0]?.value;
  const line = all(".code li").findIndex((item) => item.hasAttribute("aria-current"));

  const lists = has("dialog .chapters")
    ? {
        page: words(all("dialog .entry[aria-pressed=true] > span")[1]),
        ticks: all("dialog .entry:has(.good)").map((entry) => words(entry.children[1])),
      }
    : has(".practise") && {
        standings: all(".practise .tiles li").flatMap(standing),
        level: text(".practise [aria-label=Difficulty] [aria-pressed=true]"),
        set: all(".practise input")[0].value,
      };
  const sight = lists || {
    place: text("[aria-label=Place] [aria-pressed=true]"),
    presenting: has(".app.presenting"),
    panels: those({ graph: has(".panel.graph"), grid: has(".panel.grid"), side: has(".side") }).join(" "),
    editable: those({ graph: has(".panel.graph.editing"), grid: has(".panel.grid.editing") }).join(" "),
    graph: `${vertices.map(spot).join(" ")} | ${edges.map((edge) => edge.join("-")).join(" ")}`,
    step: element.step,
    stepCount: element.stepCount,
    range: slider && `${slider.min}-${slider.max}`,
    method: text(".method-picker"),
    compared: texts(".grid .heading:not(.proving) h2"),
    proof: text(".proving [aria-pressed=true]") ?? text(".proving h2"),
    paths: all(".panel.grid").map(pathsOn),
    sentence: text(".step-card:not(.idle) .sentence"),
    verdict: texts(".verdict .number").join(", "),
    layers: those({
      "almost-dual": has(".graph .scene .dual"),
      reduced: has(".graph .scene .reduced"),
      "nice-labelling": has(".graph .scene .nice"),
      alone: has(".graph .scene .dual, .graph .scene .reduced") && !has(".graph .scene .edge"),
    }),
    tighten: isOn("Tighten"),
    coarse: isOn("Coarse"),
    speed: speed !== "1" && speed,
    predicting: has(".predict-card"),
    pseudocode: has(".code") && `line ${line}`,
    explanation: text(".reasons [aria-pressed=true]"),
    heading: text(".side h3, .page h2"),
    task: has(".todo .label") && (text(".todo .label .quiet") ?? "1 of 1"),
    done: has(".todo.done, .outcome.good"),
    ticked: has(".page h2 .good, .exercise-heading .good"),
    misses: text(".exercise-heading small")?.match(/\d+/)[0],
    goal: goal(text(".side .task, .notes .todo > p")),
    question: has(".question .prompt") && (has(".number-row") ? "numbers" : "marks"),
    set: text(".set-line span"),
    hint: text(".side .aside"),
    lecture: text(".notes .series"),
    note: texts(".notes .prose p").join("\n\n"),
    scene: text(".notes .way [role=status]")?.match(/\d+ of \d+/)[0],
  };
  sight.notices = all(".notice.error, .notice.warning").map(words);
  const isSet = (value) => value === 0 || (Array.isArray(value) ? value.length > 0 : Boolean(value));
  return Object.fromEntries(Object.entries(sight).filter(([, value]) => isSet(value)));
}

const asFile = (text) => ({ name: "saved.json", mimeType: "application/json", buffer: Buffer.from(text) });

const literally = (text) => new RegExp(`^${text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")}`);

async function pressAll(lab, ...names) {
  for (const name of names) await lab.press(name);
}

/** What a record may ask for after the opening: each is a function of the page and of the move's argument. */
const MOVES = {
  explore: (lab) => lab.press("Explore"),
  sandbox: (lab) => pressAll(lab, "Explore", "Sandbox"),
  learn: (lab) => lab.press("Learn"),
  contents: (lab) => pressAll(lab, "Learn", /^Contents/),
  practise: (lab) => lab.press("Practise"),
  exercise: (lab, title) => pressAll(lab, "Practise", literally(title)),
  "next in set": (lab) => lab.press("Next in the set"),
  hint: (lab) => lab.press("Hint"),
  impossible: (lab) => lab.press("This is impossible"),
  draw: async (lab, text) => {
    for (const path of paths(text)) await lab.drawPath(path);
  },
  join: (lab, [u, v]) => lab.join(u, v),
  undo: (lab) => lab.press("Undo"),
  reveal: (lab) => lab.press("Reveal"),
  forward: (lab) => lab.press("Step forward"),
  "first scene": (lab) => pressAll(lab, "Lecture", "Show scene 1"),
  "next scene": (lab) => lab.press("Next scene"),
  "oldest save": async (lab) => {
    await lab.press("Open");
    await lab.page.locator(".saves li").last().getByRole("button").first().click();
  },
  /** Sets a property of the element. */
  property: (lab, [name, value]) =>
    lab.page
      .locator("epg-lab")
      .evaluate((element, [name, value]) => Reflect.set(element, name, value), [name, value]),
  /** Puts a new element in the place of the old one. */
  element: (lab, markup) =>
    lab.page
      .locator("epg-lab")
      .evaluate((element, markup) => Reflect.set(element, "outerHTML", markup), markup),
};

/** One tab on a built site. */
export class Visitor {
  static async start(folder) {
    const visitor = new Visitor();
    // The site is opened many times, which is quicker from the cache.
    const headers = { "cache-control": "max-age=3600" };
    visitor.server = await serve(folder, { base: "/courses/epg/", files: visitor.files, headers });
    visitor.browser = await launch();
    const context = await visitor.browser.newContext({
      ...DESKTOP,
      reducedMotion: "reduce",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    context.setDefaultTimeout(20_000);
    context.on("weberror", (error) => visitor.errors.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && visitor.errors.push(message.text()));
    visitor.lab = await Lab.open(context, visitor.server.url);
    visitor.page = visitor.lab.page;
    return visitor;
  }

  files = { "blank.html": hostPage("") };
  /** What the page has thrown or logged as an error since the last opening. */
  errors = [];

  async close() {
    await this.browser.close();
    await this.server.close();
  }

  /** Leaves the page, which makes it save. */
  async leave() {
    await this.page.goto(`${this.server.url}blank.html`);
  }

  /**
   * Opens a thing with nothing in storage but its own `local` and `session`. It has a `link`, or `markup` for a
   * lecturer's page, or else opens the site. There it may have a `file` to open, a file of `progress`, or a `state`.
   */
  async open({ link = SITE, markup, local = {}, session = {}, file, progress, state } = {}) {
    const { page, server } = this;
    await this.leave();
    await page.evaluate(
      ([local, session]) => {
        for (const [storage, entries] of [
          [localStorage, local],
          [sessionStorage, session],
        ]) {
          storage.clear();
          for (const [key, value] of Object.entries(entries)) storage.setItem(key, value);
        }
      },
      [local, session],
    );
    this.errors.length = 0;
    const host = `host-${Object.keys(this.files).length}.html`;
    if (markup) this.files[host] = hostPage(markup.replaceAll(SITE, server.url));
    await page.goto(markup ? server.url + host : link.replace(SITE, server.url));
    const lab = new Lab(markup?.startsWith("<iframe") ? page.mainFrame().childFrames()[0] : page);
    // A frame has no mouse of its own.
    lab.page.mouse ??= page.mouse;
    this.lab = lab;
    await this.rest();
    if (file) {
      await lab.press("Open");
      await page.getByLabel("A file").setInputFiles(asFile(file));
      await page.locator("dialog[open]").waitFor({ state: "detached" });
    }
    if (progress) {
      await pressAll(lab, "Practise", /your progress/);
      await page.getByLabel("Open a file").setInputFiles(asFile(progress));
      await page.locator(".notice").waitFor();
    }
    if (state) await MOVES.property(lab, ["state", state]);
    if (file || progress || state) await this.rest();
    return lab;
  }

  /** Waits until everything has been loaded, and any search has ended. */
  async rest() {
    const { lab } = this;
    await lab.settled();
    if (this.page.workers().length === 0 && !(await lab.count(".search progress"))) return;
    // A proof or a page of the course shows nothing of the search, so its worker is the only sign of it.
    for (const deadline = Date.now() + 20_000; this.page.workers().length > 0 && Date.now() < deadline; )
      await pause(25);
    await lab.page.locator(".search progress").first().waitFor({ state: "detached" });
    await lab.settled();
  }

  async closeDialog() {
    if (await this.lab.count("dialog[open]")) await this.lab.press("Close");
  }

  /** Makes a move, given as its name and perhaps an argument. */
  async move([name, argument]) {
    await this.closeDialog();
    await this.page.evaluate(() => window.heard?.splice(0));
    await MOVES[name](this.lab, argument);
    await this.rest();
  }

  /** What is on show; with `only`, just those fields of it. */
  async look(only) {
    const sight = await this.lab.page.evaluate(read);
    return Object.fromEntries(Object.entries(sight).filter(([key]) => only?.includes(key) ?? true));
  }

  /** The detail of the latest event of each type since the last move began. */
  async heard() {
    return Object.fromEntries(await this.page.evaluate(() => window.heard));
  }

  /** The text of the file that holds the user's lecture. */
  async lectureFile() {
    await this.closeDialog();
    await this.lab.press("Lecture");
    return String(await this.lab.download("File"));
  }

  /** The text of the file that holds the progress. */
  async progressFile() {
    await this.closeDialog();
    await pressAll(this.lab, "Practise", /your progress/);
    return String(await this.lab.download("Save to a file"));
  }
}

/** The documents and the progress in a thing, as the release wrote them. They are read without the product's help. */
export function documentsIn({ link, markup, file, progress, state, local = {} }) {
  const [, packed] = /#v1=([\w-]+)/.exec(link ?? markup ?? "") ?? [];
  const [, attribute] = /graph='(\{[^']*)'/.exec(markup ?? "") ?? [];
  const texts = [
    packed && inflateRawSync(Buffer.from(packed, "base64url")),
    attribute?.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
    file,
    progress,
    state && JSON.stringify(state),
    ...Object.values(local),
  ];
  return texts
    .flatMap((text) => (text ? [JSON.parse(text)] : []))
    .flatMap((value) => value.documents ?? [value]);
}
