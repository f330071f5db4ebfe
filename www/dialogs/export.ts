import { html, nothing } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { isSecret } from "../actions/exercise.ts";
import { copyText, pngOf, saveFile } from "../actions/files.ts";
import { currentDocument, documentText, linkTo } from "../actions/share.ts";
import { methodOf } from "../content/methods.ts";
import { type Figure, type FigureFormat, type Format, guard, type Parts } from "../engine/index.ts";
import { graphFile, loadLibrary } from "../engine/on-demand.ts";
import { clamp } from "../geometry.ts";
import { graphLook } from "../graph/look.ts";
import { pictureNode } from "../stage/shapes.ts";
import { toDrawing } from "../state/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { button, choice, typedIn } from "../views/parts.ts";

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
const LARGEST_PREVIEW = 400;

function figureOf(lab: Lab, parts: Parts): Figure {
  const { step } = lab.player;
  const zoom = clamp(lab.ui.graphZoom, 0.8, 1.6);
  return {
    parts,
    positions: lab.work.points.map(([x, y]) => [x * zoom, y * zoom]),
    graph: graphLook(lab, 1),
    grid: { step, size: lab.ui.gridSize, markSize: 1 },
  };
}

/** A slide is seen from afar and is wider than the panels, so it gets bolder marks and a flatter grid. */
function slideOf(figure: Figure): Figure {
  return {
    ...figure,
    graph: { ...figure.graph, markSize: 1.3 },
    grid: { ...figure.grid, size: [620, 380], markSize: 1.4 },
  };
}

async function saveGraph(lab: Lab, format: Format, extension: string): Promise<void> {
  saveFile(`graph.${extension}`, await graphFile(toDrawing(lab.work), format));
}

export function showExport(lab: Lab): void {
  const { player } = lab;
  const state = { parts: "both" as Parts };
  player.pause();
  const write = async (format: FigureFormat) => {
    if (format !== "svg") await loadLibrary();
    const { run, method } = lab.facts.main;
    const title = lab.work.title || (method && !isSecret(lab) ? methodOf(method).name : "EPG representation");
    const link = format === "svg" ? null : linkTo("./", currentDocument(lab));
    const figure = figureOf(lab, state.parts);
    return guard(() => run.write(format === "beamer" ? slideOf(figure) : figure, format, title, link));
  };
  const preview = () => {
    if (lab.work.ids.length > LARGEST_PREVIEW) return nothing;
    const picture = guard(() => lab.facts.main.run.preview(figureOf(lab, state.parts)));
    return html`<div class="preview">${pictureNode(picture, "Preview of the figure")}</div>`;
  };
  const file = (text: string, save: () => unknown, disabled = false) =>
    button(lab, text, save, { class: "outlined", disabled });
  const copyTikz = async () => copyText(await write("tikz")).then(() => lab.notify("info", "Copied."));
  lab.setDialog({
    title: "Export",
    kind: "export",
    content: () => html`
      <div class="row">
        ${choice(lab, "What to show", PARTS, state.parts, (parts) => Object.assign(state, { parts }))}
        ${
          player.count > 0
            ? html`<label class="field">Step ${player.step}/${player.count} <input type="range" min="0" max=${player.count}
                .value=${String(player.step)} @input=${lab.on((event) => player.seek(Number(typedIn(event))))}></label>`
            : nothing
        }
      </div>
      ${memo([state.parts, player.step, lab.facts.main.run], preview)}
      <div class="row"><h3>Figure</h3>
        ${file("SVG", async () => saveFile("figure.svg", await write("svg"), "image/svg+xml"))}
        ${file("PNG", async () => saveFile("figure.png", await pngOf(await write("svg"))))}
        ${file("TikZ", async () => saveFile("figure.tex", await write("tex")))}
        ${file("Copy TikZ", copyTikz)}
        ${file("Beamer, every step", async () => saveFile("animation.tex", await write("beamer")), player.count === 0)}
      </div>
      <div class="row"><h3>Graph</h3>
        ${GRAPH_FILES.map(([format, name, extension]) => file(name, () => saveGraph(lab, format, extension)))}
      </div>
      <div class="row"><h3>Everything</h3>
        ${file("EPG Lab document", () => saveFile("epg-lab.json", documentText(currentDocument(lab)), "application/json"))}
      </div>`,
  });
}
