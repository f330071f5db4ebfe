// Serves a site that is rebuilt when its sources change, and reloads the pages that show it.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { Stop } from "./run.mjs";
import { serve as serveAnywhere } from "./serve.mjs";

const EVENTS = "/live-reload";

const WAITING =
  "<!doctype html><title>EPG Lab</title><p>The first build is not finished. See the terminal.</p>";

/**
 * The server names its version on connecting too, so a page that has missed a change catches up.
 * A hidden tab lets go, since a browser keeps only six connections to a server.
 */
const withReload = (page, version) => `${page}<script type="module">
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("${EVENTS}");
    events.onmessage = ({ data }) => data !== "${version}" && location.reload();
  };
  document.addEventListener("visibilitychange", listen);
  listen();
</script>`;

/** The paths of the files and folders in a folder, at any depth. */
function contentsOf(folder) {
  const contents = { files: [], folders: [] };
  try {
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }))
      contents[entry.isDirectory() ? "folders" : "files"].push(join(entry.parentPath, entry.name));
  } catch (error) {
    // A folder may vanish while it is read, as when the branch changes. To fail would end the watching.
    if (error.code === "ENOENT" && existsSync(folder)) return contentsOf(folder);
    throw error;
  }
  return contents;
}

function versionOf(folder) {
  const hash = createHash("sha1");
  for (const file of contentsOf(folder).files.sort()) hash.update(readFileSync(file));
  return hash.digest("hex");
}

/**
 * Calls `changed` now, and whenever a source changes. esbuild does the watching, for a build
 * of nothing: calls never overlap, and a change during one call brings another.
 */
async function watch({ folder, files = [] }, changed) {
  const setup = (build) => {
    build.onResolve({ filter: /^/ }, ({ path }) => ({ path, namespace: "watch" }));
    build.onLoad({ filter: /^/ }, () => {
      const inside = contentsOf(folder);
      return {
        contents: "",
        watchFiles: [...files, ...inside.files],
        watchDirs: [folder, ...inside.folders],
      };
    });
    build.onEnd(changed);
  };
  const plugins = [{ name: "watch", setup }];
  const context = await esbuild.context({ entryPoints: ["sources"], write: false, plugins });
  await context.watch();
  return context;
}

/**
 * Resolves to `{ url, close }`. The script that reloads is added to index.html as it is sent, and is in no file.
 *
 * @param {string} folder
 * @param {object} options
 * @param {{ folder: string, files?: string[] }} options.sources what to watch; the files need not exist yet
 * @param {() => Promise<boolean>} options.rebuild writes `folder` and says whether it could; what it throws is printed
 * @param {(name: string) => Promise<string | null>} [options.otherwise] makes a file that the folder lacks
 * @param {typeof serveAnywhere} [options.serve]
 */
export async function serveLive(folder, { sources, rebuild, otherwise, serve = serveAnywhere }) {
  let version = "none";
  const files = { "index.html": withReload(WAITING, version) };
  const pages = new Set();
  const tell = (page) => page.write(`retry: 500\ndata: ${version}\n\n`);

  function listen(_, page) {
    page.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    pages.add(page.on("close", () => pages.delete(page)));
    tell(page);
  }

  async function update() {
    try {
      if (!(await rebuild())) return;
      version = versionOf(folder);
      files["index.html"] = withReload(readFileSync(join(folder, "index.html"), "utf8"), version);
      for (const page of pages) tell(page);
    } catch (error) {
      console.error(error instanceof Stop ? `\n${error.message}` : error);
    }
  }

  const server = await serve(folder, { files, otherwise, routes: { [EVENTS]: listen } });
  const watcher = await watch(sources, update);
  return { url: server.url, close: () => Promise.all([watcher.dispose(), server.close()]) };
}
