// Uses the page as a person would: by what is on screen, with real pointer and key events.
import assert from "node:assert/strict";
import { after, before } from "node:test";
import { dist, launch, serve } from "./index.mjs";

export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const EXAMPLES = "fig3 s3 s5 m1 m1-0 m1-2 three-phases m2 m3 mc-free cactus five-cases".split(" ");

/** The buttons that may be in a menu, and the menus that hold them on a wide page and on a smaller one. */
const MENUS = [
  [
    /^(Open|Edit as text|Export|Lecture|Examples|Share|Present|Help and keys|Hide verdict|Edit)$/,
    "File",
    "Menu",
  ],
  [/^(Almost-dual|Reduced|Labelling|Alone)$/, /^Layers/, "Tools"],
  [/^(Edit paths|Sandbox)$/, "Draw paths", "Tools"],
  [
    /^(Tidy|Triangulate|Clear|Tighten|Compare|Coarse|Predict|Pseudocode|Show \d bends?)$|choose the algorithm/,
    "Tools",
  ],
];

/** Starts a browser and the site for one test file. `visit` opens a page that fails its test on any error. */
export function useSite() {
  const site = {};
  before(async () => {
    site.server = await serve(dist, { base: "/courses/epg/" });
    site.browser = await launch();
  });
  after(async () => {
    await site.browser.close();
    await site.server.close();
  });
  site.visit = async (t, { path = "", prepare, ...options } = {}) => {
    const context = await site.browser.newContext({ ...DESKTOP, reducedMotion: "reduce", ...options });
    context.setDefaultTimeout(20_000);
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    await prepare?.(context);
    return Lab.open(context, site.server.url + path);
  };
  return site;
}

/** Runs in the page first: notes each stage of loading a module, which the page does on demand. */
function watchLoading() {
  window.loading = new Set();
  for (const [owner, name] of [
    [window, "fetch"],
    [Response.prototype, "arrayBuffer"],
    [WebAssembly, "instantiate"],
  ]) {
    const original = owner[name];
    owner[name] = function (...args) {
      const stage = original.apply(this, args).finally(() => loading.delete(stage));
      loading.add(stage);
      return stage;
    };
  }
}

export class Lab {
  static async open(context, url) {
    const lab = new Lab(await context.newPage());
    await lab.page.addInitScript(watchLoading);
    await lab.page.goto(url);
    await lab.settled();
    return lab;
  }

  constructor(page) {
    this.page = page;
  }

  async settled() {
    await this.page.evaluate(async () => {
      await customElements.whenDefined("epg-lab");
      await document.querySelector("epg-lab").ready;
      for (let calm = 0; calm < 3; calm = window.loading?.size ? 0 : calm + 1)
        await new Promise(requestAnimationFrame);
    });
  }

  /** A property of the element. */
  get(name) {
    return this.page.evaluate((name) => document.querySelector("epg-lab")[name], name);
  }

  /** The edges as sorted pairs of labels, such as "a-b". */
  async edges() {
    const { vertices, edges } = await this.get("graph");
    const name = (edge) =>
      edge
        .map((v) => vertices[v].label)
        .sort()
        .join("-");
    return edges.map(name).sort();
  }

  async set(attributes) {
    await this.page.evaluate((attributes) => {
      const element = document.querySelector("epg-lab");
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    }, attributes);
    await this.settled();
  }

  /** Collects the details of an event; returns a function that reads them. */
  async record(type) {
    const details = await this.page.evaluateHandle((type) => {
      const details = [];
      document.addEventListener(type, (event) => details.push(event.detail));
      return details;
    }, type);
    return () => details.jsonValue();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" }).first();
  }

  /** A button, after opening the menu that holds it if it is not on the page itself. */
  async reach(name) {
    const [, ...menus] = MENUS.find(([names]) => names.test(String(name))) ?? [];
    for (const menu of menus) {
      if (!(await this.button(name).count()) && (await this.button(menu).count()))
        await this.button(menu).click();
    }
    return this.button(name);
  }

  async press(name) {
    await (await this.reach(name)).click();
    await this.settled();
  }

  /** Opens the written reasons, by way of the proof that plays where there is a lower bound. */
  async openReasons() {
    await this.press("Why?");
    if (await this.count(".proving")) await this.press("More reasons");
  }

  /** Whether a switch is on. It leaves no menu open. */
  async isPressed(name) {
    const pressed = await (await this.reach(name)).getAttribute("aria-pressed");
    if (await this.count("dialog[open]")) await this.keys("Escape");
    return pressed === "true";
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Presses Tab until the focus is on something that matches. */
  async tabTo(selector) {
    for (let i = 0; i < 80; i++) {
      if (
        await this.page
          .locator(selector)
          .first()
          .evaluate((node) => node.matches(":focus"))
      )
        return;
      await this.page.keyboard.press("Tab");
    }
    assert.fail(`Tab never reaches ${selector}`);
  }

  async text(selector) {
    return (await this.page.locator(selector).first().textContent()).replace(/\s+/g, " ").trim();
  }

  count(selector) {
    return this.page.locator(selector).count();
  }

  async verdict() {
    return [await this.text("[data-verdict=bends]"), await this.text("[data-verdict=monotonic]")];
  }

  /** The point at these shares of an element's width and height. */
  async within(selector, x = 0.5, y = 0.5) {
    const box = await this.page.locator(selector).first().boundingBox();
    return [box.x + x * box.width, box.y + y * box.height];
  }

  spot(x, y) {
    return this.within(".graph .stage", x, y);
  }

  async vertex(label) {
    const index = (await this.get("graph")).vertices.findIndex((vertex) => vertex.label === label);
    return this.within(`.graph .vertex[data-of=vertex-${index}]`);
  }

  async edge(u, v) {
    const [[ax, ay], [bx, by]] = [await this.vertex(u), await this.vertex(v)];
    return [(ax + bx) / 2, (ay + by) / 2];
  }

  /** Points at a vertex, and gives the place of the handle that appears. */
  async handle(label) {
    await this.page.mouse.move(...(await this.vertex(label)));
    return this.within(".graph .pull rect");
  }

  /** Pulls an edge from one vertex to another. */
  async join(u, v) {
    await this.drag(await this.handle(u), await this.vertex(v));
  }

  /** Where points of the path editor's board are on screen, read off its dots. */
  gridPoints(points) {
    return this.page.locator(".grid .scene > g:nth-child(2) > .paper").evaluate((dots, points) => {
      const marks = [...dots.getAttribute("d").matchAll(/M(\S+) ([\d.-]+)a(?:\S+ ){5}(\S+)/g)];
      const lines = (value) => [...new Set(marks.map(value))].sort((a, b) => a - b);
      const columns = lines((mark) => Number(mark[1]) + mark[3] / 2);
      const rows = lines((mark) => Number(mark[2])).reverse();
      const at = (values, index) => values[0] + (index * (values.at(-1) - values[0])) / (values.length - 1);
      return points.map(([x, y]) => {
        const point = new DOMPoint(at(columns, x), at(rows, y)).matrixTransform(dots.getScreenCTM());
        return [point.x, point.y];
      });
    }, points);
  }

  async click(point, options) {
    await this.page.mouse.click(...point, options);
    await this.settled();
  }

  async drag(from, ...through) {
    const { mouse } = this.page;
    await mouse.move(...from);
    await mouse.down();
    for (const point of through) await mouse.move(...point, { steps: 5 });
    await mouse.up();
    await this.settled();
  }

  /** Moves fingers, each through its own list of points. */
  async swipe(...fingers) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    const send = (type, points) =>
      this.session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    await send(
      "touchStart",
      fingers.map((points) => points[0]),
    );
    for (let leg = 1; leg < fingers[0].length; leg++) {
      for (let share = 0.2; share < 1.1; share += 0.2) {
        const at = (points) => points[leg - 1].map((from, axis) => from + share * (points[leg][axis] - from));
        await send("touchMove", fingers.map(at));
      }
    }
    await send("touchEnd", []);
    await this.settled();
  }

  async drawPath(points) {
    await this.drag(...(await this.gridPoints(points)));
  }

  async download(buttonName) {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      // The page behind a dialog may have a button of the same name.
      this.page.getByRole("button", { name: buttonName, exact: true }).last().click(),
    ]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }
}

/** Reads `0,0 2,0; 1,0 1,2` as paths. */
export const paths = (text) =>
  text.split(";").map((path) =>
    path
      .trim()
      .split(" ")
      .map((point) => point.split(",").map(Number)),
  );
