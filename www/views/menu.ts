import type { Can } from "../actions/index.ts";

export type MenuActions = Can<"showDialog" | "showExport" | "showShare"> & {
  readonly present: (on: boolean) => void;
};

export type MenuEntry = readonly [name: string, action: () => unknown];

export const helpEntry = (act: Can<"showDialog">): MenuEntry => [
  "Help and keys",
  () => act.showDialog({ kind: "keys" }),
];

/** What the header offers: in a row, or in a dialog where it is narrow. */
export function menuEntries(confined: boolean, act: MenuActions): MenuEntry[] {
  const all: [name: string, action: () => unknown, offered: boolean][] = [
    ["Examples", () => act.showDialog({ kind: "examples" }), !confined],
    ["Open", () => act.showDialog({ kind: "open" }), !confined],
    ["Export", act.showExport, true],
    ["Share", act.showShare, !confined],
    ["Present", () => act.present(true), true],
  ];
  return all.filter(([, , offered]) => offered).map(([name, action]) => [name, action]);
}
