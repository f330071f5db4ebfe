// Trunk's post-build hook: turns the staged WebAssembly and bindings into the finished site.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MODULES, takeModules } from "./lib/modules.mjs";
import { writeNotices } from "./lib/notices.mjs";
import { announce, main, runInstalled } from "./lib/run.mjs";
import { ensureNodePackages } from "./lib/setup.mjs";

const { EPG_LAB_HAND_OVER, TRUNK_PROFILE, TRUNK_STAGING_DIR: staging } = process.env;
const release = TRUNK_PROFILE === "release";

await main(async () => {
  // `npm run dev` bundles by itself, so that a mistake in a script cannot lose a build of the Rust.
  if (EPG_LAB_HAND_OVER) {
    cpSync(staging, EPG_LAB_HAND_OVER, { recursive: true });
    return writeFileSync(`${EPG_LAB_HAND_OVER}.done`, String(Date.now()));
  }
  // Someone may run Trunk in a fresh clone.
  ensureNodePackages();
  const { bundle, declareTypes } = await import("./lib/bundle.mjs");
  takeModules(staging);
  for (const file of release ? Object.values(MODULES) : []) {
    announce(`Optimising ${file}`);
    const path = join(staging, file);
    runInstalled("binaryen/bin/wasm-opt", [path, "-Oz", "--strip-debug", "--strip-producers", "-o", path]);
  }
  await bundle(staging, { minify: release });
  declareTypes(staging);
  writeNotices(staging);
});
