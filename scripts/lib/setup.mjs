// Installs what the build needs beyond Rust and Node. Each part does nothing once it is in place.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { announce, npmCommand, outputOf, root, run, Stop } from "./run.mjs";

const TRUNK_VERSION = "0.21.14";

/** The per-user folder for compiled tools, which every clone shares. */
export function cacheFolder() {
  const { EPG_LAB_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const caches = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  return EPG_LAB_CACHE || join(caches || join(homedir(), ".cache"), "epg-lab");
}

/** A copy of an environment with a folder at the front of its PATH, which Windows spells "Path". */
export function withOnPath(env, folder) {
  const name = Object.keys(env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  return { ...env, [name]: `${folder}${delimiter}${env[name] ?? ""}` };
}

const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** Installs the npm packages, unless the locked versions are there. */
export function ensureNodePackages() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const installed = (name) =>
    existsSync(join(root, "node_modules", name, "package.json")) &&
    JSON.parse(read("node_modules", name, "package.json")).version ===
      packages[`node_modules/${name}`].version;
  if (Object.keys(packages[""].devDependencies).every(installed)) return;
  announce("Installing the npm packages");
  // The last three undo settings that an enclosing `npm pack` or `npm install` passes down.
  const settings = ["--no-audit", "--no-fund", "--include=dev", "--no-dry-run", "--no-global"];
  run(...npmCommand(["ci", "--ignore-scripts", ...settings]), { stdio: ["ignore", 2, 2] });
}

/** Checks that Rust is installed and new enough. */
export function ensureRust() {
  const needed = read("Cargo.toml").match(/rust-version = "(.+)"/)[1];
  const found = outputOf("rustc", ["--version"])?.split(" ")[1];
  if (!found) throw new Stop("Rust is not installed, or not on the PATH. Get it from https://rustup.rs");
  if (found.localeCompare(needed, "en", { numeric: true }) < 0) {
    throw new Stop(`Rust ${needed} or later is needed, and this is ${found}. Run: rustup update`);
  }
}

/** Installs Trunk and wasm-bindgen, unless they are on the PATH. Returns an environment that finds them. */
export function ensureBuildTools() {
  const folder = join(cacheFolder(), "tools");
  const env = withOnPath(process.env, join(folder, "bin"));
  const bindgenVersion = read("Cargo.lock").match(/name = "wasm-bindgen"\s+version = "(.+)"/)[1];
  const tools = [
    ["trunk", TRUNK_VERSION, "trunk", ["--locked", "--no-default-features"]],
    ["wasm-bindgen", bindgenVersion, "wasm-bindgen-cli", ["--bin", "wasm-bindgen"]],
  ];
  for (const [program, version, crate, flags] of tools) {
    if (outputOf(program, ["--version"], { env })?.split(" ")[1] === version) continue;
    announce(`Compiling ${program} ${version} into ${folder}. This takes a few minutes, once.`);
    run("cargo", ["install", "--debug", "--force", "--root", folder, `${crate}@${version}`, ...flags], {
      env: { ...env, CARGO_PROFILE_DEV_DEBUG: "false" },
    });
  }
  return env;
}
