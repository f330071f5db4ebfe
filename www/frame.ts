/** The self-contained page: an iframe's target, or a downloaded file. It stores nothing. */
import { guard, wasm } from "./engine/index.ts";
import { app, linkedDocument, whenReady } from "./site/page.ts";

const framed = window.parent !== window;
const { act } = app;
act.setOwnsPage(!framed);

function openOwnDocument(): void {
  const inside = document.getElementById("epg-document")?.textContent;
  const stored = linkedDocument() ?? (inside ? guard(() => wasm.readDocument(inside)) : null);
  if (!stored) return;
  act.setConfined(framed && (stored.mode === "watch" || stored.mode === "exercise"));
  act.openAfresh(stored);
}

whenReady(() => {
  addEventListener("hashchange", () => act.attempt(openOwnDocument));
  openOwnDocument();
});

// A sandboxed frame cannot know its parent's origin, and the message holds nothing secret.
document.addEventListener("epg-solved", (event) => {
  if (framed && event instanceof CustomEvent)
    parent.postMessage({ type: "epg-solved", ...event.detail }, "*");
});
