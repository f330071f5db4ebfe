// The process behind a `Bundler`. It answers each request with a text or a fault.
import { bundlePage } from "./bundle.mjs";
import { Stop } from "./run.mjs";

let others = {};

async function answer({ folder, file }) {
  if (folder) others = await bundlePage(folder, { minify: false });
  return Object.hasOwn(others, file) ? others[file]() : null;
}

process.on("message", async (request) => {
  const reply = await answer(request).then(
    (text) => ({ text }),
    (error) => ({ fault: error instanceof Stop ? error.message : String(error.stack) }),
  );
  if (process.connected) process.send(reply);
});
