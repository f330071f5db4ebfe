//! Restarting a module after a trap.

use wasm_bindgen::prelude::*;

/// Has the next call run on a fresh instance. It uses no memory, so it is safe after a trap.
#[wasm_bindgen(js_name = scheduleRestart)]
pub fn schedule_restart() {
    wasm_bindgen::handler::schedule_reinit();
}

/// A call that does nothing, to let a scheduled restart happen at once.
#[wasm_bindgen]
pub fn touch() {}
