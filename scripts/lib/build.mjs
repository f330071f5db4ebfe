// The whole build: set-up, then Trunk, whose hook (after-trunk.mjs) adds the scripts.
import { homedir } from "node:os";
import { join } from "node:path";
import { announce, run } from "./run.mjs";
import { ensureBuildTools, ensureNodePackages, ensureRust } from "./setup.mjs";
import { ensureWasmTarget } from "./wasm-target.mjs";

/** Installs whatever is missing, and returns the environment to run Trunk in. */
export function setUpTrunk() {
  ensureRust();
  ensureNodePackages();
  const env = ensureWasmTarget(ensureBuildTools());
  // Trunk would bury a compiler's message under a backtrace of its own.
  env.RUST_LIB_BACKTRACE = "0";
  // Trunk refuses the usual NO_COLOR=1.
  if (env.NO_COLOR) env.NO_COLOR = "true";
  // Panic messages name source files; the builder's home folder stays out of them.
  const cargoHome = env.CARGO_HOME ?? join(homedir(), ".cargo");
  if (!env.RUSTFLAGS) env.CARGO_ENCODED_RUSTFLAGS ??= `--remap-path-prefix=${cargoHome}=cargo`;
  return env;
}

/** Builds dist/. A `dev` build is quick to make, and large. */
export function build({ dev = false } = {}) {
  const env = setUpTrunk();
  announce(dev ? "Building dist/ for development" : "Building dist/. The first time takes a few minutes.");
  run("trunk", ["build", "--skip-version-check", `--release=${!dev}`], { env, stdio: ["ignore", 2, 2] });
}
