// npm start [-- --dev] [-- --port N]
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./lib/build.mjs";
import { main, root, Stop } from "./lib/run.mjs";
import { serve } from "./lib/serve.mjs";

const { values } = parseArgs({ options: { dev: { type: "boolean" }, port: { type: "string" } } });

await main(async () => {
  const port = Number(values.port ?? 8080);
  if (!Number.isInteger(port) || port < 0 || port > 65535) throw new Stop(`"${values.port}" is not a port.`);
  build(values);
  const dist = join(root, "dist");
  const { url } = await serve(dist, { port }).catch((error) => {
    if (values.port) throw new Stop(`Could not serve on port ${port}: ${error.message}`);
    return serve(dist);
  });
  console.log(`\nEPG Lab is at ${url} (Ctrl+C stops it)`);
});
