/** The examples, exercises and methods, which Rust defines and tests. */
import { type Catalogue, guard, wasm } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";

let known: Catalogue | undefined;

export function catalogue(): Frozen<Catalogue> {
  known ??= guard(() => wasm.catalogue());
  return known;
}

/** What the page calls a way of laying paths. */
export function methodOf(id: string | null): { readonly name: string; readonly result: string } {
  const method = catalogue().methods.find((other) => other.id === id);
  return method ?? { name: "No algorithm", result: "none applies to this graph" };
}
