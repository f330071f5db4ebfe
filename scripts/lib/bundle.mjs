// Bundles www/ into a folder that already holds the WebAssembly modules.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { compileCourse, indexOf, startEngine } from "../course/index.mjs";
import { root, runInstalled, Stop } from "./run.mjs";

/** Site generators import the element in Node, where it must do nothing. It has no imports or exports. */
const inBrowsersOnly = (script) => `if (typeof customElements !== "undefined") {\n${script}}\n`;

/** Writes the course, the scripts and the self-contained page. */
export async function bundle(folder, { minify }) {
  const others = await bundlePage(folder, { minify });
  for (const [file, make] of Object.entries(others)) writeFileSync(join(folder, file), await make());
}

/** Writes what index.html loads. Returns, for each of the other files, a function that makes its text. */
export async function bundlePage(folder, { minify }) {
  const course = compileCourse(await startEngine(join(folder, "epg-lab.wasm")));
  const pages = indexOf(course);
  const site = await compile("site.ts", { minify, pages });
  // A classic script, so that a page on another origin can load it with importScripts.
  const worker = await compile("engine/worker.ts", { minify, format: "iife" });
  writeFileSync(join(folder, "epg-course.json"), JSON.stringify(course));
  writeFileSync(join(folder, "site.js"), site);
  writeFileSync(join(folder, "epg-worker.js"), worker);

  const packed = (file) => gzipSync(readFileSync(join(folder, file)), { level: 9 }).toString("base64");
  const inlined = () => ({
    page: packed("epg-lab.wasm"),
    library: packed("epg-library.wasm"),
    course: packed("epg-course.json"),
    worker,
  });
  return {
    "api.js": () => compile("api/index.ts", { minify, pages }),
    "epg-lab.js": () => compile("element.ts", { minify, pages }).then(inBrowsersOnly),
    "embed.html": () => compile("frame.ts", { minify, pages, inlined: inlined() }).then(selfContainedPage),
  };
}

/** Writes the package's type declarations: those of www/api/, with the algorithms' ids from the bindings. */
export function declareTypes(folder) {
  const emitted = join(root, "build", "declarations");
  runInstalled("typescript/bin/tsc", ["--project", "www/api", "--outDir", emitted]);
  const [ids] = readFileSync(join(root, "build", "library.d.ts"), "utf8").match(/type Algorithm = [^;]+;/);
  mkdirSync(join(folder, "types"), { recursive: true });
  for (const file of ["index.d.ts", "types.d.ts", "element.d.ts", "react.d.ts"]) {
    const text = readFileSync(join(emitted, "api", file), "utf8");
    writeFileSync(
      join(folder, "types", file),
      text.replace(/^import type \{ Algorithm \} from .*library.*$/m, ids),
    );
  }
}

async function compile(entry, { minify, format = "esm", pages = [], inlined = null }) {
  const options = {
    absWorkingDir: root,
    entryPoints: [join("www", entry)],
    bundle: true,
    write: false,
    target: "es2022",
    format,
    minify,
    define: { INLINED: JSON.stringify(inlined), PAGES: JSON.stringify(pages) },
    plugins: [cssAsText(minify)],
    // The bindings' own loader mentions import.meta, but the worker is handed its module.
    logOverride: { "empty-import-meta": "silent" },
  };
  const { outputFiles } = await esbuild.build(options).catch(() => {
    throw new Stop(`Could not bundle www/${entry}.`);
  });
  return outputFiles[0].text;
}

/** Gives a script the text of a style sheet, with all that the sheet imports. */
function cssAsText(minify) {
  const load = async ({ path }) => {
    const options = { absWorkingDir: root, entryPoints: [path], bundle: true, write: false, minify };
    const { outputFiles, errors, warnings } = await esbuild
      .build({ ...options, logLevel: "silent" })
      .catch((failure) => failure);
    return { contents: outputFiles?.[0].text, loader: "text", errors, warnings };
  };
  return { name: "css-as-text", setup: (build) => build.onLoad({ filter: /\.css$/ }, load) };
}

function selfContainedPage(script) {
  const shell = (file) => readFileSync(join(root, "www", "shell", file), "utf8");
  const parts = {
    icon: encodeURIComponent(shell("icon.svg").trim()),
    style: shell("shell.css"),
    // esbuild escapes "</script". After "<!--", an HTML parser can also miss the real end of the script.
    script: script.replaceAll("<!--", "\\x3C!--"),
  };
  return shell("embed.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
}
