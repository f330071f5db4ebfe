/** A command declares its label, its keys and when it applies. Buttons, menus, keys and the help list follow. */
import type { Actions } from "../../actions/index.ts";
import type { GraphPanel } from "../../graph/panel.ts";
import type { GridPanel } from "../../grid/panel.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import type { Icon } from "../../views/parts.ts";

/** What commands act on. */
export interface Controls {
  readonly lab: ReadonlyLab;
  readonly act: Actions;
  readonly present: (on: boolean) => void;
  readonly graph: GraphPanel;
  readonly grid: GridPanel;
  /** For a key, the picture that has the focus. */
  readonly focused?: GraphPanel | GridPanel;
}

/** Where the focus must be for a key to work, by the heading that the help list gives it. */
export type Scope = "Anywhere" | "In either picture" | "In the graph" | "When marking" | "In the path editor";

type Test = (lab: ReadonlyLab, controls: Controls) => boolean;

export interface Command {
  readonly label: string | ((lab: ReadonlyLab) => string);
  /** What it does, for a tooltip and for the help list. */
  readonly about?: string;
  readonly icon?: Icon;
  readonly keys?: readonly string[];
  readonly scope?: Scope;
  /** Where this fails, it has no button and its keys are free. */
  readonly when?: Test;
  readonly disabled?: Test;
  readonly pressed?: Test;
  /** `source` is the button that was pressed, or the name of the key. */
  readonly run: (controls: Controls, source: { anchor?: Element; key: string }) => unknown;
}
