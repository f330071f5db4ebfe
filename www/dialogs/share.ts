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

const ABOUT_TASK = "The link holds the task as it begins, without your work on it. Nothing goes to a server.";

/** Escapes text for an attribute in single quotes, which leaves JSON readable. */
const escaped = (text: string) => text.replace(/[&<>']/g, (character) => `&#${character.charCodeAt(0)};`);

const isConfining = (stored: Stored) =>
  (stored.mode === "watch" || stored.mode === "exercise") && !hasUnknownMode(stored);

export interface ShareSlice {
  /** Each function makes a copy of a document. This is the scene on show. */
  readonly current: () => Stored;
  /** What is shared unless the user says otherwise: a task as it begins, or the lecture that the scene is in. */
  readonly other:
    | { readonly kind: "task"; readonly document: () => Stored }
    | { readonly kind: "lecture"; readonly document: () => Stored; readonly alone: () => Stored }
    | null;
}

const SCOPES = [
  [false, "The whole lecture"],
  [true, "This scene"],
] as const;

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
  return figureText(slice, {}, "svg")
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

/** `shown` gives the pictures on show. The library must be loaded. */
export function shareDialog(
  slice: ShareSlice,
  act: Can<"notify" | "showExerciseMaker">,
  shown?: () => ExportSlice,
): Dialog {
  const [current, { other }] = [slice.current(), slice];
  // A figure plays a run, so it cannot show a task or the user's own paths.
  const pictured = current.paths || current.exercise ? undefined : shown;
  const ways = WAYS.filter(([way]) => way !== "figure" || pictured);
  let form = {
    way: (pictured && !other ? "figure" : "link") as Way,
    locked: false,
    withStill: true,
    framedFigure: false,
    asShown: false,
  };
  const set =
    <Key extends keyof typeof form>(key: Key) =>
    (value: (typeof form)[Key]) => {
      form = { ...form, [key]: value };
    };
  const asFigure = () => form.way === "figure" || (form.way === "iframe" && form.framedFigure);
  const lockable = current.mode === "explore" && other?.kind !== "lecture";
  const shared = (): Stored => {
    if (asFigure()) return { ...slice.current(), returnTo: [], predict: null, replies: [], repliesTo: null };
    if (!other) return slice.current();
    return !form.asShown ? other.document() : other.kind === "lecture" ? other.alone() : slice.current();
  };
  const body = () => {
    const stored = lockable && form.locked ? inMode(shared(), "watch") : shared();
    const still = form.way === "figure" && form.withStill && pictured ? stillOf(pictured()) : "";
    const offer = { way: form.way, stored, asFigure: asFigure(), still };
    const leftOut =
      asFigure() && other?.kind === "lecture" ? " A figure has only this scene, without its note." : "";
    const isBlank =
      form.way === "link" && (other ? other.kind === "task" && !form.asShown : current.mode === "exercise");
    return html`<p>${isBlank ? ABOUT_TASK : ABOUT[form.way]}${leftOut}</p>${handOver(offer, act)}${previewOf(offer)}`;
  };
  const scope = () =>
    other?.kind === "lecture"
      ? choice("What to share", SCOPES, form.asShown, set("asShown"))
      : checkbox("With my work so far", form.asShown, set("asShown"));
  return {
    title: "Share and embed",
    kind: "share",
    content: () => html`<div class="row">
        ${choice("Way to share", ways, form.way, set("way"))}
        ${form.way === "figure" ? checkbox("With a still picture", form.withStill, set("withStill")) : nothing}
        ${form.way === "iframe" && pictured ? checkbox("As a figure", form.framedFigure, set("framedFigure")) : nothing}
        ${lockable && !asFigure() ? checkbox("Watch only", form.locked, set("locked")) : nothing}
        ${current.exercise ? nothing : button("Make it an exercise", act.showExerciseMaker, { class: "tinted" })}
      </div>
      ${other && !asFigure() ? html`<div class="row">${scope()}</div>` : nothing}
      ${memo([form], body)}`,
  };
}
