// System packages, on Debian and its relatives.
import { announce, outputOf, run, Stop } from "./run.mjs";

export const isDebian = () => outputOf("dpkg", ["--version"]) !== null;

export const isRoot = () => process.getuid?.() === 0;

/** Installs missing packages as root. Anyone else is told the command, and the `alternative` to it. */
export function ensureDebianPackages(names, alternative) {
  const installed = (name) => outputOf("dpkg-query", ["-Wf", `\${db:Status-Status}`, name]) === "installed";
  if (names.every(installed)) return;
  const install = ["install", "--yes", "--no-install-recommends", ...names];
  if (!isRoot()) {
    throw new Stop(
      `Run one of these, then try again:\n  ${alternative}\n  sudo apt-get ${install.join(" ")}`,
    );
  }
  announce(`Installing ${names.join(", ")}`);
  run("apt-get", ["update"]);
  run("apt-get", install);
}
