//! The exact search, with the clock that `epg` lacks.

use js_sys::{Function, Reflect};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use epg_wasm::{convert::to_js, packed::unpack_graph, wire::Solution};

/// The time between reports that bring no news.
const REPORT_EVERY_MS: f64 = 100.0;

/// See [`epg::Task`].
#[derive(Serialize, Tsify)]
#[serde(remote = "epg::Task", rename_all = "camelCase")]
enum Task {
    Bends,
    MonotonicBends,
    Shrinking,
    TwoMonotonicBends,
}

/// A report from a running search.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct SearchProgress {
    #[serde(with = "Task")]
    #[tsify(type = "Task")]
    task: epg::Task,
    elapsed_ms: f64,
    /// The bounds, when they have just changed.
    improved: Option<Solution>,
}

/// Searches until both bend numbers are settled, the time is up, or `report` returns false or throws.
/// It throws if the verifier rejects the search's paths.
#[wasm_bindgen]
pub fn solve(
    order: usize,
    ends: Vec<usize>,
    time_limit_ms: f64,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: SearchProgress) => unknown")]
    report: Option<Function>,
) -> Result<Ts<Solution>, JsError> {
    let clock = clock()?;
    let start = clock.now();
    let (mut last_task, mut last_ms) = (None, 0.0);
    let solution = epg::solve(&unpack_graph(order, ends)?, &mut |progress| {
        let (task, improved, elapsed_ms) = (progress.task, progress.improved, clock.now() - start);
        let news = improved.is_some() || last_task != Some(task);
        if let Some(report) = &report
            && (news || elapsed_ms - last_ms >= REPORT_EVERY_MS)
        {
            (last_task, last_ms) = (Some(task), elapsed_ms);
            if !goes_on(
                report,
                &SearchProgress {
                    task,
                    elapsed_ms,
                    improved: improved.cloned().map(Solution::from),
                },
            ) {
                return false;
            }
        }
        elapsed_ms < time_limit_ms
    });
    match solution.bug {
        Some(bug) => Err(bug.into()),
        None => to_js(&Solution::from(solution)),
    }
}

fn goes_on(report: &Function, progress: &SearchProgress) -> bool {
    let answer = to_js(progress)
        .ok()
        .and_then(|value| report.call1(&JsValue::NULL, &value.into()).ok());
    answer.is_some_and(|answer| answer.as_bool() != Some(false))
}

/// The global `performance`, which windows, workers and Node all have.
fn clock() -> Result<Performance, JsError> {
    let found = Reflect::get(&js_sys::global(), &"performance".into()).ok();
    let found = found.filter(JsValue::is_object);
    Ok(found
        .ok_or_else(|| JsError::new("the search needs the global `performance` as its clock"))?
        .unchecked_into())
}
