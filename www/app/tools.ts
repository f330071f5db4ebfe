/** On a phone, the tools of both pictures and of the player share one row and one dialog. */
import { html, nothing, type TemplateResult } from "lit";
import type { Actions } from "../actions/index.ts";
import type { ToolGroup } from "../dialogs/tools.ts";
import { graphTools, layerButtons } from "../graph/view.ts";
import { compactGridTools } from "../grid/view.ts";
import type { ReadonlyLab } from "../state/lab.ts";
import { hidesRun } from "../state/practice.ts";
import { isLocked, isProving } from "../state/queries.ts";
import { methodButton, playerOptions } from "../views/player-bar.ts";
import { toolbarView } from "../views/toolbar.ts";
import { playerSlice } from "./slices/frame.ts";
import { graphSlice } from "./slices/graph.ts";
import { gridSlice } from "./slices/grid.ts";
import { undoSlice } from "./slices/stage.ts";

export function toolGroups(lab: ReadonlyLab, act: Actions): ToolGroup[] {
  const { panels } = lab.ui;
  const graph = panels.has("graph") && !isProving(lab) ? graphSlice(lab) : null;
  const player = lab.drawing.paths || hidesRun(lab) ? null : playerSlice(lab);
  return [
    ["Graph", graph ? graphTools(graph, act) : nothing],
    ["Layers", graph && !graph.ownPaths ? layerButtons(graph, act) : nothing],
    [
      "Grid",
      panels.has("grid") && !hidesRun(lab)
        ? compactGridTools(gridSlice(lab, lab.facts.main, false), act)
        : nothing,
    ],
    ["Player", player ? html`${methodButton(player, act)}${playerOptions(player, act)}` : nothing],
  ];
}

/** With `switching`, only one of the two pictures is on screen. */
export function toolbar(lab: ReadonlyLab, switching: boolean, act: Actions): TemplateResult {
  const history = undoSlice(lab);
  const undoes = (history.canUndo || history.canRedo) && lab.desk.activity !== "watch" && !isLocked(lab);
  const slice = { front: switching ? lab.ui.front : null, history: undoes ? history : null };
  const picksMethod = !switching && !lab.drawing.paths && !hidesRun(lab);
  return toolbarView(slice, picksMethod ? methodButton(playerSlice(lab), act) : nothing, act);
}
