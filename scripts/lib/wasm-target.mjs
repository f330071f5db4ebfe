// Finds a way to compile Rust to WebAssembly.
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { ensureDebianPackages, isDebian } from "./debian.mjs";
import { announce, outputOf, Stop } from "./run.mjs";
import { cacheFolder, withOnPath } from "./setup.mjs";

const TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];

/**
 * Adds the WebAssembly target if it is missing. Where rustup cannot, Debian's Rust compiles the
 * standard library from source. Returns the environment for the WebAssembly build alone.
 */
export function ensureWasmTarget(env) {
  if (hasTarget()) return env;
  announce(`Adding the Rust target ${TARGET}`);
  outputOf("rustup", ["target", "add", TARGET], { timeout: 300_000 });
  if (hasTarget()) return env;
  if (!isDebian()) {
    throw new Stop(
      `Rust lacks the WebAssembly target. Add it, then try again:\n  rustup target add ${TARGET}`,
    );
  }
  announce("rustup could not add it; Debian's Rust will compile the standard library instead");
  ensureDebianPackages(DEBIAN_PACKAGES, `rustup target add ${TARGET}`);
  return {
    ...withOnPath(env, linkDebianRust()),
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker(),
  };
}

function hasTarget() {
  return existsSync(outputOf("rustc", ["--print", "target-libdir", "--target", TARGET]) ?? "");
}

/** A folder with only Debian's cargo and rustc, so that the rest of the PATH keeps its order. */
function linkDebianRust() {
  const folder = join(cacheFolder(), "debian-rust");
  mkdirSync(folder, { recursive: true });
  for (const program of ["cargo", "rustc"]) {
    rmSync(join(folder, program), { force: true });
    symlinkSync(join("/usr/bin", program), join(folder, program));
  }
  return folder;
}

/** Debian's Rust comes without a WebAssembly linker; rustup's has one. */
function linker() {
  const path = join(dirname(outputOf("rustc", ["--print", "target-libdir"])), "bin", "rust-lld");
  if (!existsSync(path)) throw new Stop("No rust-lld was found. Install Rust from https://rustup.rs");
  return path;
}
