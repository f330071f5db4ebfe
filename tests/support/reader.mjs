// Works on the pages of the course with a mouse or, on a phone, with a finger.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Lab, paths } from "./lab.mjs";

export class Reader extends Lab {
  constructor(page, byTouch = false) {
    super(page);
    this.byTouch = byTouch;
  }

  async push(name) {
    await (this.byTouch ? this.button(name).tap() : this.button(name).click());
    await this.settled();
  }

  async touch(point) {
    await (this.byTouch ? this.page.touchscreen.tap(...point) : this.page.mouse.click(...point));
    await this.settled();
  }

  /** Touches a vertex, or the middle of several. */
  async pick(...labels) {
    const points = await Promise.all(labels.map((label) => this.vertex(label)));
    await this.touch(
      [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length),
    );
  }

  async draw(text) {
    for (const path of paths(text)) {
      const points = await this.gridPoints(path);
      await (this.byTouch ? this.swipe(points) : this.drag(...points));
    }
  }

  /** Goes on to the page at this index, from the one before. */
  async turnTo(index) {
    if (index > 0) await this.push("Next page");
  }

  async isDone() {
    return (await this.count(".todo.done")) === 1;
  }

  async stepToEnd() {
    for (let presses = 0; !(await this.button("Step forward").getAttribute("aria-disabled")); presses++) {
      assert.ok(presses < 200, "the steps come to an end");
      await this.push("Step forward");
    }
  }

  /** Guesses the first choice of each question, and asks to be shown where that is wrong or there is none. */
  async predictToEnd() {
    const moves = this.page.locator(".predict-card").getByRole("button");
    const helpful = moves.filter({ hasText: /Next question|Finish|Show me/ });
    let presses = 0;
    for (; !(await this.isDone()); presses++) {
      assert.ok(presses < 60, "the questions come to an end");
      const move = ((await helpful.count()) ? helpful : moves).first();
      await (this.byTouch ? move.tap() : move.click());
      await this.settled();
    }
    assert.ok(presses > 4, "there were questions");
  }

  /** Saves a screenshot, if SCREENSHOTS names a folder. */
  async photograph(name) {
    const folder = process.env.SCREENSHOTS;
    if (folder)
      await this.page.screenshot({ path: join(folder, `${this.byTouch ? "phone" : "desk"}-${name}.png`) });
  }
}
