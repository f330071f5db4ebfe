/** A link to the current state, and the three ways to put it in a course page. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { copyText, saveFile } from "../actions/files.ts";
import { currentDocument, documentText, linkTo } from "../actions/share.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { siteUrl, standalonePage } from "../engine/standalone.ts";
import type { Stored } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { button, type Content, checkbox, choice } from "../views/parts.ts";
import { makeExercise } from "./make-exercise.ts";

const WAYS = [
  ["link", "Link"],
  ["element", "Element"],
  ["iframe", "Iframe"],
  ["file", "Offline file"],
] as const;
type Way = (typeof WAYS)[number][0];

const ABOUT: Record<Way, string> = {
  link: "The link holds the drawing, the paths, the mode, the algorithm and the step. Nothing goes to a server.",
  element: "For pages where you can add a script. The script may be on another site.",
  iframe: "For Moodle, Canvas and other pages that strip scripts.",
  file: "One HTML file with this graph inside. It needs no network, even for the exact search.",
};

/** Escapes text for an attribute in single quotes, which leaves JSON readable. */
const escaped = (text: string) => text.replace(/[&<>']/g, (character) => `&#${character.charCodeAt(0)};`);

const isConfining = ({ mode }: Stored) => mode === "watch" || mode === "exercise";

function attributesOf(stored: Stored): Record<string, string> {
  const graph = documentText(stored);
  return isConfining(stored) && stored.mode ? { mode: stored.mode, graph } : { graph };
}

function textOf(way: Way, stored: Stored): string | null {
  if (way === "link") return linkTo("./", stored);
  const script = siteUrl("epg-lab.js");
  if (!script || way === "file") return null;
  if (way === "iframe") {
    return `<iframe src='${escaped(linkTo("embed.html", stored) ?? "")}'
  title="EPG Lab" width="100%" height="620" sandbox="allow-scripts allow-downloads" allow="fullscreen"></iframe>`;
  }
  const attributes = Object.entries(attributesOf(stored)).map(
    ([name, value]) => `${name}='${escaped(value)}'`,
  );
  return `<script type="module" src='${escaped(script)}'></script>\n<epg-lab ${attributes.join(" ")}></epg-lab>`;
}

function previewOf(way: Way, stored: Stored): Content {
  if (way === "link") return nothing;
  const source = way === "iframe" && linkTo("embed.html", stored);
  if (source) {
    return html`<div class="preview live"><iframe title="Preview" sandbox="allow-scripts" src=${source}></iframe></div>`;
  }
  const element = document.createElement("epg-lab");
  for (const [name, value] of Object.entries(attributesOf(stored))) element.setAttribute(name, value);
  return html`<div class="preview live" inert>${element}</div>`;
}

function offer(lab: Lab, way: Way, stored: Stored): TemplateResult {
  if (way === "file") {
    const save = async () =>
      saveFile("epg-lab.html", await standalonePage(documentText(stored)), "text/html");
    return html`<div class="actions">${button(lab, "Download", save, { class: "primary" })}</div>`;
  }
  const text = textOf(way, stored);
  if (!text)
    return html`<p class="warn">This copy of EPG Lab is on no web site, so only the offline file can be made.</p>`;
  const copy = () => copyText(text).then(() => lab.notify("info", "Copied."));
  return html`<div class="copy">
    <textarea readonly rows="3" aria-label="Text to copy" .value=${text}
      @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
    ${button(lab, "Copy", copy, { class: "primary" })}
  </div>`;
}

export async function showShare(lab: Lab): Promise<void> {
  lab.player.pause();
  await loadLibrary();
  const state = { way: "link" as Way, locked: false };
  const current = currentDocument(lab);
  const lockable = current.mode === "explore";
  const body = () => {
    const stored: Stored = lockable && state.locked ? { ...current, mode: "watch" } : current;
    return html`<p>${ABOUT[state.way]}</p>${offer(lab, state.way, stored)}${previewOf(state.way, stored)}`;
  };
  lab.setDialog({
    title: "Share and embed",
    kind: "share",
    content: () => html`<div class="row">
        ${choice(lab, "Way to share", WAYS, state.way, (way) => Object.assign(state, { way }))}
        ${lockable ? checkbox(lab, "Watch only", state.locked, (locked) => Object.assign(state, { locked })) : nothing}
        ${lab.work.goal ? nothing : button(lab, "Make it an exercise", () => makeExercise(lab), { class: "tinted" })}
      </div>
      ${memo([state.way, state.locked], body)}`,
  });
}
