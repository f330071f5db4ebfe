// What a first visit to the site downloads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist, launch, serve } from "../tests/support/index.mjs";

export async function run({ report }) {
  const [browser, site] = await Promise.all([launch(), serve(dist)]);
  try {
    const page = await browser.newPage();
    await page.goto(site.url, { waitUntil: "networkidle" });
    await page.evaluate(() => document.querySelector("epg-lab").ready);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
  // A headless browser does not ask for the icon.
  const names = new Set([...site.requests.map((path) => path.slice(1) || "index.html"), "icon.svg"]);
  const sizes = [...names].map((name) => [
    name,
    gzipSync(readFileSync(join(dist, name)), { level: 9 }).length / 1000,
  ]);
  report({
    what: "first load, gzipped",
    value: sizes.reduce((sum, [, size]) => sum + size, 0),
    target: 500,
    unit: "KB",
    note: sizes.map(([name, size]) => `${name} ${size.toFixed(1)}`).join(", "),
  });
}
