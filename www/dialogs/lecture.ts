/** The list of a lecture's scenes, and the ways to keep it. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { Can } from "../actions/index.ts";
import { wasm } from "../engine/index.ts";
import { loadLibrary } from "../engine/on-demand.ts";
import { standalonePage } from "../engine/standalone.ts";
import type { Frozen } from "../frozen.ts";
import { clamp } from "../geometry.ts";
import { type Lecture, lectureDocument } from "../model/lecture.ts";
import { thumbnail } from "../model/pictures.ts";
import type { Range } from "../model/settings.ts";
import { documentText, linkTo, type Stored } from "../model/stored.ts";
import { pictureNode } from "../stage/shapes.ts";
import { on, typedIn } from "../views/events.ts";
import { button, type Content, iconButton } from "../views/parts.ts";
import { copyText } from "./copy.ts";
import type { Dialog } from "./dialog.ts";
import { saveFile } from "./files.ts";

/** What plays in a scene. */
export interface Running {
  readonly name: string;
  readonly stepCount: number;
}

export interface LectureSlice {
  readonly lecture: Frozen<Lecture>;
  readonly runningIn: (scene: Frozen<Stored>, index: number) => Running;
  /** The label of the way back to the former lecture. */
  readonly former: string | null;
}

type LectureActions = Can<
  | "addScene"
  | "nameLecture"
  | "editScene"
  | "setSceneSteps"
  | "moveScene"
  | "removeScene"
  | "bringBack"
  | "makeDeck"
  | "openScene"
  | "notify"
> & { readonly present: (on: boolean) => void };

/** Past this many vertices, a thumbnail is a blot and slow to make. */
const LARGEST_THUMBNAIL = 300;

const typed = (take: (text: string) => void) => on((event) => take(typedIn(event)));

function stepFields({ step, steps }: Frozen<Stored>, count: number, set: (range: Range) => void): Content {
  if (count === 0) return nothing;
  const [first, last] = (steps ?? [step ?? count, count]).map((end) => Math.min(end, count));
  const field = (label: string, value: number, range: (step: number) => Range) => {
    const change = typed((text) =>
      set(range(text === "" ? value : clamp(Math.round(Number(text)), 0, count))),
    );
    return html`<input type="number" min="0" max=${count} aria-label=${label} .value=${String(value)} @change=${change}
      @blur=${(event: Event) => ((event.target as HTMLInputElement).value = String(value))}>`;
  };
  return html`<span class="field">steps ${field("First step", first, (step) => [step, Math.max(step, last)])}
    to ${field("Last step", last, (step) => [Math.min(first, step), step])} of ${count}${first === last ? ", a still picture" : ""}</span>`;
}

function keeping({ lecture }: LectureSlice, act: LectureActions, showLink: (link: string) => void) {
  const stored = () => lectureDocument(lecture);
  const link = async () => loadLibrary().then(() => linkTo("./", stored()));
  const shownLink = async () => {
    const text = await link();
    if (!text)
      throw new Error("This copy of EPG Lab is on no web site, so it has no links. Save a file instead.");
    showLink(text);
    return text;
  };
  const ways = {
    Link: (source: HTMLElement) => copyText(shownLink(), source, act),
    File: () => saveFile("lecture.json", documentText(stored()), "application/json"),
    "Offline page": async () =>
      saveFile("lecture.html", await standalonePage(documentText(stored())), "text/html"),
    Beamer: async () => saveFile("lecture.tex", await act.makeDeck(await link())),
  };
  const present = () => {
    act.openScene(0);
    act.present(true);
  };
  return html`<div class="row keeping"><span class="quiet">Save as</span>
    ${Object.entries(ways).map(([name, save]) => button(name, save, { class: "outlined" }))}
    ${button("Present the lecture", present, { class: "strong" })}</div>`;
}

export function lectureDialog(read: () => LectureSlice, act: LectureActions): Dialog {
  const [, longestNote] = wasm.lectureLimits();
  /** The last link, for as long as the lecture stays as it was then. */
  let linked: { to: Frozen<Lecture>; link: string } | null = null;

  const entry = (slice: LectureSlice, scene: Frozen<Stored>, index: number): TemplateResult => {
    const { graph, title, note } = scene;
    const { name, stepCount } = slice.runningIn(scene, index);
    const number = index + 1;
    const picture = () =>
      graph.vertices.length > LARGEST_THUMBNAIL ? nothing : pictureNode(thumbnail(graph));
    const move = (label: string, to: number, kind: string) =>
      iconButton("down", label, () => act.moveScene(index, to), {
        class: kind,
        disabled: !slice.lecture.scenes[to],
      });
    return html`<div role="group" aria-label="Scene ${number}">
      ${button(html`<small>${number}</small>${memo([graph], picture)}`, () => act.openScene(index), { class: "card", label: `Show scene ${number}` })}
      <input type="text" aria-label="Title" placeholder="Title" .value=${live(title ?? "")}
        @input=${typed((title) => act.editScene(index, { title }))}>
      <textarea aria-label="Note" placeholder="A note, shown beside the pictures" rows="2" maxlength=${longestNote}
        .value=${live(note ?? "")} @input=${typed((note) => act.editScene(index, { note }))}></textarea>
      <div class="row"><span>${name}</span>${stepFields(scene, stepCount, (range) => act.setSceneSteps(index, range))}</div>
      <div class="order">${move("Move up", index - 1, "up")}${move("Move down", index + 1, "")}
        ${iconButton("close", "Remove", () => act.removeScene(index))}</div>
    </div>`;
  };

  const content = () => {
    const slice = read();
    const { lecture } = slice;
    const add = button("Add the scene on show", act.addScene, { class: "primary" });
    const undo = slice.former ? button(slice.former, act.bringBack, { class: "tinted" }) : nothing;
    if (lecture.scenes.length === 0) {
      return html`<p>A lecture is a list of scenes that you walk through with a clicker. Set up a graph, an algorithm
        or a proof, and add it here. Or copy a chapter from the contents of Learn.</p>
        <div class="actions">${add}${undo}</div>`;
    }
    const showLink = (link: string) => {
      linked = { to: lecture, link };
    };
    return html`<div class="row">
        <input type="text" aria-label="Title of the lecture" placeholder="Title of the lecture"
          .value=${live(lecture.title)} @input=${typed(act.nameLecture)}>${undo}${add}
      </div>
      <div class="scenes">${repeat(
        lecture.scenes,
        ({ graph }) => graph,
        (scene, index) => entry(slice, scene, index),
      )}</div>
      ${keeping(slice, act, showLink)}
      ${linked?.to === lecture ? html`<input type="text" readonly aria-label="Link to the lecture" .value=${linked.link}>` : nothing}`;
  };
  return { title: "Lecture", kind: "lecture", content };
}
