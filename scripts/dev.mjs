// npm run dev [-- --port N]
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { setUpTrunk } from "./lib/build.mjs";
import { Bundler } from "./lib/bundler.mjs";
import { takeModules } from "./lib/modules.mjs";
import { announce, main, root, Stop } from "./lib/run.mjs";
import { serverOn } from "./lib/serve.mjs";

const { values } = parseArgs({ options: { port: { type: "string" } } });

const scratch = join(tmpdir(), `epg-lab-dev-${randomUUID()}`);
const folder = join(scratch, "site");

/** Trunk's hook copies each good build to this folder, and then writes the time into the stamp. */
const handedOver = join(scratch, "latest");
const stamp = `${handedOver}.done`;

/** The rest of www/ is bundled without Trunk. */
const FOR_TRUNK = ["crates", "Cargo.toml", "index.html", "www/shell"];

/** Resolves if Trunk stops by itself. */
async function watchRust(env) {
  const args = ["watch", "--skip-version-check", `--dist=${join(scratch, "trunk")}`];
  // In a process group of its own, it can be stopped together with the compilers that it has started.
  const detached = process.platform !== "win32";
  const trunk = spawn("trunk", [...args, ...FOR_TRUNK.map((path) => `--watch=${path}`)], {
    cwd: root,
    env: { ...env, EPG_LAB_HAND_OVER: handedOver },
    detached,
    stdio: ["ignore", 2, 2],
  });
  const stop = () => process.kill(detached ? -trunk.pid : trunk.pid);
  await once(trunk, "spawn");
  process.prependOnceListener("exit", stop);
  await once(trunk, "exit");
  process.off("exit", stop);
}

const bundler = new Bundler();

async function rebuild() {
  if (!existsSync(stamp)) return false;
  const started = performance.now();
  bundler.useEngine(readFileSync(stamp, "utf8"));
  // This is done each time, since another build may have written its bindings to build/ meanwhile.
  cpSync(handedOver, folder, { recursive: true });
  takeModules(folder);
  await bundler.writePage(folder);
  console.log(`Bundled in ${Math.round(performance.now() - started)} ms`);
  return true;
}

await main(async () => {
  const serve = serverOn(values.port);
  const env = setUpTrunk();
  // This needs the npm packages, which the set-up has installed.
  const { serveLive } = await import("./lib/live.mjs");
  const sources = { folder: join(root, "www"), files: [stamp] };
  const site = await serveLive(folder, { sources, rebuild, otherwise: (file) => bundler.make(file), serve });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
  process.on("exit", () => {
    bundler.stop();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  });
  announce(`EPG Lab will be at ${site.url} (Ctrl+C stops it). The first build takes a few minutes.`);
  await watchRust(env);
  await site.close();
  bundler.stop();
  throw new Stop("Trunk has stopped.");
});
