// For the compiler alone: outside the actions, a write to the state is an error.
import { undo } from "../../www/actions/history.ts";
import type { App } from "../../www/app/app.ts";
import type * as dialogs from "../../www/app/slices/dialogs.ts";
import type * as frame from "../../www/app/slices/frame.ts";
import type * as graph from "../../www/app/slices/graph.ts";
import type * as grid from "../../www/app/slices/grid.ts";
import type * as outside from "../../www/app/slices/outside.ts";
import type * as side from "../../www/app/slices/side.ts";
import type * as stage from "../../www/app/slices/stage.ts";
import type { ReadonlyLab } from "../../www/state/lab.ts";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Documents hold documents, and prose holds prose. The second level is as the first. */
type Nested = ".scenes[]" | ".sceneNow" | ".children[]";
type Repeated = `${string}${Nested}${Nested}`;

/** The path to each place in `T` that can be written to; `never` if there is none. */
type Writable<T, Path extends string> = Path extends Repeated
  ? never
  : T extends CallableFunction | Element | Blob | string | number | boolean
    ? never
    : T extends unknown[] | Set<unknown> | Map<unknown, unknown>
      ? Path
      : T extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
        ? Writable<Item, `${Path}[]`>
        : {
            [Key in keyof T & string]-?: Same<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true
              ? Writable<NonNullable<T[Key]>, `${Path}.${Key}`>
              : `${Path}.${Key}`;
          }[keyof T & string];

type Cutters = typeof dialogs &
  typeof frame &
  typeof graph &
  typeof grid &
  typeof outside &
  typeof side &
  typeof stage;

/** A list of slices is made for its receiver, so only its items count. */
type Item<T> = T extends (infer One)[] ? One : T;

type WritableInSlices = {
  [Name in keyof Cutters]: Writable<Item<NonNullable<ReturnType<Cutters[Name]>>>, Name>;
}[keyof Cutters];

type None<Places extends never> = Places;

export type Checks = [
  None<Writable<ReadonlyLab, "lab">>,
  None<WritableInSlices>,
  // @ts-expect-error
  None<Writable<{ readonly list: readonly { readonly deep: { field: number } }[] }, "planted">>,
  // @ts-expect-error
  None<Writable<{ readonly list: number[] }, "planted">>,
];

export function writes(lab: ReadonlyLab, app: App): void {
  // @ts-expect-error
  lab.activity.typing = true;
  // @ts-expect-error
  lab.activity.desk.past.pop();
  // @ts-expect-error
  lab.activity.searcher.stop("idle");
  // @ts-expect-error
  lab.facts.model.free();
  // @ts-expect-error
  undo(lab);
  // @ts-expect-error
  app.read.drawing().points[0][0] = 1;
  // @ts-expect-error
  app.lab;
}
