/** The table of commands, and all that is made from it. */
import { html, nothing } from "lit";
import type { HelpSection } from "../../dialogs/keys.ts";
import { nameOfKey } from "../../input/keys.ts";
import { markingOf } from "../../state/tasks.ts";
import { type ButtonOptions, button, type Content, iconButton } from "../../views/parts.ts";
import type { Command, Controls, Scope } from "./command.ts";
import { EDITING } from "./editing.ts";
import { VIEWING } from "./viewing.ts";

export type { Controls };
export type CommandId = keyof typeof EDITING | keyof typeof VIEWING;

const COMMANDS: Record<CommandId, Command> = { ...EDITING, ...VIEWING };

export const applies = (controls: Controls, id: CommandId): boolean =>
  COMMANDS[id].when?.(controls.lab, controls) ?? true;

/** The buttons of those of these commands that apply. `nothing` if none does. */
export function buttons(controls: Controls, ids: readonly CommandId[], look: ButtonOptions = {}): Content {
  const { lab } = controls;
  const made = ids.map((id) => {
    if (!applies(controls, id)) return nothing;
    const { label, about, icon, pressed, disabled, run } = COMMANDS[id];
    const name = typeof label === "string" ? label : label(lab);
    const options = { pressed: pressed?.(lab, controls), disabled: disabled?.(lab, controls), ...look };
    const press = (anchor: Element) => run(controls, { anchor, key: "" });
    return icon ? iconButton(icon, name, press, options) : button(name, press, { title: about, ...options });
  });
  return made.every((one) => one === nothing) ? nothing : html`${made}`;
}

export const runCommand = (controls: Controls, id: CommandId, key = ""): unknown =>
  COMMANDS[id].run(controls, { key });

function isIn(scope: Scope, { lab, focused, graph, grid }: Controls): boolean {
  if (scope === "Anywhere" || !focused) return scope === "Anywhere";
  if (scope === "In either picture") return true;
  if (scope === "In the path editor") return focused === grid && grid.pen !== null;
  return focused === graph && (scope === "When marking") === (markingOf(lab) !== null);
}

/** Runs the first command that has this key and applies. Returns whether there was one. */
export function pressKey(controls: Controls, event: KeyboardEvent): boolean {
  const key = nameOfKey(event);
  const found = (Object.keys(COMMANDS) as CommandId[]).find((id) => {
    const { keys, scope = "Anywhere" } = COMMANDS[id];
    return keys?.includes(key) && isIn(scope, controls) && applies(controls, id);
  });
  if (found) runCommand(controls, found, key);
  return found !== undefined;
}

export function helpSections(): HelpSection[] {
  const scopes: Scope[] = [
    "Anywhere",
    "In the graph",
    "In the path editor",
    "When marking",
    "In either picture",
  ];
  const rows = (wanted: Scope) => {
    // Commands that share their keys share a row.
    const effects = new Map<string, string[]>();
    for (const { keys, scope = "Anywhere", about, label } of Object.values<Command>({
      ...VIEWING,
      ...EDITING,
    })) {
      const names = keys?.join(" ");
      if (names && scope === wanted)
        effects.set(names, [...(effects.get(names) ?? []), about ?? String(label)]);
    }
    return [...effects].map(([names, all]) => [names, all.join(". ")] as const);
  };
  return scopes.map((scope) => [scope, rows(scope)]);
}
