// Running other programs.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says all that the user needs. */
export class Stop extends Error {}

/** Writes to standard error, which leaves the output of `npm pack --json` clean. */
export function announce(message) {
  console.error(`\n==> ${message}`);
}

/** Runs a program in the checkout, showing its output. Throws if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) throw new Stop(`Could not run ${program}: ${error.message}`);
  if (status !== 0) throw new Stop(`This failed: ${[program, ...args].join(" ")}`);
}

/** What a program prints, or null if it is missing or fails. */
export function outputOf(program, args, options = {}) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8", ...options });
  return status === 0 ? stdout.trim() : null;
}

/** The program and arguments that run npm. On Windows npm is a batch file, which needs a shell. */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) return [process.execPath, [script, ...args]];
  return process.platform === "win32" ? ["cmd", ["/c", "npm", ...args]] : ["npm", args];
}

/** Runs a Node program from node_modules. */
export function runInstalled(script, args) {
  run(process.execPath, [join(root, "node_modules", script), ...args]);
}

/** Runs a script's work, and turns a {@link Stop} into its message and a failing exit code. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
