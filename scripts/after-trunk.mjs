// Trunk's post-build hook: turns the staged WebAssembly and bindings into the finished site.
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, declareTypes } from "./lib/bundle.mjs";
import { announce, main, root, runInstalled } from "./lib/run.mjs";

const staging = process.env.TRUNK_STAGING_DIR;
const release = process.env.TRUNK_PROFILE === "release";
const module = join(staging, "epg-lab.wasm");

/** Moves the generated bindings to build/, from where www/ imports them. */
function takeBindings() {
  const folder = join(root, "build");
  mkdirSync(folder, { recursive: true });
  const script = readFileSync(join(staging, "epg-wasm.js"), "utf8");
  writeFileSync(join(folder, "bindings.js"), script.replaceAll("epg-wasm_bg.wasm", "./epg-lab.wasm"));
  copyFileSync(join(staging, "epg-wasm.d.ts"), join(folder, "bindings.d.ts"));
  for (const file of ["epg-wasm.js", "epg-wasm.d.ts"]) rmSync(join(staging, file));
  renameSync(join(staging, "epg-wasm_bg.wasm"), module);
}

await main(async () => {
  takeBindings();
  if (release) {
    announce("Optimising the WebAssembly module");
    runInstalled("binaryen/bin/wasm-opt", [
      module,
      "-Os",
      "--strip-debug",
      "--strip-producers",
      "-o",
      module,
    ]);
  }
  await bundle(staging, { minify: release });
  declareTypes(staging);
});
