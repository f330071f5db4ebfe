// A lecturer's course page that embeds the built site.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { dist, launch, root, serve } from "./index.mjs";

/** K₂,₄. No theorem gives it paths, so "b = 1" shows that the search has run in its worker. */
export const NEEDS_SEARCH = "a-1-b, a-2-b, a-3-b, a-4-b";

/** Starts a browser for this file's tests, and returns the functions that open pages in it. */
export function coursePages() {
  let browser;
  before(async () => {
    browser = await launch();
  });
  after(() => browser?.close());

  /** A fresh page. Test `t` fails if the page throws or breaks its content security policy unexpectedly. */
  async function newPage(t, { expectViolations = false, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, ...options });
    const page = await context.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (!expectViolations && /Content Security Policy/.test(message.text())) errors.push(message.text());
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    return page;
  }

  /** Serves dist/ until test `t` ends. */
  async function newSite(t, options = {}) {
    const site = await serve(dist, { base: "/tools/epg/", ...options });
    t.after(site.close);
    return site;
  }

  /**
   * Opens a page with this body, in which LAB/ stands for the site's address, as it does in `csp`.
   * The page lies beside the site's files, or with `crossOrigin` on another site.
   * `script: false` leaves the script tag out; `site` and `context` are options for the server and the browser.
   */
  async function openCourse(
    t,
    body,
    { crossOrigin, script = true, csp, site: options, context, prepare } = {},
  ) {
    const files = { ...options?.files };
    const headers = {
      ...(crossOrigin && script && { "access-control-allow-origin": "*" }),
      ...options?.headers,
    };
    const site = await newSite(t, { ...options, files, headers });
    const policy = csp ? `<meta http-equiv="Content-Security-Policy" content="${csp}">` : "";
    const tag = script ? '<script type="module" src="LAB/epg-lab.js"></script>' : "";
    const html = `<!doctype html><meta charset="utf-8">${policy}<meta name="viewport" content="width=device-width">`;
    files["course.html"] = `${html}${tag}${body}`.replaceAll("LAB/", site.url);
    const host = crossOrigin ? (await newSite(t, { files })).url.replace("127.0.0.1", "localhost") : site.url;
    const page = await newPage(t, context);
    await prepare?.(page);
    await page.goto(`${host}course.html`);
    return { page, site };
  }

  return { newPage, newSite, openCourse };
}

/** Waits until every element in a page or frame shows its graph. */
export function allReady(frame) {
  return frame.evaluate(async () => {
    await customElements.whenDefined("epg-lab");
    await Promise.all([...document.querySelectorAll("epg-lab")].map((lab) => lab.ready));
  });
}

/** Waits until `read()` gives `expected`, and fails with the last value if it never does. */
export async function eventually(read, expected) {
  for (const deadline = Date.now() + 30_000; ; await pause(25)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Waits until the page has been laid out and painted a few times. */
export function frames(page, count = 4) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

/** The first code block of this language under a heading of docs/embedding.md, with LAB/ for the site. */
export function recipe(heading, language) {
  const [, section] = readFileSync(join(root, "docs/embedding.md"), "utf8").split(`# ${heading}\n`);
  const [, code] = section.split(`\`\`\`${language}\n`);
  return code.split("```")[0].replaceAll("https://example.org/epg/", "LAB/");
}

/** Waits for the bend number that is on show, such as "b = 1". */
export function showsBends(scope, text) {
  const shown = async () =>
    (await scope.locator('[data-verdict="bends"]').textContent()).replace(/\s+/g, " ").trim();
  return eventually(shown, text);
}
