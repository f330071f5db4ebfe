/** The library module: the JavaScript API, with the file readers and the exact search. */
import instantiate, { scheduleRestart, touch } from "../../build/library.js";
import { instanceOf } from "./instance.ts";

export const { start, guard } = instanceOf("epg-library.wasm", { instantiate, scheduleRestart, touch });
