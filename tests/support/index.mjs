// What the API, package and browser tests share.
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/lib/chromium.mjs";
import { root } from "../../scripts/lib/run.mjs";

export { serve } from "../../scripts/lib/serve.mjs";
export { root };

/** The built site. */
export const dist = join(root, "dist");

/** Starts the installed Chromium, headless. `args` are further command-line switches. */
export async function launch({ args = [] } = {}) {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error("No Chromium was found. Install one, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...args] });
}
