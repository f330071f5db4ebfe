/** The buttons that the graph and the grid both have. */
import { html, type TemplateResult } from "lit";
import { ZOOM_STEP } from "../stage/keys.ts";
import type { Stage } from "../stage/stage.ts";
import { iconButton } from "./parts.ts";

export function zoomButtons(panel: { stage: Stage; fit(): void }, what: string): TemplateResult {
  const { camera } = panel.stage;
  return html`<div class="zoom ${camera.manual ? "" : "fitted"}">
    ${iconButton("minus", `Zoom out of the ${what}`, () => camera.zoomBy(1 / ZOOM_STEP), { class: "fine" })}
    ${iconButton("plus", `Zoom into the ${what}`, () => camera.zoomBy(ZOOM_STEP), { class: "fine" })}
    ${iconButton("fit", `Fit the ${what}`, () => panel.fit())}
  </div>`;
}
