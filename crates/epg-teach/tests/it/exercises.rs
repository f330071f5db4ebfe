//! Exercises claim what is so, and attempts are told where they stand.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::rc::Rc;

use epg::{Graph, Path};
use epg_teach::{
    Attempt, EXERCISES, Feedback, GENERAL_HINT, Goal, Model, Piece, Playback, Reply, SetTask,
};

use crate::definitions::{cycle, spanned};
use crate::shapes::complete_bipartite;
use crate::told::lettered;
use crate::wording::{check, shown};

fn judged(model: &Rc<Model>, paths: Vec<Path>, goal: Option<Goal>) -> Feedback {
    let attempt = Attempt {
        paths,
        board: [30, 30],
        goal,
    };
    let playback = Playback::of_attempt(model.clone(), attempt).unwrap();
    playback.feedback().unwrap().clone()
}

fn brief(feedback: &Feedback) -> String {
    let set = |piece: &Piece| match piece {
        Piece::Plain(text) => text.clone(),
        Piece::Strong(text) => format!("*{text}*"),
        Piece::Term(text) => format!("[{text}]"),
    };
    feedback.brief.iter().map(set).collect()
}

#[test]
fn each_exercise_is_solvable_or_impossible_as_it_claims() {
    let ids: BTreeSet<_> = EXERCISES.iter().map(|exercise| exercise.id).collect();
    assert_eq!(ids.len(), EXERCISES.len());
    let mut text = format!("{GENERAL_HINT}\n");
    for exercise in EXERCISES {
        let ((labels, edges), goal) = (exercise.graph(), exercise.goal);
        let model = lettered(&Graph::new(labels.len(), &edges).unwrap(), true);
        let best = model.bound(goal.monotonic).paths.clone().unwrap();
        let feedback = judged(&model, best, Some(goal));
        assert_eq!(
            feedback.possible,
            Some(exercise.possible),
            "{}",
            exercise.id
        );
        assert_eq!(feedback.solved, exercise.possible, "{}", exercise.id);
        writeln!(
            text,
            "\n{}: {}; {}",
            exercise.id,
            exercise.title,
            goal.summary()
        )
        .unwrap();
        writeln!(text, "    {}\n    {}", brief(&feedback), exercise.hint).unwrap();
    }
    check("exercises", &text);
}

#[test]
fn attempts_and_answers_get_their_outcomes() {
    let square = lettered(&spanned(&cycle(4)), false);
    let unsearched = lettered(&complete_bipartite(2, 3), false);
    let corners = vec![
        vec![[1, 3], [1, 1], [4, 1]],
        vec![[3, 1], [5, 1], [5, 4]],
        vec![[5, 3], [5, 5], [2, 5]],
        vec![[3, 5], [1, 5], [1, 2]],
    ];
    let zigzag = vec![[0, 2], [1, 2], [1, 0], [2, 0]];
    let apart = vec![vec![[0, 0], [1, 0]], vec![[0, 1], [1, 1]], vec![], vec![]];
    let goal = |max_bends, monotonic| {
        Some(Goal {
            max_bends,
            monotonic,
        })
    };
    let mut text = String::new();
    for (name, model, paths, goal) in [
        ("right", &square, corners.clone(), goal(1, false)),
        ("not monotonic", &square, corners.clone(), goal(1, true)),
        (
            "half drawn, with no solution",
            &square,
            apart,
            goal(0, false),
        ),
        (
            "all wrong",
            &square,
            vec![zigzag.clone(); 4],
            goal(1, false),
        ),
        ("still open", &unsearched, vec![vec![]; 5], goal(1, false)),
        ("sandbox", &square, corners, None),
        (
            "wasteful sandbox",
            &lettered(&spanned(&cycle(3)), false),
            vec![zigzag; 3],
            None,
        ),
    ] {
        let feedback = judged(model, paths.clone(), goal);
        writeln!(text, "# {name}\n{}", brief(&feedback)).unwrap();
        let faults = feedback.faults.iter().map(|fault| shown(fault));
        for line in faults
            .chain(feedback.undrawn.clone())
            .chain(feedback.fewer.clone())
        {
            writeln!(text, "    {line}").unwrap();
        }
        let Some(goal) = goal else { continue };
        let task = SetTask::Draw(goal, Default::default());
        let drawn = Reply::Paths(paths);
        for (what, replies) in [
            ("Drawn", vec![drawn.clone()]),
            ("Called impossible", vec![Reply::Impossible]),
            ("Shown", vec![Reply::ShowMe]),
            ("Drawn after a look", vec![Reply::ShowMe, drawn]),
        ] {
            let standing = model.standing(&task, &replies);
            let (earned, ruling) = (standing.earned, standing.ruling.unwrap());
            let (said, miss, evidence) = (shown(&ruling.text), ruling.miss, ruling.evidence);
            writeln!(
                text,
                "{what}: “{said}” (earned: {earned}, miss: {miss}, then: {evidence:?})"
            )
            .unwrap();
        }
    }
    check("judging", &text);
}
