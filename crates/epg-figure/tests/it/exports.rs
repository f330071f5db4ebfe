//! SVG is parsed, and TikZ and Beamer are compiled.

use std::rc::Rc;

use epg_figure::{
    Frame, GraphView, GridFigure, Layers, Names, Picture, Span, SpanStyle, beamer_document,
    beamer_frame, graph_picture, spans, svg, tex_document, tikz,
};

use epg::Algorithm;
use epg_teach::{
    DeckScene, Figure, FigureFormat, GraphLook, GridLook, Method, Model, Parts, Playback, Theorem,
    deck, deck_frames,
};

use crate::latex::{compile, pages};
use crate::support::{Drawn, PANEL, assert_well_formed};

const AWKWARD: [&str; 15] = [
    "<b>",
    "a_1 & 50%",
    "\\input{x}",
    "\"",
    "^^5cinput x",
    "one\n\ntwo",
    "\0\u{1b}\u{7f}\u{ffff}",
    "Çela Erdős e\u{301}",
    "αβΩΑ",
    "中文",
    "😀",
    "$#~{{|",
    "]]> --!`",
    "",
    "\\end{frame}",
];

const LINK: &str = "https://example.org/#v1=a_b\n\\input{x}\r^^M\\input{x}";

fn awkward() -> Drawn {
    Drawn {
        labels: AWKWARD.map(String::from).to_vec(),
        ..Drawn::example("three-phases")
    }
}

/// The steps of the example's last algorithm.
fn slides(drawn: &Drawn) -> Vec<(Picture, Vec<Span>)> {
    let (trace, paths) = drawn.runs().last().unwrap();
    let figure = GridFigure::new(&paths, drawn.names(), &PANEL);
    let steps = trace.steps.iter().enumerate();
    steps
        .map(|(i, step)| {
            (
                drawn.both(&figure, &trace.frame(i + 1)),
                spans(&step.sentence, &drawn.labels),
            )
        })
        .collect()
}

#[test]
fn svg_stands_alone_and_keeps_labels_as_text() {
    let picture = slides(&awkward()).pop().unwrap().0;
    assert_well_formed(&picture);
    for (dark, paper) in [(false, "#ffffff"), (true, "#181b21")] {
        let text = svg(&picture, "</title>&\0", dark);
        assert!(
            !text.contains("var(")
                && !text.contains("style=\"f")
                && !text.contains("baseline-shift")
        );
        let document = roxmltree::Document::parse(&text).unwrap();
        let named = |name| {
            document
                .descendants()
                .filter(move |node| node.has_tag_name(name))
        };
        assert_eq!(
            named("title").next().unwrap().text(),
            Some("</title>&\u{fffd}")
        );
        assert_eq!(named("rect").next().unwrap().attribute("fill"), Some(paper));
        for label in AWKWARD
            .iter()
            .filter(|label| !label.is_empty() && !label.contains(char::is_control))
        {
            let shown = named("tspan").filter(|run| run.text() == Some(label));
            assert_eq!(shown.count(), 2, "{label}");
        }
    }
    roxmltree::Document::parse(&svg(&Picture::default(), "", false)).unwrap();
}

#[test]
fn tex_keeps_labels_as_text_and_the_link_on_its_line() {
    let picture = tikz(&graph_picture(&awkward().view()), Some(LINK));
    let expected = [
        r"{\textless{}b\textgreater{}}",
        r"{a\_1 \& 50\%}",
        r"{\textbackslash{}input\{x\}}",
        r#"{\c{C}ela Erd\H{o}s \'{e}}"#,
        r"{$\alpha$$\beta$$\Omega$A}",
        "[U+4E2D]",
        "\n% https://example.org/#v1=a_b%0A%5Cinput{x}%0D%5E%5EM%5Cinput{x}\n",
    ];
    for text in expected {
        assert!(picture.contains(text), "{text}");
    }
    assert!(!picture.contains("\\input{") && !picture.contains("^^"));
}

#[test]
fn tikz_compiles_at_any_size() {
    let drawn = awkward();
    let layers = Layers {
        graph: true,
        almost_dual: true,
        reduced: true,
        nice_labelling: true,
    };
    let far_apart: Vec<_> = drawn
        .positions
        .iter()
        .map(|at| at.map(|c| 1e5 * c))
        .collect();
    let stairs: Vec<_> = (0..120)
        .map(|i| vec![[9 * i, i], [9 * i + 10, i], [9 * i + 10, i + 2]])
        .collect();
    let pictures = [
        slides(&drawn).swap_remove(12).0,
        graph_picture(&GraphView {
            layers,
            ..drawn.view()
        }),
        graph_picture(&GraphView {
            positions: &far_apart,
            layers,
            ..drawn.view()
        }),
        GridFigure::new(&stairs, Names::default(), &PANEL).picture(&Frame::finished(stairs), None),
        Picture::default(),
    ];
    let link = LINK.repeat(6000);
    let pictures = pictures.map(|picture| tikz(&picture, Some(&link)) + "\\newpage\n");
    assert!(compile("tikz", &tex_document(&pictures.concat())).is_none_or(|log| pages(&log) == 5));
}

#[test]
fn beamer_has_an_overlay_for_each_step_and_writes_items_once() {
    let mut drawn = Drawn::example("s3");
    drawn.labels = AWKWARD[..6].iter().map(|&label| label.into()).collect();
    let mut slides = slides(&drawn);
    // Every character that has a command of its own, and many that have none.
    let characters = (' '..'\u{220}')
        .chain('\u{391}'..'\u{3ca}')
        .chain("₁ᵐℓ≤≥≠→←↔⇒∞∈∉∅∪∩⊆⊂∖∗•≈⌈⌉⌊⌋−′–—…‘’“”".chars());
    let characters: Vec<String> = characters.map(|c| format!("{c} ")).collect();
    for line in characters.chunks(40) {
        slides.push((Picture::default(), spans(&line.concat(), &[])));
    }
    let title = [Span::new(&AWKWARD[..5].concat(), SpanStyle::Plain)];
    let document = beamer_document(&beamer_frame(&title, &slides, &title), Some(LINK));
    assert_eq!(document.matches("\\end{frame}").count(), 1);
    let mut commands: Vec<&str> = document
        .lines()
        .filter_map(|line| Some(line.split_once("\\epgpath[hue")?.1))
        .collect();
    let written = commands.len();
    commands.sort_unstable();
    commands.dedup();
    assert!(written >= 6 && written == commands.len());
    assert!(compile("beamer", &document).is_none_or(|log| pages(&log) == slides.len()));
}

#[test]
fn overlay_ranges_follow_the_steps() {
    let drawn = Drawn::example("s3");
    let whole = graph_picture(&drawn.view());
    let first = |count: usize| {
        (
            Picture {
                items: whole.items[..count].to_vec(),
                ..whole.clone()
            },
            Vec::new(),
        )
    };
    let document = beamer_frame(&[], &[1, 3, 4, 2, 3].map(first), &[]);
    let edges = document
        .lines()
        .filter_map(|line| Some(line.split_once("\\draw[epg edge")?.0.trim()));
    assert_eq!(
        edges.collect::<Vec<_>>(),
        ["", "\\only<2->{", "\\only<2-3,5->{", "\\only<3>{"]
    );
}

#[test]
fn frames_of_different_figures_make_one_deck() {
    let frame = |id: &str, note: &str| {
        let last = slides(&Drawn::example(id)).pop().unwrap();
        beamer_frame(&spans(id, &[]), &[last], &spans(note, &[]))
    };
    let words = beamer_frame(
        &[],
        &[(Picture::default(), spans("Words alone.", &[]))],
        &[],
    );
    let frames = [frame("s3", "50% {*b}"), words, frame("cactus", "")].concat();
    assert_eq!(frames.matches("\\note{").count(), 1);
    let with_notes = format!("\\setbeameroption{{show notes}}\n{frames}");
    assert!(
        compile("deck", &beamer_document(&with_notes, None)).is_none_or(|log| pages(&log) == 4)
    );
}

/// An example, and a figure of its graph and its grid at step 0.
fn figure_of(id: &str, black_and_white: bool) -> (Rc<Model>, Figure) {
    let Drawn {
        graph,
        labels,
        positions,
        ..
    } = Drawn::example(id);
    let (step, mark_size) = (0, 1.0);
    let figure = Figure {
        parts: Parts::Both,
        positions,
        graph: GraphLook {
            layers: Layers::default(),
            step,
            claim: None,
            mark_size,
        },
        grid: GridLook {
            step,
            size: PANEL.size,
            mark_size,
        },
        black_and_white,
        compare: None,
    };
    (Rc::new(Model::new(graph, labels, &[], None)), figure)
}

#[test]
fn proofs_compile_as_frames_in_both_styles() {
    let proofs = [
        ("s3", Theorem::SunMonotonic, false),
        ("cactus", Theorem::Cycle, true),
        ("m1", Theorem::BendCount, true),
    ];
    let (mut frames, mut count) = (String::new(), 0);
    for (id, theorem, black_and_white) in proofs {
        let (model, figure) = figure_of(id, black_and_white);
        let mut proof = Playback::of_proof(model, theorem, None).unwrap();
        let overlays = proof.overlays(figure, 1..=usize::MAX).unwrap();
        assert!(
            overlays
                .iter()
                .all(|one| one.0.bounds == overlays[0].0.bounds)
        );
        count += proof.step_count();
        frames += &beamer_frame(&[], &overlays, &[]);
    }
    assert!(
        compile("proofs", &beamer_document(&frames, None)).is_none_or(|log| pages(&log) == count)
    );
}

#[test]
fn two_grids_compile_as_pictures_and_as_frames() {
    let comparisons = [
        ("s3", "maximal-b1", "outerplanar-b2m", false),
        ("cactus", "cactus-b1m", "outerplanar-b2m", true),
        ("m1", "maximal-b1", "outerplanar-b2m", false),
        ("three-phases", "maximal-b1", "outerplanar-b2m", false),
    ];
    let (mut pictures, mut frames) = (String::new(), String::new());
    for (id, first, second, black_and_white) in comparisons {
        let (model, mut figure) = figure_of(id, black_and_white);
        figure.compare = Some(second.into());
        let mut run = Playback::new(model, first.parse().ok(), true).unwrap();
        let last = run.step_count();
        figure.grid.step = last;
        let contents = run.contents(figure.clone(), FigureFormat::Tikz).unwrap();
        assert_well_formed(&contents[0].0);
        pictures += &(FigureFormat::Tikz.write(&contents, "", None) + "\\newpage\n");
        let (note, steps) = (String::new(), Some([last - 2, last]));
        let scene = DeckScene {
            figure,
            note,
            steps,
            pseudocode: false,
        };
        frames += &deck_frames(id, "", &run.deck_contents(scene).unwrap());
    }
    let count = comparisons.len();
    assert!(compile("compared", &tex_document(&pictures)).is_none_or(|log| pages(&log) == count));
    let slides = compile("compared-slides", &deck("", &frames, None));
    assert!(slides.is_none_or(|log| pages(&log) == 3 * count));
}

#[test]
fn every_pseudocode_fits_on_one_slide() {
    let mut frames = String::new();
    for &algorithm in Algorithm::ALL {
        let applies = |id: &str| {
            let (model, figure) = figure_of(id, false);
            let method = Some(Method::Construction(algorithm));
            Some((Playback::new(model, method, false).ok()?, figure))
        };
        let mut examples = epg_teach::examples().into_iter();
        let (mut run, mut figure) = examples.find_map(|one| applies(one.id)).unwrap();
        figure.parts = Parts::Graph;
        let scene = DeckScene {
            figure,
            note: String::new(),
            steps: None,
            pseudocode: true,
        };
        frames += &deck_frames("50% & more", "", &run.deck_contents(scene).unwrap());
    }
    assert!(!frames.contains("[U+"));
    let log = compile("pseudocode", &deck("", &frames, None));
    assert!(log.is_none_or(|log| pages(&log) == 2 * Algorithm::ALL.len()));
}
