/** Controls that the graph and the grid both have. */
import { html, type TemplateResult } from "lit";
import { ZOOM_STEP } from "../stage/keys.ts";
import type { Stage } from "../stage/stage.ts";
import type { Lab } from "../state/lab.ts";
import { iconButton } from "./parts.ts";

export function zoomButtons(lab: Lab, panel: { stage: Stage; fit(): void }, what: string): TemplateResult {
  const { camera } = panel.stage;
  return html`<div class="zoom ${camera.manual ? "" : "fitted"}">
    ${iconButton(lab, "minus", `Zoom out of the ${what}`, () => camera.zoomBy(1 / ZOOM_STEP), { class: "fine" })}
    ${iconButton(lab, "plus", `Zoom into the ${what}`, () => camera.zoomBy(ZOOM_STEP), { class: "fine" })}
    ${iconButton(lab, "fit", `Fit the ${what}`, () => panel.fit())}
  </div>`;
}

export function undoButtons(lab: Lab): TemplateResult {
  const { canUndo, canRedo } = lab.desk.history;
  return html`${iconButton(lab, "undo", "Undo", () => lab.undo(), { disabled: !canUndo })}
    ${iconButton(lab, "redo", "Redo", () => lab.redo(), { disabled: !canRedo })}`;
}
