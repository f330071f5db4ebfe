// A student who answers by mouse or by touch, and knows only what the public API tells about the graph.
import assert from "node:assert/strict";
import { analyse, init } from "epg-lab";
import { DESKTOP, PHONE } from "./lab.mjs";

await init();

export const DEVICES = [
  ["by mouse", DESKTOP],
  ["by touch on a phone", PHONE],
];

export class Student {
  constructor(lab, device = DESKTOP) {
    this.lab = lab;
    this.touches = device.hasTouch ?? false;
  }

  async press(...names) {
    for (const name of names) await this.hit(await this.lab.reach(name));
  }

  async hit(locator) {
    await (this.touches ? locator.tap() : locator.click());
    await this.lab.settled();
  }

  /** The middle of the vertices with these labels: one is a vertex, and more are a face. */
  async middleOf(labels) {
    const points = [];
    for (const label of labels) points.push(await this.lab.vertex(label));
    return [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  }

  /** Chooses vertices or faces, such as "a" or "a-b-c". */
  async choose(...names) {
    const { lab } = this;
    for (const name of names) {
      const point = await this.middleOf(name.split("-"));
      await (this.touches ? lab.page.touchscreen.tap(...point) : lab.page.mouse.click(...point));
      await lab.settled();
    }
  }

  async stroke(points) {
    await (this.touches ? this.lab.swipe(points) : this.lab.drag(...points));
  }

  /** The analysis of the graph on show, and the names of its vertices and faces. */
  async study() {
    const graph = await this.lab.get("graph");
    const analysis = analyse(graph);
    const labels = graph.vertices.map(({ label }) => label);
    const faces = analysis.almostDual.faces.map((face) => face.map((v) => labels[v]).join("-"));
    return { ...analysis, labels, faces };
  }

  /** Each is whole in the window, and none of it is scrolled out of sight. */
  async sees(...selectors) {
    for (const selector of selectors) {
      const seen = await this.lab.page
        .locator(selector)
        .first()
        .evaluate(
          (node) =>
            new Promise((resolve) =>
              new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(node),
            ),
        );
      assert.ok(seen > 0.98, `${selector} is ${Math.round(100 * seen)}% in sight`);
    }
  }
}
