/** The current desk as a document and as a link. */
import { guard, wasm } from "../engine/index.ts";
import { linkFragment } from "../engine/on-demand.ts";
import { siteUrl } from "../engine/standalone.ts";
import { type Stored, toDocument } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";

/** The algorithm on show is named even if nobody chose it, since the step counts along its run. */
export function currentDocument(lab: Lab): Stored {
  return { ...toDocument(lab.desk, lab.mode), algorithm: lab.facts.main.method };
}

export function documentText(stored: Stored): string {
  return guard(() => wasm.writeDocument(stored)).trim();
}

/** A link to a page of the site that opens on the document; `null` where there is no site. Await `loadLibrary` first. */
export function linkTo(page: string, stored: Stored): string | null {
  const url = siteUrl(page);
  return url && `${url}#${linkFragment(stored)}`;
}
