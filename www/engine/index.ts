/** The page's WebAssembly module. */
import instantiate, { scheduleRestart, touch } from "../../build/page.js";
import { pageBytes } from "./assets.ts";
import { instanceOf } from "./instance.ts";
import { sharedAttempt } from "./shared-attempt.ts";

export type { Collection, Exhibit, Series, Task as SearchTask } from "../../build/library.js";
export type * from "../../build/page.js";
export * as wasm from "../../build/page.js";

const instance = instanceOf("epg-lab.wasm", { instantiate, scheduleRestart, touch });

export const { engineGeneration, guard, onRestart } = instance;

/** Loads the engine, once for all elements. Rejects with a message for people; a later call tries again. */
export const loadEngine = sharedAttempt(async () => instance.start(await pageBytes()));
