//! The palette's contrast, also for colour-blind readers, and who gets which hue.

use epg::Graph;
use epg::internal::random::random_graph;
use epg_figure::{HUES, colours, palette};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{OUTERPLANAR, seeded};

type Triple = [f64; 3];

/// Linear RGB as seen with normal vision, protanopia, deuteranopia and tritanopia, after Machado,
/// Oliveira and Fernandes (2009).
const VISIONS: [[Triple; 3]; 4] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [
        [0.152, 1.053, -0.205],
        [0.115, 0.786, 0.099],
        [-0.004, -0.048, 1.052],
    ],
    [
        [0.367, 0.861, -0.228],
        [0.280, 0.673, 0.047],
        [-0.012, 0.043, 0.969],
    ],
    [
        [1.256, -0.077, -0.179],
        [-0.078, 0.931, 0.148],
        [0.005, 0.691, 0.304],
    ],
];

/// From linear RGB to CIE XYZ, relative to white.
const XYZ: [Triple; 3] = [
    [0.4339, 0.3762, 0.1899],
    [0.2126, 0.7152, 0.0722],
    [0.0177, 0.1095, 0.8728],
];

fn times(matrix: [Triple; 3], vector: Triple) -> Triple {
    matrix.map(|row| {
        (0..3)
            .map(|i| row[i] * vector[i])
            .sum::<f64>()
            .clamp(0.0, 1.0)
    })
}

fn linear(name: &str, dark: bool) -> Triple {
    let (_, hex) = palette(dark)
        .into_iter()
        .find(|entry| entry.0 == format!("--epg-{name}"))
        .unwrap();
    let channels =
        [1, 3, 5].map(|i| f64::from(u8::from_str_radix(&hex[i..i + 2], 16).unwrap()) / 255.0);
    channels.map(|c| {
        if c <= 0.04045 {
            c / 12.92
        } else {
            ((c + 0.055) / 1.055).powf(2.4)
        }
    })
}

fn lab(rgb: Triple) -> Triple {
    let [x, y, z] = times(XYZ, rgb).map(|t| {
        if t > 0.008_856 {
            t.cbrt()
        } else {
            7.787 * t + 16.0 / 116.0
        }
    });
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

#[test]
fn all_text_has_a_contrast_of_four_and_a_half() {
    let mut pairs: Vec<[String; 2]> = Vec::new();
    for ground in ["paper", "band"] {
        let inks = ["ink", "muted", "accent", "fault", "reduced", "green", "red"].map(String::from);
        pairs.extend(inks.map(|ink| [ink, ground.into()]));
    }
    for hue in 0..HUES {
        pairs.push([format!("c{hue}-on"), format!("c{hue}")]);
    }
    assert_contrast(&pairs, 4.5);
}

#[test]
fn a_sleeve_has_a_contrast_of_three_to_both_its_sides() {
    let pairs = [
        ["sleeve", "paper"],
        ["sleeve", "lining"],
        ["gold", "paper"],
        ["gold", "glow"],
        ["accent", "wash"],
    ];
    assert_contrast(&pairs.map(|pair| pair.map(String::from)), 3.0);
}

fn assert_contrast(pairs: &[[String; 2]], least: f64) {
    for (pair, dark) in pairs.iter().flat_map(|pair| [(pair, false), (pair, true)]) {
        let [a, b] = [0, 1].map(|i| times(XYZ, linear(&pair[i], dark))[1] + 0.05);
        assert!(a.max(b) / a.min(b) >= least, "{pair:?}, dark: {dark}");
    }
}

#[test]
fn hues_stay_apart_under_colour_blindness() {
    let mut close = Vec::new();
    for (kind, dark) in (0..VISIONS.len()).flat_map(|kind| [(kind, false), (kind, true)]) {
        let seen: Vec<Triple> = (0..HUES)
            .map(|hue| lab(times(VISIONS[kind], linear(&format!("c{hue}"), dark))))
            .collect();
        for (a, b) in (0..seen.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let difference = (0..3)
                .map(|i| (seen[a][i] - seen[b][i]).powi(2))
                .sum::<f64>()
                .sqrt();
            if difference < 15.0 {
                close.push((kind, dark, a, b, difference));
            }
        }
    }
    assert_eq!(close, []);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn neighbours_differ_whatever_they_had_before(
        family in select(&OUTERPLANAR[..]), order in 1..120_usize, seed: u32,
        previous in prop::collection::vec(prop::option::weighted(0.9, 0..HUES + 1), 0..130),
    ) {
        let graph = random_graph(family, order, seed);
        let hues = colours(&graph, &previous);
        prop_assert!(hues.len() == graph.order() && hues.iter().all(|&hue| hue < HUES));
        prop_assert!(graph.edges().all(|[u, v]| hues[u] != hues[v]));
        let kept: Vec<_> = hues.iter().copied().map(Some).collect();
        prop_assert_eq!(colours(&graph, &kept), hues);
    }
}

#[test]
fn hues_are_used_evenly_and_an_edit_repaints_one_vertex() {
    let mut edges: Vec<_> = (1..32).map(|v| [v - 1, v]).collect();
    let before = colours(&Graph::new(32, &edges).unwrap(), &[]);
    assert!((0..HUES).all(|hue| before.iter().filter(|&&other| other == hue).count() == 4));
    edges.push([0, before.iter().rposition(|&hue| hue == before[0]).unwrap()]);
    let previous: Vec<_> = before.iter().copied().map(Some).collect();
    let after = colours(&Graph::new(32, &edges).unwrap(), &previous);
    assert_eq!(before.iter().zip(after).filter(|(a, b)| *a != b).count(), 1);
}
