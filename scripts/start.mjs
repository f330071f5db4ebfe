// npm start [-- --port N]
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./lib/build.mjs";
import { main, root } from "./lib/run.mjs";
import { serverOn } from "./lib/serve.mjs";

const { values } = parseArgs({ options: { port: { type: "string" } } });

await main(async () => {
  const serve = serverOn(values.port);
  build();
  const { url } = await serve(join(root, "dist"));
  console.log(`\nEPG Lab is at ${url} (Ctrl+C stops it)`);
});
