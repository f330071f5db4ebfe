/** The self-contained page: an iframe's target, or a downloaded file. It stores nothing. */
import { openDocument } from "./actions/open.ts";
import { guard, wasm } from "./engine/index.ts";
import { lab, linkedDocument, whenReady } from "./site/page.ts";

const framed = window.parent !== window;
lab.ui.ownsPage = !framed;

function openOwnDocument(): void {
  const inside = document.getElementById("epg-document")?.textContent;
  const stored = linkedDocument() ?? (inside ? guard(() => wasm.readDocument(inside)) : null);
  if (!stored) return;
  lab.ui.confined = framed && (stored.mode === "watch" || stored.mode === "exercise");
  lab.desks.clear();
  openDocument(lab, stored);
}

whenReady(() => {
  addEventListener("hashchange", lab.on(openOwnDocument));
  openOwnDocument();
});

// A sandboxed frame cannot know its parent's origin, and the message holds nothing secret.
document.addEventListener("epg-solved", (event) => {
  if (framed && event instanceof CustomEvent)
    parent.postMessage({ type: "epg-solved", ...event.detail }, "*");
});
