/** The WebAssembly engine, as the page sees it. */
import { moduleBytes } from "./assets.ts";
import { start } from "./instance.ts";
import { sharedAttempt } from "./shared-attempt.ts";

export type * from "../../build/bindings.js";
export * as wasm from "../../build/bindings.js";
export { engineGeneration, guard, onRestart } from "./instance.ts";

/** Loads the engine, once for all elements. Rejects with a message for people; a later call tries again. */
export const loadEngine = sharedAttempt(async () => start(await moduleBytes()));
