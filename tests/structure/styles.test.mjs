// A style sheet outside the layers would beat them all, and one that is not imported would do nothing.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/run.mjs";

test("index.css imports each style sheet once, into a layer that it declares, and holds no rule", () => {
  const folder = join(root, "www", "styles");
  const text = readFileSync(join(folder, "index.css"), "utf8").replace(/\/\*.*?\*\//gs, "");
  const [order, ...imports] = text.trim().split(/\s*\n\s*/);
  const layers = /^@layer (.+);$/.exec(order)[1].split(", ");
  const imported = imports.map((line) => {
    const [, file, layer] = /^@import "\.\/(.+)" layer\((.+)\);$/.exec(line) ?? [];
    assert.ok(layers.includes(layer), `This is no import into a declared layer: ${line}`);
    return file;
  });
  const files = readdirSync(folder).filter((file) => file.endsWith(".css") && file !== "index.css");
  assert.deepEqual(imported.sort(), files.sort());
});
