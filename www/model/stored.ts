/** The stored document, which links, files and the autosave all hold. */
import { guard, type Document as Stored, wasm } from "../engine/index.ts";
import { linkFragment } from "../engine/on-demand.ts";
import { siteUrl } from "../engine/standalone.ts";
import type { Mode } from "./settings.ts";

export type { Stored };

export const DEFAULT_GOAL: NonNullable<Stored["exercise"]> = { maxBends: 1, monotonic: false, hint: "" };

export function modeOf({ mode = "explore", paths }: Stored): Mode {
  if (mode !== "explore" && mode !== "watch") return mode;
  return paths ? "sandbox" : "explore";
}

export function documentText(stored: Stored): string {
  return guard(() => wasm.writeDocument(stored)).trim();
}

/** A link to a page of the site that opens on the document; `null` where there is no site. Await `loadLibrary` first. */
export function linkTo(page: string, stored: Stored): string | null {
  const url = siteUrl(page);
  return url && `${url}#${linkFragment(stored)}`;
}
