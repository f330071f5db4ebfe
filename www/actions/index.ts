/** Everything that can be done to the state. Each action takes the `Lab` first; `createLab` supplies it. */
import { Lab, type ReadonlyLab } from "../state/lab.ts";
import type { Search } from "../state/searcher.ts";
import * as course from "./course.ts";
import * as dialogs from "./dialogs.ts";
import * as figure from "./figure.ts";
import * as gallery from "./gallery.ts";
import * as graph from "./graph.ts";
import * as history from "./history.ts";
import * as lecture from "./lecture.ts";
import * as messages from "./messages.ts";
import * as open from "./open.ts";
import * as paths from "./paths.ts";
import * as player from "./player.ts";
import * as practise from "./practise.ts";
import * as progress from "./progress.ts";
import * as proofs from "./proofs.ts";
import * as quiet from "./quiet.ts";
import * as read from "./read.ts";
import * as replying from "./replying.ts";
import * as showing from "./showing.ts";
import * as ui from "./ui.ts";

const REDRAWING = {
  ...course,
  ...dialogs,
  ...gallery,
  ...figure,
  ...graph,
  ...history,
  ...lecture,
  ...messages,
  ...open,
  ...paths,
  ...player,
  ...practise,
  ...proofs,
  ...progress,
  ...read,
  ...replying,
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

/** One element's state, and the actions that are the only way to change it. All but the quiet ones ask for a redraw. */
export function createLab(search: Search) {
  const listeners = new Set<() => void>();
  let scheduled = false;
  const lab = new Lab(() => {
    if (scheduled) return;
    scheduled = true;
    queueMicrotask(() => {
      scheduled = false;
      for (const listener of listeners) listener();
    });
  }, search);
  const act: Actions = { ...bind(lab, REDRAWING, lab.changed), ...bind(lab, quiet) };
  /** Calls the listener once after each batch of changes. */
  const subscribe = (listener: () => void) => void listeners.add(listener);
  return { lab: lab as ReadonlyLab, act, subscribe };
}
