/** Everything that can be done to the state. Each action takes the `Lab` first; `bindActions` supplies it. */
import type { Lab } from "../state/lab.ts";
import * as course from "./course.ts";
import * as dialogs from "./dialogs.ts";
import * as exercise from "./exercise.ts";
import * as figure from "./figure.ts";
import * as gallery from "./gallery.ts";
import * as graph from "./graph.ts";
import * as history from "./history.ts";
import * as lecture from "./lecture.ts";
import * as marking from "./marking.ts";
import * as messages from "./messages.ts";
import * as open from "./open.ts";
import * as paths from "./paths.ts";
import * as picks from "./picks.ts";
import * as player from "./player.ts";
import * as practise from "./practise.ts";
import * as predict from "./predict.ts";
import * as progress from "./progress.ts";
import * as proofs from "./proofs.ts";
import * as quiet from "./quiet.ts";
import * as read from "./read.ts";
import * as search from "./search.ts";
import * as showing from "./showing.ts";
import * as ui from "./ui.ts";

const REDRAWING = {
  ...course,
  ...dialogs,
  ...exercise,
  ...gallery,
  ...figure,
  ...graph,
  ...history,
  ...lecture,
  ...marking,
  ...messages,
  ...open,
  ...paths,
  ...picks,
  ...player,
  ...practise,
  ...predict,
  ...proofs,
  ...progress,
  ...read,
  ...search,
  ...showing,
  ...ui,
};

type Action = (lab: Lab, ...args: never[]) => unknown;

type Bound<Group> = {
  readonly [Name in keyof Group]: Group[Name] extends (lab: Lab, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : never;
};

export type Actions = Bound<typeof REDRAWING & typeof quiet>;

/** The actions that one part of the interface needs. */
export type Can<Name extends keyof Actions> = Pick<Actions, Name>;

function bind<Group extends Record<string, Action>>(lab: Lab, group: Group, after?: () => void) {
  const bound = Object.entries(group).map(([name, action]) => [
    name,
    (...args: never[]) => {
      try {
        return action(lab, ...args);
      } finally {
        after?.();
      }
    },
  ]);
  return Object.fromEntries(bound) as Bound<Group>;
}

/** The actions on one state. All but the quiet ones are followed by a redraw. */
export function bindActions(lab: Lab): Actions {
  return { ...bind(lab, REDRAWING, lab.changed), ...bind(lab, quiet) };
}
