/** A link to the current state, and the ways to put it in a course page. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import { siteUrl, standalonePage } from "../engine/standalone.ts";
import { documentText, hasUnknownMode, inMode, linkTo, type Stored } from "../model/stored.ts";
import { button, type Content, checkbox, choice } from "../views/parts.ts";
import { copyField, copyText } from "./copy.ts";
import type { Dialog } from "./dialog.ts";
import { type ExportSlice, figureText, LARGEST_PREVIEW } from "./export.ts";
import { saveFile } from "./files.ts";

const WAYS = [
  ["figure", "Figure"],
  ["link", "Link"],
  ["element", "Element"],
  ["iframe", "Iframe"],
  ["file", "Offline file"],
] as const;
type Way = (typeof WAYS)[number][0];

const ABOUT: Record<Way, string> = {
  figure:
    "The pictures, a caption and a small player, for lecture notes and slides. The still picture is for readers without scripts.",
  link: "The link holds the drawing, the paths, the algorithm, the step and how the page is set, such as a hidden verdict. Nothing goes to a server.",
  element: "The whole app, for pages where you can add a script. The script may be on another site.",
  iframe: "For Moodle, Canvas and other pages that strip scripts.",
  file: "One HTML file with this graph inside. It needs no network, even for the exact search.",
};

/** Escapes text for an attribute in single quotes, which leaves JSON readable. */
const escaped = (text: string) => text.replace(/[&<>']/g, (character) => `&#${character.charCodeAt(0)};`);

const isConfining = (stored: Stored) =>
  (stored.mode === "watch" || stored.mode === "exercise") && !hasUnknownMode(stored);

/** What is to be shared. */
interface Offer {
  readonly way: Way;
  readonly stored: Stored;
  readonly asFigure: boolean;
  /** What readers without scripts see in a figure's place. */
  readonly still: string;
}

/** An SVG that fills its column, on one line so that Markdown leaves it whole. */
function stillOf(slice: ExportSlice): string {
  if (slice.drawing.ids.length > LARGEST_PREVIEW) return "";
  return figureText(slice, { parts: "both", blackAndWhite: false }, "svg")
    .replace(/ width="[^"]*" height="[^"]*"/, ' width="100%"')
    .replace(/\n */g, "");
}

const frameLink = ({ stored, asFigure }: Offer) =>
  linkTo(`embed.html${asFigure ? "?mode=figure" : ""}`, stored);

function attributesOf({ stored, asFigure }: Offer): Record<string, string> {
  const graph = documentText(stored);
  if (asFigure) return { mode: "figure", graph: JSON.stringify(JSON.parse(graph)) };
  return isConfining(stored) && stored.mode ? { mode: stored.mode, graph } : { graph };
}

function textOf(offer: Offer): string | null {
  const { way, stored, asFigure, still } = offer;
  if (way === "link") return linkTo("./", stored);
  const script = siteUrl("epg-lab.js");
  if (!script || way === "file") return null;
  if (way === "iframe") {
    const rest = asFigure
      ? 'height="420" sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"'
      : 'height="620" sandbox="allow-scripts allow-downloads" allow="fullscreen"';
    return `<iframe src='${escaped(frameLink(offer) ?? "")}'\n  title="EPG Lab" width="100%" ${rest}></iframe>`;
  }
  const attributes = Object.entries(attributesOf(offer)).map(
    ([name, value]) => `${name}='${escaped(value)}'`,
  );
  return `<script type="module" src='${escaped(script)}'></script>\n<epg-lab ${attributes.join(" ")}>${still}</epg-lab>`;
}

function previewOf(offer: Offer): Content {
  const { way, asFigure } = offer;
  const kind = asFigure ? "preview as-figure" : "preview live";
  if (way === "link") return nothing;
  const source = way === "iframe" && frameLink(offer);
  if (source) {
    return html`<div class=${kind}><iframe title="Preview" sandbox="allow-scripts" src=${source}></iframe></div>`;
  }
  const element = document.createElement("epg-lab");
  for (const [name, value] of Object.entries(attributesOf(offer))) element.setAttribute(name, value);
  return html`<div class=${kind} inert>${element}</div>`;
}

function handOver(offer: Offer, act: Can<"notify">): TemplateResult {
  const { way, stored } = offer;
  if (way === "file") {
    const save = async () =>
      saveFile("epg-lab.html", await standalonePage(documentText(stored)), "text/html");
    return html`<div class="actions">${button("Download", save, { class: "primary" })}</div>`;
  }
  const text = textOf(offer);
  if (!text)
    return html`<p class="warn">This copy of EPG Lab is on no web site, so only the offline file can be made.</p>`;
  const copy = (source: HTMLElement) => copyText(text, source, act);
  return html`<div class="copy">${copyField(text)}${button("Copy", copy, { class: "primary" })}</div>`;
}

/** `current` is a copy of the document on show, and `shown` its pictures. The library must be loaded. */
export function shareDialog(
  current: Stored,
  act: Can<"notify" | "showExerciseMaker">,
  shown?: ExportSlice,
): Dialog {
  // A figure plays a run, so it cannot show a task or the user's own paths.
  const pictured = current.paths || current.exercise ? undefined : shown;
  const ways = WAYS.filter(([way]) => way !== "figure" || pictured);
  let way: Way = pictured ? "figure" : "link";
  let [locked, withStill, framedFigure] = [false, true, false];
  const setStill = (checked: boolean) => {
    withStill = checked;
  };
  const setFramedFigure = (checked: boolean) => {
    framedFigure = checked;
  };
  const asFigure = () => way === "figure" || (way === "iframe" && framedFigure);
  const setWay = (chosen: Way) => {
    way = chosen;
  };
  const setLocked = (checked: boolean) => {
    locked = checked;
  };
  const lockable = current.mode === "explore";
  const body = () => {
    const stored: Stored = lockable && locked ? inMode(current, "watch") : current;
    const still = way === "figure" && withStill && pictured ? stillOf(pictured) : "";
    const offer = { way, stored, asFigure: asFigure(), still };
    return html`<p>${ABOUT[way]}</p>${handOver(offer, act)}${previewOf(offer)}`;
  };
  return {
    title: "Share and embed",
    kind: "share",
    content: () => html`<div class="row">
        ${choice("Way to share", ways, way, setWay)}
        ${way === "figure" ? checkbox("With a still picture", withStill, setStill) : nothing}
        ${way === "iframe" && pictured ? checkbox("As a figure", framedFigure, setFramedFigure) : nothing}
        ${lockable && !asFigure() ? checkbox("Watch only", locked, setLocked) : nothing}
        ${current.exercise ? nothing : button("Make it an exercise", () => act.showExerciseMaker("shown"), { class: "tinted" })}
      </div>
      ${memo([way, locked, withStill, framedFigure], body)}`,
  };
}
