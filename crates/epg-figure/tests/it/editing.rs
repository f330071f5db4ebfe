//! What a person can do with the TikZ, and whether TeX then draws what the screen would.

use epg_figure::{
    Frame, GridFigure, Picture, Role, Shape, graph_picture, side_by_side, tex_document, tikz,
};

use crate::grid::finished;
use crate::latex::compile;
use crate::support::{Drawn, PANEL, with_role};

/// What each grid's macro holds when its paths are about to be drawn.
fn probed(name: &str, pictures: &[String], probe: &str) -> Option<Vec<String>> {
    let asking = format!("\n\\typeout{{PROBE {probe}}}\\epgdraw\n");
    let pages = pictures
        .iter()
        .map(|picture| picture.replace("\n\\epgdraw\n", &asking) + "\\newpage\n");
    let log = compile(name, &tex_document(&pages.collect::<String>()))?;
    let answers = log.lines().filter_map(|line| line.strip_prefix("PROBE "));
    let answers: Vec<String> = answers.map(String::from).collect();
    assert_eq!(
        answers.len(),
        pictures.concat().matches("\n\\epgdraw\n").count()
    );
    Some(answers)
}

#[test]
fn a_vertex_is_a_named_node_and_its_edges_name_it() {
    let mut drawn = Drawn::example("s3");
    let lettered = ["a", "b", "c", "d", "e", "f"];
    let clashing = ["a", "a", "c.d", "(", "", "f"];
    for (labels, names) in [
        (lettered, lettered),
        (clashing, ["1", "2", "3", "4", "5", "6"]),
    ] {
        drawn.labels = labels.map(String::from).to_vec();
        let picture = tikz(&graph_picture(&drawn.view()), None);
        for name in names {
            assert_eq!(picture.matches(&format!("] (v{name}) at (")).count(), 1);
        }
        for [u, v] in drawn.graph.edges() {
            let edge = format!("\\draw[epg edge] (v{}) -- (v{});", names[u], names[v]);
            assert!(picture.contains(&edge), "{edge} in {picture}");
        }
    }
}

#[test]
fn moving_a_path_is_a_change_to_one_line() {
    let paths = [vec![[0, 0], [3, 0]], vec![[2, 0], [4, 0], [4, 2]]];
    let sharing = tikz(&finished(&paths, &PANEL), None);
    let old = "{(0,0) -- (3,0)}";
    assert_eq!(sharing.matches(old).count(), 1);
    let pictures =
        [old, "{(0,0) -- (2,0)}", "{(3,1) -- (5,1)}"].map(|new| sharing.replace(old, new));
    let Some(answers) = probed(
        "moving",
        &pictures,
        "\\meaning\\epgsleeves\\meaning\\epglines",
    ) else {
        return;
    };
    let counts = answers
        .iter()
        .map(|answer| ["\\epgsleeve ", "epg casing"].map(|mark| answer.matches(mark).count()));
    assert_eq!(Vec::from_iter(counts), [[1, 0], [0, 0], [0, 1]]);
}

#[test]
fn a_second_grid_inherits_neither_the_paths_nor_the_settings_of_the_first() {
    // These have so many legs that TeX is told not to look for sleeves.
    let corner = |i: i32| [2 * (i % 20), 2 * (i / 20)];
    let many = (0..301)
        .map(corner)
        .map(|[x, y]| vec![[x, y], [x + 1, y], [x + 1, y + 1]]);
    let two = [vec![[0, 0], [3, 0]], vec![[2, 0], [4, 0]]];
    let both = side_by_side(&[
        finished(&Vec::from_iter(many), &PANEL),
        finished(&two, &PANEL),
    ]);
    let probe = "\\meaning\\epgsleeves\\meaning\\epglines";
    let Some(answers) = probed("two-grids", &[tikz(&both, None)], probe) else {
        return;
    };
    let counts =
        |answer: &String| ["\\epgsleeve ", "epg path"].map(|mark| answer.matches(mark).count());
    assert_eq!(counts(&answers[0])[0], 0);
    assert_eq!(counts(&answers[1]), [1, 2]);
}

#[test]
fn tex_lays_each_path_where_the_picture_has_it() {
    let pictures: Vec<Picture> = ["three-phases", "five-cases", "s5"]
        .map(|id| {
            let drawn = Drawn::example(id);
            let paths = drawn.runs().last().unwrap().1;
            GridFigure::new(&paths, drawn.names(), &PANEL).picture(&Frame::finished(paths), None)
        })
        .into();
    let texts: Vec<String> = pictures.iter().map(|picture| tikz(picture, None)).collect();
    let Some(answers) = probed("routes", &texts, "\\the\\epgcolumn\\meaning\\epglines") else {
        return;
    };
    for (picture, answer) in pictures.iter().zip(answers) {
        let lattice = picture.grids[0].lattice;
        let points = |text: &str| text.trim().trim_end_matches("pt").parse::<f64>().unwrap();
        let (column, commands) = answer.split_once("macro:->").unwrap();
        let scale = lattice.pitch.x / points(column);
        let routes = commands
            .split(';')
            .filter(|command| command.contains("epg path"));
        let corners = routes
            .flat_map(|command| command.split('(').skip(1))
            .map(|corner| {
                let (x, y) = corner.split(')').next().unwrap().split_once(',').unwrap();
                let [column, row] = lattice.corner.map(f64::from);
                [
                    lattice.origin.x + scale * points(x) - column * lattice.pitch.x,
                    lattice.origin.y - scale * points(y) + row * lattice.pitch.y,
                ]
            });
        let expected =
            with_role(picture, Role::Path)
                .into_iter()
                .flat_map(|path| match &path.shape {
                    Shape::Route(route, _) => route.clone(),
                    _ => panic!("a path is a route"),
                });
        let (corners, expected) = (Vec::from_iter(corners), Vec::from_iter(expected));
        assert_eq!(corners.len(), expected.len());
        for ([x, y], at) in corners.into_iter().zip(expected) {
            assert!((x - at.x).hypot(y - at.y) < 0.2, "({x}, {y}) for {at:?}");
        }
    }
}

#[test]
fn one_scale_sizes_the_picture_and_its_vertices() {
    let picture = tikz(&graph_picture(&Drawn::example("s3").view()), None);
    let measured = |scale: &str| {
        let measuring = "\\pgfpointdiff{\\pgfpointanchor{v1}{west}}{\\pgfpointanchor{v1}{east}}\\pgfgetlastxy\\across\\up\\typeout{PROBE \\across}\\end{tikzpicture}";
        let scaled = picture.replace("\\def\\epgscale{1}", &format!("\\def\\epgscale{{{scale}}}"));
        format!(
            "\\setbox0\\hbox{{{}}}\\typeout{{PROBE \\the\\ht0}}x\n",
            scaled.replace("\\end{tikzpicture}", measuring)
        )
    };
    let Some(log) = compile("scale", &tex_document(&["1", "0.5"].map(measured).concat())) else {
        return;
    };
    let lengths = log
        .lines()
        .filter_map(|line| line.strip_prefix("PROBE ")?.strip_suffix("pt"));
    let lengths: Vec<f64> = lengths.map(|length| length.parse().unwrap()).collect();
    assert_eq!(lengths.len(), 4);
    for i in 0..2 {
        assert!(
            (lengths[i] / lengths[i + 2] - 2.0).abs() < 0.01,
            "{lengths:?}"
        );
    }
}
