// A static file server on the loopback interface, for `npm start`, `npm run dev` and the tests.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";
import { Stop } from "./run.mjs";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves a folder. Resolves to `{ url, requests, close }`: its address, ending in "/", and the paths asked for.
 *
 * @param {string} folder
 * @param {object} [options]
 * @param {number} [options.port] by default a free one
 * @param {string} [options.base] the path that the folder appears under, such as "/course/lab/"
 * @param {Record<string, string | Buffer | null>} [options.files] served before the folder's; null is a 404
 * @param {Record<string, string | null>} [options.types] MIME types by extension; null sends none
 * @param {Record<string, string>} [options.headers] sent with every response
 * @param {Record<string, import("node:http").RequestListener>} [options.routes] answer their paths themselves
 * @param {(name: string) => Promise<string | null>} [options.otherwise] makes a file that the folder lacks
 */
export async function serve(folder, options = {}) {
  const {
    port = 0,
    base = "/",
    files = {},
    types = {},
    headers = {},
    routes = {},
    otherwise = () => null,
  } = options;
  const requests = [];

  async function find(address) {
    const path = decodeURIComponent(new URL(address, "http://localhost").pathname);
    requests.push(path);
    if (!path.startsWith(base)) return null;
    const name = path.slice(base.length) + (path.endsWith("/") ? "index.html" : "");
    const file = join(resolve(folder), name);
    if (!file.startsWith(resolve(folder) + sep)) return null;
    const body = Object.hasOwn(files, name) ? files[name] : await readFile(file).catch(() => otherwise(name));
    return body === null ? null : { body, type: { ...TYPES, ...types }[extname(name)] };
  }

  const server = createServer(async (request, response) => {
    if (Object.hasOwn(routes, request.url)) return routes[request.url](request, response);
    const found = await find(request.url).catch(() => null);
    const type = found?.type ? { "content-type": found.type } : {};
    response.writeHead(found ? 200 : 404, { "cache-control": "no-store", ...type, ...headers });
    response.end(found ? found.body : "Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");

  const close = async () => {
    server.close().closeAllConnections();
    await once(server, "close");
  };
  return { url: `http://127.0.0.1:${server.address().port}${base}`, requests, close };
}

/**
 * Checks the value of `--port`, and returns a function like {@link serve} that listens there.
 * Without a value, it takes 8080 or else any free port.
 */
export function serverOn(given) {
  const port = Number(given ?? 8080);
  if (!Number.isInteger(port) || port < 0 || port > 65535) throw new Stop(`"${given}" is not a port.`);
  return (folder, options) =>
    serve(folder, { ...options, port }).catch((error) => {
      if (given) throw new Stop(`Could not serve on port ${port}: ${error.message}`);
      return serve(folder, options);
    });
}
