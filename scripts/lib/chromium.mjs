// Finds an installed Chromium, Chrome or Edge.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Chromium", "Google Chrome", "Microsoft Edge"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The browser's path: the CHROMIUM setting, an installed one, Playwright's own, or else null. */
export async function findChromium() {
  const { CHROMIUM, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROMIUM) return CHROMIUM;
  const windowsFolders = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(Boolean);
  const { chromium } = await import("playwright-core");
  const candidates = [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_APPS.flatMap((app) => windowsFolders.map((folder) => join(folder, app))),
    chromium.executablePath(),
  ];
  return candidates.find((path) => existsSync(path)) ?? null;
}
