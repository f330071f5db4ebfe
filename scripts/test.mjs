// npm test [-- STAGE...]
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "./lib/build.mjs";
import { findChromium } from "./lib/chromium.mjs";
import { ensureDebianPackages, isDebian, isRoot } from "./lib/debian.mjs";
import { announce, main, outputOf, root, run, runInstalled, Stop } from "./lib/run.mjs";
import { ensureNodePackages, ensureRust } from "./lib/setup.mjs";

function ensureComponent(component, subcommand) {
  if (outputOf("cargo", [subcommand, "--version"]) === null) run("rustup", ["component", "add", component]);
}

async function ensureChromium() {
  if (await findChromium()) return;
  if (isDebian() && isRoot()) return ensureDebianPackages(["chromium", "fonts-dejavu-core"]);
  announce("No Chromium is installed, and CHROMIUM names none; downloading Playwright's");
  runInstalled("playwright-core/cli.js", ["install", "--no-shell", "chromium"]);
}

function nodeTests(folder) {
  const names = readdirSync(join(root, "tests", folder)).filter((name) => name.endsWith(".test.mjs"));
  run(process.execPath, [
    "--test",
    "--test-reporter=spec",
    ...names.map((name) => join("tests", folder, name)),
  ]);
}

/** In the order that they run. Those after `build` use what it made. */
const STAGES = {
  lint() {
    ensureComponent("rustfmt", "fmt");
    ensureComponent("clippy", "clippy");
    run("cargo", ["fmt", "--all", "--check"]);
    runInstalled("@biomejs/biome/bin/biome", ["check", "--error-on-warnings"]);
    nodeTests("structure");
    run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
  },
  rust: () => run("cargo", ["test", "--locked", "--workspace"]),
  build,
  types: () => runInstalled("typescript/bin/tsc", []),
  state: () => nodeTests("state"),
  api: () => nodeTests("api"),
  async browser() {
    await ensureChromium();
    nodeTests("browser");
  },
  async package() {
    await ensureChromium();
    nodeTests("package");
  },
};

await main(async () => {
  const all = Object.keys(STAGES);
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown) throw new Stop(`There is no stage "${unknown}". The stages are: ${all.join(", ")}.`);
  ensureRust();
  ensureNodePackages();
  const stages = all.filter((name) => chosen.length === 0 || chosen.includes(name));
  for (const name of stages) {
    announce(`Stage: ${name}`);
    await STAGES[name]();
  }
  announce(`Passed: ${stages.join(", ")}`);
});
