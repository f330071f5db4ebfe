/** Which commands stand where: in the header, beside the pictures, in the player and in the menus. */
import { html, nothing } from "lit";
import type { ToolGroup } from "../dialogs/tools.ts";
import { layoutOf } from "../state/layout.ts";
import { frontOf, isEditable, isLocked, isProving } from "../state/queries.ts";
import { hasPlayer } from "../state/tasks.ts";
import { button, type Content, iconButton, menuButton } from "../views/parts.ts";
import { methodButton, speedChoice } from "../views/player-bar.ts";
import { toolbarView } from "../views/toolbar.ts";
import { applies, buttons, type CommandId, type Controls, runCommand } from "./commands/index.ts";
import { playerSlice } from "./slices/frame.ts";

const FILE: CommandId[] = ["open", "type", "export", "lecture"];
const PRESENTER: CommandId[] = ["graphPanel", "gridPanel", "guidePanel", "hideVerdict", "unlock"];
const OWN_PATHS: CommandId[] = ["takeOver", "sandbox"];
const LAYERS = [
  ["almostDual", "Almost-dual"],
  ["reduced", "Reduced"],
  ["niceLabelling", "Labelling"],
] as const;

/** Whether there is no room for anything but the menu's button. */
function isAllInMenu({ lab }: Controls): boolean {
  const { compact, medium } = layoutOf(lab);
  return compact || (lab.ui.presenting && medium);
}

export function headerTools(controls: Controls): Content {
  const { lab, act } = controls;
  const whole = isAllInMenu(controls);
  const menu = iconButton("menu", "Menu", (anchor) => act.showDialog({ kind: "menu", anchor }));
  if (lab.ui.presenting)
    return html`${buttons(controls, whole ? [] : PRESENTER)}${menu}${buttons(controls, ["exit"], { class: "outlined" })}`;
  const present = buttons(controls, whole ? [] : ["present"], { class: "strong" });
  const help = iconButton("help", "Help and keys", () => runCommand(controls, "help"));
  if (lab.ui.confined && !whole) return html`${buttons(controls, ["export"])}${help}${present}`;
  if (layoutOf(lab).snug) return html`${menu}${present}`;
  return html`${buttons(controls, ["examples"])}
    ${menuButton("File", (anchor) => act.showDialog({ kind: "file", anchor }))}
    ${buttons(controls, ["share"])}${help}${present}`;
}

/** The rows of a menu. The header's has all that is not in the header's row. */
export function menuRows(controls: Controls, menu: "menu" | "file" | "own-paths"): Content[] {
  const [{ presenting }, whole] = [controls.lab.ui, isAllInMenu(controls)];
  const header: CommandId[] = presenting
    ? [...(whole ? PRESENTER : []), "examples", "share", "help"]
    : ["examples", ...FILE, "share", ...(whole ? (["present"] as const) : []), "help"];
  return { menu: header, file: FILE, "own-paths": OWN_PATHS }[menu].map((id) => buttons(controls, [id]));
}

export function layerTools(controls: Controls): Content {
  const chips = buttons(controls, [...LAYERS.map(([id]) => id), "alone"], { class: "chip" });
  return chips === nothing
    ? nothing
    : html`<div class="layers" role="group" aria-label="Layers">${chips}</div>`;
}

/** Opens the list of layers, and names those that are on. */
function layersButton({ lab, act }: Controls): Content {
  const shown = LAYERS.filter(([key]) => lab.scene.layers[key]).map(([, name]) => name);
  const text = shown.length > 1 ? `${shown.length} layers` : (shown[0] ?? "Layers");
  return menuButton(text, (anchor) => act.showDialog({ kind: "layers", anchor }), {
    class: shown.length > 0 ? "layers-picker tinted" : "layers-picker",
    label: shown.length > 0 ? `Layers: ${text}` : undefined,
  });
}

const graphTools = (controls: Controls) => buttons(controls, ["tidy", "triangulate", "clear"]);

export function graphBar(controls: Controls): Content {
  if (layoutOf(controls.lab).compact || isProving(controls.lab)) return nothing;
  return html`<div class="bar">${buttons(controls, applies(controls, "clear") ? ["undo", "redo"] : [])}
    ${graphTools(controls)}${applies(controls, "alone") ? layersButton(controls) : nothing}</div>`;
}

/** What can be done with the selected vertices or edge. The keys stay with the graph afterwards. */
export function selectionTools(controls: Controls): Content {
  const { lab, graph } = controls;
  const { vertices, edge } = lab.activity.selection;
  if (!isEditable(lab) || (vertices.length === 0 && !edge)) return nothing;
  const look = { after: () => graph.stage.root.focus({ preventScroll: true }) };
  if (vertices.length !== 1) return buttons(controls, ["triangle", "remove"], look);
  const cycle = (length: string) =>
    button(length, () => runCommand(controls, "cycle", length), {
      ...look,
      class: "square",
      label: `Attach a cycle of length ${length}`,
      title: `Attach a cycle of length ${length}. Or pull a vertex’s arrow round in a loop and back.`,
    });
  return html`${buttons(controls, ["rename"])}${buttons(controls, ["remove"], look)}<span class="group"><span class="quiet">Cycle</span>${[..."3456"].map(cycle)}</span>`;
}

function gridTools(controls: Controls, more: Content): Content {
  if (controls.lab.drawing.paths) return buttons(controls, ["tightenPaths", "clearPaths"]);
  if (!applies(controls, "tighten")) return nothing;
  return html`${buttons(controls, ["fewerBends"], { class: "tinted" })}${buttons(controls, ["tighten", "compare"])}${more}`;
}

export function gridBar(controls: Controls): Content {
  const { lab, act } = controls;
  const draw = menuButton("Draw paths", (anchor) => act.showDialog({ kind: "own-paths", anchor }));
  return html`${gridTools(controls, applies(controls, "sandbox") ? draw : nothing)}
    ${buttons(controls, lab.drawing.paths ? ["undo", "redo"] : [])}`;
}

export const playerOptions = (controls: Controls): Content =>
  html`${speedChoice(controls.lab.scene.speed, controls.act)}${buttons(controls, ["coarse", "predict", "pseudocode"])}`;

/** On a phone, the tools of both pictures and of the player share one row and one dialog. */
export function toolGroups(controls: Controls): ToolGroup[] {
  const { lab, act } = controls;
  const { panels } = lab.ui;
  const player = hasPlayer(lab) && html`${methodButton(playerSlice(lab), act)}${playerOptions(controls)}`;
  return [
    ["Graph", panels.has("graph") ? graphTools(controls) : nothing],
    ["Layers", panels.has("graph") ? layerTools(controls) : nothing],
    ["Grid", panels.has("grid") ? gridTools(controls, buttons(controls, OWN_PATHS)) : nothing],
    ["Player", player || nothing],
  ];
}

/** With `switching`, only one of the two pictures is on screen. */
export function toolbar(controls: Controls, switching: boolean): Content {
  const { lab, act } = controls;
  const { past, future } = lab.activity.desk;
  const undoes = past.length + future.length > 0 && lab.scene.mode !== "watch" && !isLocked(lab);
  const method = !switching && hasPlayer(lab) ? methodButton(playerSlice(lab), act) : nothing;
  return toolbarView(
    switching ? frontOf(lab) : null,
    method,
    buttons(controls, undoes ? ["undo", "redo"] : []),
    act,
  );
}
