/** The site's other files, and the one-file page. */
import { selfContained } from "./assets.ts";
import { download } from "./download.ts";

/** The place for the document in shell/embed.html, which comes before the page's script. */
const DOCUMENT_SLOT = /(<!--document-->).*?(<!--\/document-->)/s;

/** The self-contained page as it was loaded, taken before any element has changed it. */
const pristine = selfContained ? `<!doctype html>\n${document.documentElement.outerHTML}` : null;

/** The address of a file beside the script, or null in a downloaded page, which has no site. */
export function siteUrl(file: string): string | null {
  const script = import.meta.url;
  const downloaded = selfContained && document.getElementById("epg-document") !== null;
  return downloaded || !/^https?:/.test(script) ? null : new URL(file, script).href;
}

/** One HTML file that holds the whole app and opens on this document. */
export async function standalonePage(documentJson: string): Promise<string> {
  const page = pristine ?? new TextDecoder().decode(await download(new URL("./embed.html", import.meta.url)));
  if (!DOCUMENT_SLOT.test(page)) throw new Error("The server sent another page in place of embed.html.");
  // In JSON, "<" occurs only in strings, where this escape means the same.
  const json = documentJson.replaceAll("<", "\\u003c");
  const holder = `<script type="application/json" id="epg-document">${json}</script>`;
  return page.replace(DOCUMENT_SLOT, (_, open: string, close: string) => open + holder + close);
}
