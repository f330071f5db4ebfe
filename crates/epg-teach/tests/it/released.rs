//! Links and course pages hold step numbers, so each step shows what it showed when released.

use std::fmt::Write;

use epg_figure::{Span, SpanStyle};
use epg_teach::Playback;

use crate::told::{example, lettered, play};

/// Each run of each example, tightened, as [`drawn`] described it. It never changes.
const RECORD: &str = include_str!("../../../../tests/released/6306b90-player.txt");

/// A line for each step, with all that the player shows but its wording. Of the paths and the
/// states, it has those that differ from the step before.
fn drawn(playback: &Playback) -> String {
    let mut text = String::new();
    let rounds = playback.outline().rounds;
    let mut before = playback.frame(0);
    for step in 1..=playback.step_count() {
        let (frame, moment) = (playback.frame(step), playback.moment(step));
        let mut parts = Vec::new();
        parts.extend(moment.line.map(|line| format!("line {line}")));
        parts.extend(rounds.contains(&step).then(|| "round".to_owned()));
        parts.extend(frame.on_reduced.then(|| "reduced".to_owned()));
        parts.extend(frame.focus_face.map(|face| format!("face {face}")));
        parts.push(format!("focus {:?}", frame.focus));
        parts.push(format!("fresh {:?}", frame.changed));
        for (v, path) in frame.paths.iter().enumerate() {
            parts.extend((*path != before.paths[v]).then(|| format!("path {v} {path:?}")));
            let state = frame.states[v];
            parts.extend((state != before.states[v]).then(|| format!("state {v} {state:?}")));
        }
        for region in &frame.regions {
            let kind = if region.active { "active" } else { "free" };
            parts.push(format!(
                "{kind} {:?} {:?}",
                region.owner,
                [region.from, region.to]
            ));
        }
        for one in &frame.assigned {
            parts.push(format!(
                "assigned {} {:?} {}",
                one.face, one.vertices, one.level
            ));
        }
        for list in &moment.lists {
            let named = |entry: &Vec<Span>| {
                entry
                    .iter()
                    .filter(|span| span.style != SpanStyle::Italic)
                    .filter_map(|span| span.vertex)
                    .collect()
            };
            let entries: Vec<Vec<usize>> = list.entries.iter().map(named).collect();
            parts.push(format!("list {entries:?}"));
        }
        writeln!(text, "{step}: {}", parts.join("; ").replace(", ", ",")).unwrap();
        before = frame;
    }
    text
}

#[test]
fn every_step_of_every_example_shows_the_released_moment() {
    let runs: Vec<&str> = RECORD.split("# ").skip(1).collect();
    assert_eq!(runs.len(), 27);
    for run in runs {
        let (heading, recorded) = run.split_once('\n').unwrap();
        let (id, method) = heading.split_once(' ').unwrap();
        let playback = play(&lettered(&example(id), false), method.parse().unwrap());
        let shown = drawn(&playback.unwrap());
        for (shown, recorded) in shown.lines().zip(recorded.lines()) {
            assert_eq!(shown, recorded, "{heading}");
        }
        assert_eq!(shown.lines().count(), recorded.lines().count(), "{heading}");
    }
}
