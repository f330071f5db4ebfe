/** A link to the current state, and the three ways to put it in a course page. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import { siteUrl, standalonePage } from "../engine/standalone.ts";
import { documentText, hasUnknownMode, inMode, linkTo, type Stored } from "../model/stored.ts";
import { button, type Content, checkbox, choice } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";
import { copyText, saveFile } from "./files.ts";

const WAYS = [
  ["link", "Link"],
  ["element", "Element"],
  ["iframe", "Iframe"],
  ["file", "Offline file"],
] as const;
type Way = (typeof WAYS)[number][0];

const ABOUT: Record<Way, string> = {
  link: "The link holds the drawing, the paths, the algorithm, the step and how the page is set, such as a hidden verdict. Nothing goes to a server.",
  element: "For pages where you can add a script. The script may be on another site.",
  iframe: "For Moodle, Canvas and other pages that strip scripts.",
  file: "One HTML file with this graph inside. It needs no network, even for the exact search.",
};

/** Escapes text for an attribute in single quotes, which leaves JSON readable. */
const escaped = (text: string) => text.replace(/[&<>']/g, (character) => `&#${character.charCodeAt(0)};`);

const isConfining = (stored: Stored) =>
  (stored.mode === "watch" || stored.mode === "exercise") && !hasUnknownMode(stored);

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

function offer(way: Way, stored: Stored, act: Can<"notify">): TemplateResult {
  if (way === "file") {
    const save = async () =>
      saveFile("epg-lab.html", await standalonePage(documentText(stored)), "text/html");
    return html`<div class="actions">${button("Download", save, { class: "primary" })}</div>`;
  }
  const text = textOf(way, stored);
  if (!text)
    return html`<p class="warn">This copy of EPG Lab is on no web site, so only the offline file can be made.</p>`;
  const copy = () => copyText(text).then(() => act.notify("info", "Copied."));
  return html`<div class="copy">
    <textarea readonly rows="3" aria-label="Text to copy" .value=${text}
      @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
    ${button("Copy", copy, { class: "primary" })}
  </div>`;
}

/** `current` is a copy of the document on show. The library must be loaded. */
export function shareDialog(current: Stored, act: Can<"notify" | "showExerciseMaker">): Dialog {
  let way: Way = "link";
  let locked = false;
  const setWay = (chosen: Way) => {
    way = chosen;
  };
  const setLocked = (checked: boolean) => {
    locked = checked;
  };
  const lockable = current.mode === "explore";
  const body = () => {
    const stored: Stored = lockable && locked ? inMode(current, "watch") : current;
    return html`<p>${ABOUT[way]}</p>${offer(way, stored, act)}${previewOf(way, stored)}`;
  };
  return {
    title: "Share and embed",
    kind: "share",
    content: () => html`<div class="row">
        ${choice("Way to share", WAYS, way, setWay)}
        ${lockable ? checkbox("Watch only", locked, setLocked) : nothing}
        ${current.exercise ? nothing : button("Make it an exercise", () => act.showExerciseMaker("shown"), { class: "tinted" })}
      </div>
      ${memo([way, locked], body)}`,
  };
}
