//! What replies earn, for each kind of task.

use epg::{Algorithm, Graph, Path, Source, solve};
use epg_teach::{
    Class, Goal, GraphWanted, Model, PathsWanted, Picked, Picking, Predictions, Problem, Reply,
    SetTask, Task, recall, standing,
};

use crate::definitions::{cycle, spanned};
use crate::shapes::complete_bipartite;
use crate::told::{example, lettered};
use crate::wording::shown;

const ONE_BEND: Goal = Goal {
    max_bends: 1,
    monotonic: false,
};

/// Whether the task is done and whether it is earned, and what the student is told.
fn told(model: &Model, task: &SetTask, replies: &[Reply]) -> ([bool; 2], String) {
    let now = model.standing(task, replies);
    let text = now.ruling.map(|ruling| shown(&ruling.text));
    ([now.done, now.earned], text.unwrap_or_default())
}

#[test]
fn a_solution_earns_nothing_after_help() {
    use Reply::{Given, ShowMe};
    let square = lettered(&spanned(&cycle(4)), false);
    let task = SetTask::Draw(ONE_BEND, PathsWanted::default());
    let right = || Reply::Paths(square.bound(false).paths.clone().unwrap());
    let empty = || Reply::Paths(vec![Path::new(); 4]);
    for (replies, expected) in [
        (vec![], [false, false]),
        (vec![right()], [true, true]),
        (vec![Reply::Impossible, right()], [true, true]),
        (vec![right(), empty(), ShowMe], [true, true]),
        (vec![ShowMe, empty(), right()], [true, false]),
        (vec![Given, right()], [true, false]),
        (vec![Reply::Choice(0), Reply::Paths(vec![])], [false, false]),
    ] {
        assert_eq!(told(&square, &task, &replies).0, expected, "{replies:?}");
    }
}

#[test]
fn a_path_that_touches_nothing_is_not_joined() {
    let path = lettered(&Graph::new(3, &[[0, 1], [1, 2]]).unwrap(), false);
    let wanted = PathsWanted {
        joined: Some(3),
        ..PathsWanted::default()
    };
    let task = SetTask::Draw(ONE_BEND, wanted);
    let with = |third: [[i32; 2]; 2]| {
        let paths = vec![vec![[0, 0], [2, 0]], vec![[1, 0], [4, 0]], third.to_vec()];
        told(&path, &task, &[Reply::Paths(paths)]).0
    };
    assert_eq!(with([[0, 5], [1, 5]]), [false, false]);
    // It may share with a path that it should not meet.
    assert_eq!(with([[1, 0], [2, 0]]), [true, true]);
}

#[test]
fn a_run_is_watched_only_when_every_step_has_been_seen() {
    let model = lettered(&example("s3"), false);
    let after = |seen: &[[usize; 2]]| {
        let replies = Vec::from_iter(seen.iter().copied().map(Reply::Saw));
        told(&model, &SetTask::Watch([1, 9]), &replies)
    };
    let (skipped, text) = after(&[[1, 2], [9, 9]]);
    assert_eq!(skipped, [false, false]);
    assert!(text.contains("skipped steps 3 to 8"), "{text}");
    assert_eq!(after(&[[1, 2], [3, 5]]), ([false, false], String::new()));
    assert_eq!(after(&[[6, 9], [1, 2], [3, 5]]).0, [true, true]);
}

#[test]
fn predictions_count_first_tries_and_need_half_of_them() {
    let model = lettered(&example("five-cases"), false);
    let task = Predictions::new(&model, Algorithm::OuterplanarB2m).unwrap();
    let count = task.count();
    assert_eq!(count, 6);
    let solution = |index| task.question(index).solution;
    for helped in 0..=count {
        let own = (helped..count).map(solution);
        let replies = Vec::from_iter(vec![Reply::ShowMe; helped].into_iter().chain(own));
        let now = standing(&task, &replies);
        assert_eq!(
            (now.done, now.credited, now.earned),
            (true, count - helped, helped <= 3)
        );
    }
    let retried = standing(&task, &[Reply::Choice(4), solution(0), solution(1)]);
    assert_eq!(
        (retried.settled, retried.credited, retried.step),
        (2, 1, task.step(2))
    );
    let nothing = standing(&task.within([0, 0]), &[Reply::ShowMe]);
    assert_eq!((nothing.total, nothing.earned), (0, false));
}

#[test]
fn a_generated_question_may_be_tried_again_but_not_looked_up() {
    let task = Problem::new("g1-bends-1-1-1").unwrap();
    let right = task.question().unwrap().solution;
    assert!(standing(&task, &[Reply::Numbers(vec![3, 3]), right.clone()]).earned);
    let looked = standing(&task, &[Reply::ShowMe, right]);
    assert_eq!(
        [looked.done, looked.shown, looked.earned],
        [true, true, false]
    );
}

#[test]
fn a_wrong_pick_is_refused_and_the_others_stand() {
    let model = lettered(&example("three-phases"), false);
    let task = SetTask::Pick(Picking::Centres, Vec::new());
    let pick = |face| {
        Reply::Pick(Picked {
            vertex: None,
            face: Some(face),
        })
    };
    let centres = model.structure.sun_centres();
    let other = (0..).find(|face| !centres.contains(face)).unwrap();
    let mut replies = vec![pick(centres[0]), pick(centres[0]), pick(999), pick(other)];
    let ruling = model.standing(&task, &replies).ruling.unwrap();
    assert_eq!((ruling.miss, ruling.good.faces), (true, vec![centres[0]]));
    replies.extend(centres.iter().copied().map(pick));
    assert_eq!(told(&model, &task, &replies).0, [true, true]);
}

#[test]
fn an_edited_graph_is_judged_with_the_paths_that_it_brings() {
    let graph = complete_bipartite(2, 3);
    let model = lettered(&graph, true);
    let reply = |paths| Reply::Graph(5, graph.edges().collect(), (paths, None));
    let task = |class| {
        SetTask::Edit(GraphWanted {
            bends: Some(1),
            class,
            ..GraphWanted::default()
        })
    };
    let found = [reply(model.bound(false).paths.clone())];
    assert_eq!(told(&model, &task(None), &[reply(None)]).0, [false, false]);
    assert_eq!(told(&model, &task(None), &found).0, [true, true]);
    let (strayed, text) = told(&model, &task(Some(Class::Cactus)), &found);
    assert!(strayed == [false, false] && text.contains("no longer a cactus"));
}

#[test]
fn kept_paths_are_verified_and_prove_no_lower_bound() {
    let graph = complete_bipartite(3, 3);
    let searched = solve(&graph, &mut |_| true);
    let paths = searched.bends.paths.unwrap();
    let recalled = recall(&graph, &(Some(paths.clone()), None)).unwrap().bends;
    assert_eq!((searched.bends.lower, recalled.lower), (2, 1));
    assert_eq!(
        (recalled.upper, recalled.upper_source),
        (Some(2), Some(Source::Search))
    );
    assert_eq!(recalled.paths.as_ref(), Some(&paths));

    let mut swapped = paths.clone();
    swapped.swap(0, 5);
    let moved = |by: i32, flip: i32| {
        let point = |&[x, y]: &[i32; 2]| [x + by, y * flip];
        Vec::from_iter(paths.iter().map(|path| path.iter().map(point).collect()))
    };
    for found in [
        (Some(swapped), None),
        (Some(paths[1..].to_vec()), None),
        (Some(moved(1 << 30, 1)), None),
        (None, Some(moved(0, -1))),
    ] {
        assert!(recall(&graph, &found).is_err(), "{found:?}");
    }
}
