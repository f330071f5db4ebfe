// npm run build [-- --dev | --scripts-only]
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./lib/build.mjs";
import { main, root, Stop } from "./lib/run.mjs";

const { values } = parseArgs({ options: { dev: { type: "boolean" }, "scripts-only": { type: "boolean" } } });

await main(async () => {
  if (!values["scripts-only"]) return build(values);
  const dist = join(root, "dist");
  if (!existsSync(join(dist, "epg-lab.wasm"))) throw new Stop("--scripts-only needs an earlier full build.");
  const { bundle } = await import("./lib/bundle.mjs");
  await bundle(dist, { minify: !values.dev });
});
