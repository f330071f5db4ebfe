/** The pictures for paper: whole, whatever the cameras show, and scaled to the page. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "../engine/index.ts";
import { figureOf, type Proportions, type Showing } from "../model/facts.ts";
import type { PictureKind } from "../model/settings.ts";
import { pictureNode } from "../stage/shapes.ts";
import type { ReadonlyLab } from "../state/lab.ts";
import { gridPictureSlice } from "./slices/grid.ts";

/** The same on every screen, and for a figure that has never been on one. */
const ON_PAPER: Proportions = { graphZoom: 0.8, gridSize: [460, 340] };

export function printout(lab: ReadonlyLab, only: PictureKind | null): TemplateResult {
  const { pictured, second, covered } = lab.facts;
  const both = figureOf(lab.drawing, lab.facts, ON_PAPER);
  const picture = (parts: PictureKind, showing: Showing | null) => {
    if (!showing || !lab.ui.panels.has(parts) || (only ?? parts) !== parts) return nothing;
    const { step } = gridPictureSlice(lab, showing, showing === second);
    const figure = { ...both, parts, compare: null, grid: { ...both.grid, step } };
    const whole = guard(() => showing.run.preview(figure));
    const node = pictureNode(whole);
    node.setAttribute("width", String(whole.bounds.width));
    return html`<div class="printed-${parts}">${node}</div>`;
  };
  const grids = covered ? [] : [picture("grid", pictured), picture("grid", second)];
  return html`<div class="printout">${picture("graph", pictured)}${grids}</div>`;
}
