// Trunk's post-build hook: turns the staged WebAssembly and bindings into the finished site.
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, declareTypes } from "./lib/bundle.mjs";
import { writeNotices } from "./lib/notices.mjs";
import { announce, main, root, runInstalled } from "./lib/run.mjs";

const staging = process.env.TRUNK_STAGING_DIR;
const release = process.env.TRUNK_PROFILE === "release";

/** The site's name for each binary of epg-wasm. */
const MODULES = { page: "epg-lab.wasm", library: "epg-library.wasm" };

/** Renames a module, and moves its generated bindings to build/, from where www/ imports them. */
function takeModule(binary, file) {
  const folder = join(root, "build");
  mkdirSync(folder, { recursive: true });
  const script = readFileSync(join(staging, `${binary}.js`), "utf8");
  writeFileSync(join(folder, `${binary}.js`), script.replaceAll(`${binary}_bg.wasm`, `./${file}`));
  copyFileSync(join(staging, `${binary}.d.ts`), join(folder, `${binary}.d.ts`));
  for (const extension of ["js", "d.ts"]) rmSync(join(staging, `${binary}.${extension}`));
  renameSync(join(staging, `${binary}_bg.wasm`), join(staging, file));
}

await main(async () => {
  for (const [binary, file] of Object.entries(MODULES)) {
    takeModule(binary, file);
    if (!release) continue;
    announce(`Optimising ${file}`);
    const path = join(staging, file);
    runInstalled("binaryen/bin/wasm-opt", [path, "-Oz", "--strip-debug", "--strip-producers", "-o", path]);
  }
  await bundle(staging, { minify: release });
  declareTypes(staging);
  writeNotices(staging);
});
