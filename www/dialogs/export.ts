import { html, nothing } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import { type Figure, type FigureFormat, type Format, guard, type Parts } from "../engine/index.ts";
import { figureFile, graphFile, loadLibrary } from "../engine/on-demand.ts";
import { type Frozen, thawed } from "../frozen.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Showing } from "../model/facts.ts";
import { graphOf } from "../model/graphs.ts";
import type { Range } from "../model/settings.ts";
import { documentText, linkTo, type Stored } from "../model/stored.ts";
import { pictureNode } from "../stage/shapes.ts";
import { on, typedIn } from "../views/events.ts";
import { button, checkbox, choice } from "../views/parts.ts";
import { copyField, copyText } from "./copy.ts";
import type { Dialog } from "./dialog.ts";
import { pngOf, saveFile } from "./files.ts";

export interface ExportSlice {
  readonly drawing: Drawing;
  readonly title: string;
  /** What the pictures show, and those pictures as a figure. */
  readonly showing: Showing;
  readonly figure: Frozen<Figure>;
  /** Whether the algorithm's name would give a secret away, and whether the grid would. */
  readonly secret: boolean;
  readonly hidesGrid: boolean;
  /** The steps that may be exported; `null` if only the one on show may. */
  readonly steps: Range | null;
  /** Makes a copy of the document on show. */
  readonly document: () => Stored;
}

const PARTS: readonly (readonly [Parts, string])[] = [
  ["both", "Both"],
  ["graph", "Graph"],
  ["grid", "Grid"],
];

const GRAPH_FILES: readonly (readonly [Format, string, string])[] = [
  ["graph6", "graph6", "g6"],
  ["sparse6", "sparse6", "s6"],
  ["dot", "DOT", "dot"],
  ["graphml", "GraphML", "graphml"],
  ["edgelist", "Edge list", "txt"],
];

/** Past this many vertices a preview would make the dialog slow to open. */
export const LARGEST_PREVIEW = 400;

type Choices = Partial<Pick<Figure, "parts" | "blackAndWhite">>;

const chosen = ({ figure }: ExportSlice, choices: Choices): Figure => ({
  ...thawed<Figure>(figure),
  ...choices,
});

async function saveGraph(drawing: Drawing, format: Format, extension: string): Promise<void> {
  saveFile(`graph.${extension}`, await graphFile(graphOf(drawing), format));
}

export function figureText(slice: ExportSlice, choices: Choices, format: FigureFormat): string {
  const { run, method } = slice.showing;
  const title = slice.title || (method && !slice.secret ? methodOf(method).name : "EPG representation");
  const link = format === "svg" ? null : linkTo("./", slice.document());
  const contents = guard(() => run.contents(chosen(slice, choices), format));
  return figureFile(contents, format, title, link);
}

function preview(slice: ExportSlice, choices: Choices) {
  if (slice.drawing.ids.length > LARGEST_PREVIEW) return nothing;
  const picture = guard(() => slice.showing.run.preview(chosen(slice, choices)));
  return html`<div class="preview ${choices.blackAndWhite ? "printed" : ""}">${pictureNode(picture, "Preview of the figure")}</div>`;
}

export function exportDialog(read: () => ExportSlice, act: Can<"seek" | "notify">): Dialog {
  let choices: Choices = {};
  const choose = (change: Choices) => {
    choices = { ...choices, ...change };
  };
  const write = async (format: FigureFormat) => {
    await loadLibrary();
    return figureText(read(), choices, format);
  };
  const file = (text: string, save: (source: HTMLElement) => unknown, disabled = false) =>
    button(text, save, { class: "outlined", disabled });
  /** Text that the clipboard has refused, for as long as the picture stays the same. */
  let refused: { text: string; choices: Choices; step: number } | null = null;
  const copyTikz = (source: HTMLElement) =>
    copyText(write("tikz"), source, act, (text) => {
      refused = { text, choices, step: read().figure.grid.step };
    });
  const content = () => {
    const slice = read();
    const {
      parts,
      blackAndWhite,
      grid: { step },
    } = { ...slice.figure, ...choices };
    const [first, count] = slice.steps ?? [step, step];
    return html`
      <div class="row">
        ${slice.hidesGrid ? nothing : choice("What to show", PARTS, parts, (parts) => choose({ parts }))}
        ${checkbox("Black and white", blackAndWhite, (blackAndWhite) => choose({ blackAndWhite }))}
        ${
          first < count
            ? html`<label class="field">Step ${step}/${count} <input type="range" min=${first} max=${count}
                .value=${String(step)} @input=${on((event) => act.seek(Number(typedIn(event))))}></label>`
            : nothing
        }
      </div>
      ${memo([choices, step, slice.showing.run, slice.figure.compare], () => preview(slice, choices))}
      <div class="row"><h3>Figure</h3>
        ${file("SVG", async () => saveFile("figure.svg", await write("svg"), "image/svg+xml"))}
        ${file("PNG", async () => saveFile("figure.png", await pngOf(await write("svg"))))}
        ${file("TikZ", async () => saveFile("figure.tex", await write("tex")))}
        ${file("Copy TikZ", copyTikz)}
        ${file("Beamer, every step", async () => saveFile("animation.tex", await write("beamer")), !slice.steps || count === 0)}
      </div>
      ${refused?.choices === choices && refused.step === step ? copyField(refused.text) : nothing}
      <div class="row"><h3>Graph</h3>
        ${GRAPH_FILES.map(([format, name, extension]) => file(name, () => saveGraph(slice.drawing, format, extension)))}
      </div>
      <div class="row"><h3>Everything</h3>
        ${file("EPG Lab document", () => saveFile("epg-lab.json", documentText(slice.document()), "application/json"))}
      </div>`;
  };
  return { title: "Export", kind: "export", content };
}
