// Puts Trunk's WebAssembly modules and their bindings where the site and its scripts look for them.
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

/** The site's name for each binary of epg-wasm. */
export const MODULES = { page: "epg-lab.wasm", library: "epg-library.wasm" };

/** Renames the modules in a folder, and moves their generated bindings to build/, from where www/ imports them. */
export function takeModules(folder) {
  const bindings = join(root, "build");
  mkdirSync(bindings, { recursive: true });
  for (const [binary, file] of Object.entries(MODULES)) {
    const script = readFileSync(join(folder, `${binary}.js`), "utf8");
    writeFileSync(join(bindings, `${binary}.js`), script.replaceAll(`${binary}_bg.wasm`, `./${file}`));
    copyFileSync(join(folder, `${binary}.d.ts`), join(bindings, `${binary}.d.ts`));
    for (const extension of ["js", "d.ts"]) rmSync(join(folder, `${binary}.${extension}`));
    renameSync(join(folder, `${binary}_bg.wasm`), join(folder, file));
  }
}
