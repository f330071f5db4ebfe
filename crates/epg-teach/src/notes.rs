//! The words inside the grid's picture: whom a free region waits for, and who competes for bends.

use std::collections::BTreeSet;

use epg::internal::constructions::{Owner, Region};
use epg::internal::sorting::ascending;
use epg::{Path, Point, Vertex};
use epg_figure::{Contest, Frame, Note, Span};

use crate::markup::{counted, labels};
use crate::{Model, Story};

/// Among more regions than this, only the one that is being built in has a note.
const MOST_NOTES: usize = 80;

/// The most vertices that a note names.
const NAMED: usize = 3;

impl Model {
    /// A note for each region of a frame, on the way to these final paths.
    pub(crate) fn notes(&self, frame: &Frame, paths: &[Path]) -> Vec<Note> {
        let note = |region: &Region| {
            let whom = match region.owner {
                _ if frame.regions.len() > MOST_NOTES && !region.active => return Note::default(),
                Owner::Face(face) => format!("free for {}", self.face_name(face)),
                Owner::Vertex(v) => {
                    let neighbours = self.graph.neighbours(v).iter().copied();
                    let awaited =
                        |&u: &Vertex| frame.paths[u].is_empty() && runs_in(&paths[u], region);
                    match &neighbours.filter(awaited).collect::<Vec<_>>()[..] {
                        [] if region.active => "full".into(),
                        [] => {
                            return Note {
                                text: self.pictured("unused"),
                                idle: true,
                            };
                        }
                        few if few.len() <= NAMED => format!("for {}", labels(few).join(", ")),
                        many => format!("for {}, …", labels(&many[..NAMED - 1]).join(", ")),
                    }
                }
            };
            Note {
                text: self.pictured(&whom),
                idle: false,
            }
        };
        frame.regions.iter().map(note).collect()
    }

    /// The triangle at which a run of Algorithm 4.2 fails, between the chains of those that have
    /// forced its corners to bend elsewhere. Together they want more bends than they have paths.
    pub(crate) fn contest(&self, story: &Story) -> Option<Contest> {
        let last = story.frame(usize::MAX);
        let short = last.focus_face?;
        let mut taker = vec![None; self.graph.order()];
        for one in &last.assigned {
            one.vertices.iter().for_each(|&v| taker[v] = Some(one));
        }
        // The failing step names that triangle's corners, and those of a neighbour that crowds it.
        let is_named = |&face: &usize| {
            face != short
                && self.face(face).iter().all(|v| last.focus.contains(v))
                && last.assigned.iter().all(|one| one.face != face)
        };
        let mut faces = vec![short];
        faces.extend(self.structure.sun_centres().into_iter().filter(is_named));

        let mut seen = BTreeSet::new();
        let mut chains = last.focus.iter().map(|&lost| {
            let (mut chain, mut v) = (Vec::new(), lost);
            while let Some(one) = taker[v].filter(|one| seen.insert(one.face)) {
                chain.push(one.face);
                v = one
                    .triangle
                    .into_iter()
                    .find(|v| !one.vertices.contains(v))
                    .unwrap_or(v);
            }
            chain
        });
        let first = chains.find(|chain| !chain.is_empty())?;
        let faces = first.into_iter().rev().chain(faces).chain(chains.flatten());
        let corners = |face| {
            Some((
                face,
                <[Vertex; 3]>::try_from(self.sorted_corners(face)).ok()?,
            ))
        };
        Some(self.contest_of(faces.filter_map(corners).collect()))
    }

    /// The contest between these triangles, each given by its face and its corners.
    pub(crate) fn contest_of(&self, centres: Vec<(usize, [Vertex; 3])>) -> Contest {
        let mut corners = BTreeSet::new();
        let paths = centres
            .iter()
            .flat_map(|one| one.1)
            .filter(|&v| corners.insert(v))
            .count();
        let count = centres.len();
        let captions = [
            format!("{count} triangles need two bends each: {}", 2 * count),
            format!(
                "{} have one bend each: only {paths}",
                counted(paths, "path")
            ),
        ];
        let named = |(face, corners): (usize, [Vertex; 3])| {
            (face, corners, self.pictured(&labels(&corners).join("-")))
        };
        Contest {
            triangles: centres.into_iter().map(named).collect(),
            captions: captions.map(|caption| self.pictured(&caption)),
        }
    }

    /// A face's corners by their indices, whereas [`Model::face`] goes round it.
    pub(crate) fn sorted_corners(&self, face: usize) -> Vec<Vertex> {
        ascending(self.face(face).into())
    }

    pub(crate) fn face_name(&self, face: usize) -> String {
        labels(&self.sorted_corners(face)).join("-")
    }

    pub(crate) fn pictured(&self, markup: &str) -> Vec<Span> {
        self.spans(markup).into_iter().map(Span::pictured).collect()
    }
}

/// Whether a path uses a grid edge of a region.
fn runs_in(path: &[Point], region: &Region) -> bool {
    let axis = usize::from(region.from[0] == region.to[0]);
    let span = |a: Point, b: Point| [a[axis].min(b[axis]), a[axis].max(b[axis])];
    let [low, high] = span(region.from, region.to);
    path.windows(2).any(|pair| {
        let [from, to] = span(pair[0], pair[1]);
        pair[0][1 - axis] == region.from[1 - axis] && from.max(low) < to.min(high)
    })
}
