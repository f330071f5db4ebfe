/** The WebAssembly engine, as the page sees it. */
import { moduleBytes } from "./assets.ts";
import { start } from "./instance.ts";

export type * from "../../build/bindings.js";
export * as wasm from "../../build/bindings.js";
export { engineGeneration, guard, onRestart } from "./instance.ts";

let loading: Promise<void> | undefined;

/** Loads the engine, once for all elements. Rejects with a message for people; a later call tries again. */
export function loadEngine(): Promise<void> {
  loading ??= moduleBytes()
    .then(start)
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}
