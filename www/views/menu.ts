/** What the header offers: in its row, or in a menu where there is no room. */
import type { Can } from "../actions/index.ts";
import type { Panel } from "../model/settings.ts";
import type { ButtonOptions } from "./parts.ts";

export interface MenuSlice {
  readonly confined: boolean;
  readonly presenting: boolean;
  readonly verdictHidden: boolean;
  /** Whether editing is locked; `null` where there is nothing to edit. */
  readonly locked: boolean | null;
  /** Whether the graph can be typed. */
  readonly typable: boolean;
  readonly panels: ReadonlySet<Panel>;
  /** The name of the lesson, exercise or paths beside the pictures. */
  readonly guide: string | null;
}

export type MenuActions = Can<
  | "showDialog"
  | "showExport"
  | "showShare"
  | "showLecture"
  | "showTab"
  | "togglePanel"
  | "setVerdictHidden"
  | "setLocked"
> & { readonly present: (on: boolean) => void };

export type MenuEntry = readonly [
  name: string,
  action: (source: HTMLElement) => unknown,
  options?: ButtonOptions,
];

const when = (offered: boolean, ...entries: MenuEntry[]) => (offered ? entries : []);

export const helpEntry = (act: Can<"showDialog">) =>
  ["Help and keys", () => act.showDialog({ kind: "keys" })] as const;

export const examplesEntry = (act: Can<"showDialog">) =>
  ["Examples", () => act.showDialog({ kind: "examples" })] as const;

export function fileEntries({ confined, typable }: MenuSlice, act: MenuActions): MenuEntry[] {
  return [
    ...when(!confined, ["Open", () => act.showDialog({ kind: "open" })]),
    ...when(typable, ["Edit as text", () => act.showTab("text")]),
    ["Export", act.showExport],
    ...when(!confined, ["Lecture", act.showLecture]),
  ];
}

export function presenterEntries(slice: MenuSlice, act: MenuActions): MenuEntry[] {
  const { panels, guide, verdictHidden, locked } = slice;
  const toggle = (panel: Panel, name: string): MenuEntry => {
    const pressed = panels.has(panel);
    const others = [...panels].filter((other) => other !== panel && (other !== "steps" || guide));
    return [name, () => act.togglePanel(panel), { pressed, disabled: pressed && others.length === 0 }];
  };
  return [
    toggle("graph", "Graph"),
    toggle("grid", "Grid"),
    ...(guide ? [toggle("steps", guide)] : []),
    ["Hide verdict", () => act.setVerdictHidden(!verdictHidden), { pressed: verdictHidden }],
    ...when(locked !== null, ["Edit", () => act.setLocked(!locked), { pressed: !locked }]),
  ];
}

/** All that is not in the header's row. With `whole`, that is everything. */
export function menuEntries(slice: MenuSlice, whole: boolean, act: MenuActions): MenuEntry[] {
  const { confined, presenting } = slice;
  return [
    ...when(whole && presenting, ...presenterEntries(slice, act)),
    ...when(!confined, examplesEntry(act)),
    ...when(!presenting, ...fileEntries(slice, act)),
    ...when(!confined, ["Share", act.showShare]),
    ...when(whole && !presenting, ["Present", () => act.present(true)]),
    helpEntry(act),
  ];
}
