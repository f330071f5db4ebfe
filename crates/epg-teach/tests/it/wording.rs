//! Every sentence as the reader sees it, so that a change of wording is reviewed as a diff.
//!
//! `UPDATE_EXPECT=1 cargo test -p epg-teach` rewrites the files in `tests/wording/`.

use std::collections::BTreeSet;
use std::fmt::Write;

use epg::internal::evidence::obstructions;
use epg::{Algorithm, Graph};
use epg_figure::{Role, Shape, Span, SpanStyle, spans};
use epg_teach::{GridLook, Method, Phase, Playback, examples};
use expect_test::expect_file;

use crate::definitions::{cycle, spanned, sun};
use crate::shapes::{complete_bipartite, simple, tailed_fan, wheel, with_ears};
use crate::support::disjoint_union;
use crate::told::{THEOREMS, example, lettered, play, story};

/// Compares with a snapshot, and refuses what is code and not prose whatever the snapshot says.
pub fn check(name: &str, text: &str) {
    for line in text.lines() {
        let is_code = line.contains(['_', '{', '}', '\\']) || line.contains("::");
        assert!(!is_code && !line.trim_start().contains("  "), "{line}");
    }
    expect_file![format!("../wording/{name}.txt")].assert_eq(text);
}

/// Subscripts stand in ‹angles› and superscripts in ⌜corners⌝.
pub fn shown(spans: &[Span]) -> String {
    let set = |span: &Span| match span.style {
        SpanStyle::Plain | SpanStyle::Italic => span.text.clone(),
        SpanStyle::Sub => format!("‹{}›", span.text),
        SpanStyle::Sup => format!("⌜{}⌝", span.text),
    };
    spans.iter().map(set).collect()
}

fn unlabelled(markup: &str) -> String {
    shown(&spans(markup, &[]))
}

/// The examples, then graphs for the cases and obstructions that those lack.
fn graphs() -> Vec<(&'static str, Graph)> {
    let clique = |n| simple(n, (0..n).flat_map(|v| (0..v).map(move |u| [u, v])));
    let mut all: Vec<_> = examples()
        .iter()
        .map(|one| (one.id, example(one.id)))
        .collect();
    all.extend([
        ("empty", clique(0)),
        ("small cliques", disjoint_union(&[1, 2, 3].map(clique))),
        ("K7", clique(7)),
        ("C4", spanned(&cycle(4))),
        ("house", spanned(&[cycle(5), vec![[0, 2]]].concat())),
        (
            "bow tie",
            spanned(&[cycle(3), vec![[0, 3], [3, 4], [4, 0]]].concat()),
        ),
        ("K2,3", complete_bipartite(2, 3)),
        ("K2,5", complete_bipartite(2, 5)),
        ("K3,3", complete_bipartite(3, 3)),
        ("wheel", wheel(5)),
        ("asteroidal triple", tailed_fan(4)),
        (
            "C4 beside S3",
            disjoint_union(&[cycle(4), sun(3)].map(|edges| spanned(&edges))),
        ),
        (
            "ring of suns",
            with_ears(&[[0, 1, 2], [1, 2, 3], [3, 4, 5], [5, 6, 7], [4, 8, 9]]),
        ),
    ]);
    all
}

#[test]
fn menus_and_pseudocode() {
    let mut text = String::new();
    for one in examples() {
        let [title, note] = [one.title, one.note].map(|markup| unlabelled(&markup));
        writeln!(text, "{}: {title}. {note}", one.id).unwrap();
    }
    for method in Method::all() {
        writeln!(
            text,
            "\n{}: {}; {}",
            method.id(),
            method.name(),
            method.result()
        )
        .unwrap();
        let Method::Construction(algorithm) = method else {
            continue;
        };
        let story = story(&Graph::new(0, &[]).unwrap(), algorithm).unwrap();
        for (number, (indent, line)) in story.pseudocode().iter().enumerate() {
            writeln!(
                text,
                "{}[{number}] {}",
                "  ".repeat(indent + 1),
                unlabelled(line)
            )
            .unwrap();
        }
    }
    check("menus", &text);
}

#[test]
fn steps_with_their_lines_and_lists() {
    for method in Method::all() {
        let mut text = String::new();
        for (name, graph) in graphs() {
            let model = lettered(&graph, true);
            let is_offered = model
                .summary()
                .offers
                .iter()
                .any(|offer| offer.id == method.id());
            let Some(mut playback) = play(&model, method).filter(|_| is_offered) else {
                continue;
            };
            writeln!(
                text,
                "# {name}: {}",
                playback.outline().caption.unwrap_or("it fails".into())
            )
            .unwrap();
            let mut listed = BTreeSet::new();
            let mut phases = playback.outline().phases.into_iter();
            let mut phase_end = 0;
            for step in 1..=playback.step_count() {
                if step > phase_end {
                    let phase = phases.next().expect("every step is in a phase");
                    writeln!(text, "## {}", phase.name).unwrap();
                    phase_end = phase.end;
                }
                let moment = playback.moment(step);
                let line = moment
                    .line
                    .map_or(String::new(), |line| format!(" [{line}]"));
                writeln!(text, "{step}.{line} {}", shown(&moment.card.sentence)).unwrap();
                let why = shown(&moment.card.why);
                // Once for each case: only the labels, which are capitals, differ within one.
                if listed.insert(("Why".into(), why.replace(char::is_uppercase, ""))) {
                    writeln!(text, "    Why: {why}").unwrap();
                }
                let look = GridLook {
                    step,
                    size: [900.0, 600.0],
                    mark_size: 1.0,
                };
                let notes =
                    playback
                        .grid_picture(&look)
                        .items
                        .into_iter()
                        .filter_map(|item| match (item.role, item.shape) {
                            (Role::Note, Shape::Text(_, _, spans)) => Some(shown(&spans)),
                            _ => None,
                        });
                let notes: Vec<_> = notes
                    .filter(|note| listed.insert((String::new(), note.clone())))
                    .collect();
                if !notes.is_empty() {
                    writeln!(text, "    On the grid: {}", notes.join(" | ")).unwrap();
                }
                for list in &moment.lists {
                    let title = shown(&list.title);
                    let entries = list.entries.iter().map(|entry| shown(entry));
                    let new: Vec<_> = entries
                        .filter(|entry| listed.insert((title.clone(), entry.clone())))
                        .collect();
                    if !new.is_empty() {
                        writeln!(text, "    {title} gains {}", new.join(" | ")).unwrap();
                    }
                }
            }
        }
        assert!(text.lines().count() > 10, "no graph shows {}", method.id());
        check(&format!("steps/{}", method.id()), &text);
    }
}

#[test]
fn phases_stay_few_on_many_components_and_end_with_tighten() {
    let triangles = disjoint_union(&[(); 30].map(|()| spanned(&cycle(3))));
    let mut text = String::new();
    for method in Method::all() {
        let model = lettered(&triangles, false);
        let Ok(playback) = Playback::new(model, Some(method), true) else {
            continue;
        };
        let phases = playback.outline().phases;
        assert_eq!(phases.last().unwrap().end, playback.step_count());
        let named = |phase: &Phase| format!("{} to {}", phase.name, phase.end);
        let named: Vec<_> = phases.iter().map(named).collect();
        writeln!(text, "{}: {}", method.id(), named.join(", ")).unwrap();
    }
    check("phases", &text);
}

#[test]
fn proofs_of_every_verdict_and_obstruction() {
    let mut text = String::new();
    let mut met = BTreeSet::new();
    for (name, graph) in graphs() {
        writeln!(text, "# {name}").unwrap();
        let mut said = BTreeSet::new();
        for model in [false, true].map(|search| lettered(&graph, search)) {
            let verdict = model.summary().verdict.spoken;
            if said.insert(verdict.clone()) {
                writeln!(text, "Verdict: {verdict}").unwrap();
            }
            for reason in model.reasons() {
                let [headline, sentences, pattern] =
                    [reason.headline, reason.sentences, reason.pattern_name]
                        .map(|spans| shown(&spans));
                let notes = [
                    ("Picture", pattern),
                    ("From", reason.source.unwrap_or_default()),
                ];
                let notes = notes.iter().filter(|note| !note.1.is_empty());
                let notes: String = notes
                    .map(|(what, note)| format!("    {what}: {note}\n"))
                    .collect();
                let entry = format!("{headline}\n    {sentences}\n{notes}");
                if said.insert(entry.clone()) {
                    text += &entry;
                }
            }
            let found = [false, true].map(|monotonic| model.bound(monotonic).obstruction.as_ref());
            let kinds = found
                .iter()
                .flatten()
                .map(|one| obstructions::descriptor(&one.pattern));
            met.extend(kinds.map(|kind| kind.map(|kind| kind.id)));
        }
    }
    let kinds = obstructions::ALL.iter().map(|kind| Some(kind.id));
    assert_eq!(met, kinds.chain([None]).collect());
    check("proofs", &text);
}

#[test]
fn proofs_that_play() {
    let mut text = String::new();
    let mut told = BTreeSet::new();
    for (name, graph) in graphs() {
        let model = lettered(&graph, true);
        for theorem in THEOREMS {
            let Some(playback) = Playback::of_proof(model.clone(), theorem, None) else {
                continue;
            };
            let mut steps = String::new();
            for step in 1..=playback.step_count() {
                let card = playback.card(step);
                let link = card
                    .further
                    .map_or(String::new(), |link| format!(" [{}]", link.1));
                let [sentence, why] = [card.sentence, card.why].map(|spans| shown(&spans));
                writeln!(steps, "{step}. {sentence}\n    Why: {why}{link}").unwrap();
            }
            // The same proof on other vertices differs in its labels alone.
            if told.insert(steps.replace(char::is_uppercase, "")) {
                let title = unlabelled(&playback.proof().unwrap().title);
                write!(text, "# {name}: {title}\n{steps}").unwrap();
            }
        }
    }
    check("played", &text);
}

#[test]
fn refusals() {
    let mut text = BTreeSet::new();
    for (_, graph) in graphs() {
        let errors = Algorithm::ALL
            .iter()
            .filter_map(|&algorithm| epg::construct(&graph, algorithm).err());
        text.extend(errors.map(|error| format!("{error}\n")));
    }
    check("refusals", &String::from_iter(text));
}
