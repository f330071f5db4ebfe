/** Fetches one of the site's files. Rejects with a message for people. */
export async function download(url: URL): Promise<ArrayBuffer> {
  const problem = (reason: string, cause?: unknown) =>
    new Error(`The file ${url.href} could not be loaded: ${reason}.`, { cause });
  const unreachable = (cause: unknown): never => {
    throw problem(
      url.protocol === "file:"
        ? "browsers do not let a page read files beside it; use a web server, or the one-file download"
        : "the network is down, the server does not allow other origins (CORS), or this page's content security policy lacks it in connect-src",
      cause,
    );
  };
  const response = await fetch(url).catch(unreachable);
  if (!response.ok) throw problem(`the server answered ${response.status}`);
  return response.arrayBuffer().catch(unreachable);
}
