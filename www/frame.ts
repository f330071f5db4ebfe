/** The self-contained page: an iframe's target, or a downloaded file. It stores nothing. */
import { inMode, readStored } from "./model/stored.ts";
import { app, linkedDocument, whenReady } from "./site/page.ts";
import { reportSize } from "./site/size.ts";

const framed = window.parent !== window;
const isFigure = new URLSearchParams(location.search).get("mode") === "figure";
const { act } = app;
act.setRole("ownsPage", !framed);
if (isFigure) document.querySelector("epg-lab")?.setAttribute("mode", "figure");

function openOwnDocument(): void {
  const inside = document.getElementById("epg-document")?.textContent;
  const stored = linkedDocument() ?? (inside ? readStored(inside) : null);
  if (!stored) return;
  act.setRole("confined", isFigure || (framed && (stored.mode === "watch" || stored.mode === "exercise")));
  act.openAfresh(isFigure ? { ...inMode(stored, "watch"), paths: undefined } : stored, "link");
}

whenReady(() => {
  if (framed) reportSize();
  addEventListener("hashchange", () => act.attempt(openOwnDocument));
  openOwnDocument();
});

// A sandboxed frame cannot know its parent's origin, and the message holds nothing secret.
document.addEventListener("epg-solved", (event) => {
  if (framed && event instanceof CustomEvent)
    parent.postMessage({ type: "epg-solved", ...event.detail }, "*");
});
