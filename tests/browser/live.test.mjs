// The watching and reloading of `npm run dev`, on a small site of its own.
import assert from "node:assert/strict";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import * as esbuild from "esbuild";
import { serveLive } from "../../scripts/lib/live.mjs";
import { Stop } from "../../scripts/lib/run.mjs";
import { dist, launch } from "../support/index.mjs";

const PAGE = '<!doctype html><script type="module" src="main.js"></script>';
const RELOAD_CODE = /EventSource|WebSocket/;
const LIMIT = { timeout: 120_000 };

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

const titled = (title) => `document.title = "${title}";`;

/** Serves a site made of one script, and opens it. Each build calls `meanwhile` before it ends. */
async function openSite(t, script) {
  const scratch = mkdtempSync(join(tmpdir(), "epg-live-"));
  const [folder, built, stamp] = ["www", "dist", "stamp"].map((name) => join(scratch, name));
  const save = (file, text) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  const site = { folder, built, stamp, save, meanwhile: () => {} };
  async function rebuild() {
    const options = {
      entryPoints: [join(folder, "main.ts")],
      bundle: true,
      outdir: built,
      logLevel: "silent",
    };
    await esbuild.build(options).catch(({ message }) => Promise.reject(new Stop(message)));
    writeFileSync(join(built, "index.html"), PAGE);
    site.meanwhile();
    return true;
  }
  const printed = t.mock.method(console, "error", () => {}).mock;
  site.nextError = () => new Promise((resolve) => printed.mockImplementation(resolve));
  save("main.ts", script);
  const server = await serveLive(built, { sources: { folder, files: [stamp] }, rebuild });
  site.page = await browser.newPage();
  t.after(async () => {
    await site.page.close();
    await server.close();
    rmSync(scratch, { recursive: true });
  });
  await site.page.goto(server.url, { waitUntil: "commit" });
  site.shows = (title) => site.page.waitForFunction((title) => document.title === title, title);
  return site;
}

test("an open page follows a save, a replaced file, and a file in a new folder", LIMIT, async (t) => {
  const { folder, built, save, shows } = await openSite(t, titled("first"));
  await shows("first");
  save("main.ts", titled("saved"));
  await shows("saved");
  save("new/part.ts", titled("added"));
  save("draft", 'import "./new/part.ts";');
  renameSync(join(folder, "draft"), join(folder, "main.ts"));
  await shows("added");
  save("new/part.ts", titled("edited"));
  await shows("edited");
  assert.equal(readFileSync(join(built, "index.html"), "utf8"), PAGE);
});

test("a syntax error is printed, even in the first build, and the next save recovers", LIMIT, async (t) => {
  const { page, save, shows, nextError } = await openSite(t, "const = ;");
  await page.getByText("The first build is not finished").waitFor();
  save("main.ts", titled("sound"));
  await shows("sound");
  const error = nextError();
  save("main.ts", "let (");
  assert.match(await error, /main\.ts:1:/);
  await page.reload();
  await shows("sound");
  save("main.ts", titled("mended"));
  await shows("mended");
});

test("a stamp outside the folder starts a build, and a save during that is not lost", LIMIT, async (t) => {
  const site = await openSite(t, titled("first"));
  await site.shows("first");
  site.meanwhile = () => site.save("main.ts", titled("meanwhile"));
  writeFileSync(site.stamp, "1");
  await site.shows("meanwhile");
});

test("the built site holds no code that reloads", () => {
  const files = readdirSync(dist).filter((file) => /\.(html|js)$/.test(file));
  assert.ok(files.includes("index.html"));
  for (const file of files) assert.ok(!RELOAD_CODE.test(readFileSync(join(dist, file), "utf8")), file);
});
