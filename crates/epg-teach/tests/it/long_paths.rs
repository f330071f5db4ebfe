//! Nothing between a representation and its reader counts on two bends a path.

use std::rc::Rc;

use epg::internal::editing::intersection_graph;
use epg::{Path, Source, solve, tighten};
use epg_figure::{Layers, Role, Shape};
use epg_teach::{Figure, FigureFormat, GraphLook, GridLook, Method, Model, Parts, Playback};

use crate::shapes::complete_bipartite;
use crate::support::assert_represents;
use crate::wording::shown;

/// K₄,₄: four columns, and four staircases that each run along all of them.
fn staircases() -> Vec<Path> {
    let columns = (1..=4).map(|x| vec![[x, 0], [x, 20]]);
    let stair = |foot: i32| (1..10).map(|i| [i / 2, foot + (i - 1) / 2]).collect();
    columns.chain([0, 5, 10, 15].map(stair)).collect()
}

#[test]
fn staircases_are_told_tightened_drawn_and_exported() {
    let (graph, paths) = (complete_bipartite(4, 4), staircases());
    assert_eq!(intersection_graph(&paths).unwrap(), graph);
    assert_represents(&graph, &tighten(&graph, &paths).unwrap(), 7, true);

    let mut solution = solve(&graph, &mut |_| true);
    let bound = &mut solution.bends;
    (bound.upper, bound.paths, bound.upper_source) = (Some(7), Some(paths), Some(Source::Search));
    let labels = ('A'..='H').map(String::from).collect();
    let model = Rc::new(Model::new(graph, labels, &[], Some(solution)));
    assert_eq!(model.summary().verdict.bends, "= 2 to 7");
    let reasons = model.reasons();
    let reason = reasons
        .iter()
        .find(|one| shown(&one.headline) == "b is 2 to 7")
        .unwrap();
    assert!(
        shown(&reason.sentences).contains("paths with at most 7 bends each. Fewer may be enough")
    );

    let mut playback =
        Playback::new(model, Some(Method::Best { monotonic: false }), false).unwrap();
    let outline = playback.outline();
    assert!(outline.verified);
    assert_eq!(outline.caption.unwrap(), "at most 7 bends");
    let grid = GridLook {
        step: outline.step_count,
        size: [560.0, 480.0],
        mark_size: 1.0,
    };
    let picture = playback.grid_picture(&grid);
    let corners = picture
        .items
        .iter()
        .filter_map(|item| match (&item.shape, item.role) {
            (Shape::Route(points, _), Role::Path) => Some(points.len()),
            _ => None,
        });
    assert_eq!(Vec::from_iter(corners), [2, 2, 2, 2, 9, 9, 9, 9]);

    let graph = GraphLook {
        layers: Layers::default(),
        step: 0,
        claim: None,
        mark_size: 1.0,
    };
    let figure = Figure {
        parts: Parts::Grid,
        positions: Vec::new(),
        graph,
        grid,
        black_and_white: false,
        compare: None,
    };
    let contents = playback.contents(figure, FigureFormat::Tikz).unwrap();
    let tikz = FigureFormat::Tikz.write(&contents, "", None);
    let is_staircase = |command: &&str| command.matches(" -- ").count() == 8;
    assert_eq!(tikz.lines().filter(is_staircase).count(), 4, "{tikz}");
}
