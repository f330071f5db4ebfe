//! The tasks in which the student picks things one by one. A wrong pick is refused, with the reason.

use std::collections::BTreeSet;

use epg::internal::editing::{is_outer_edge, verify_partial};
use epg::{Path, Vertex};

use super::Task;
use crate::markup::say;
use crate::task::protocol::{Finding, MarkKind, Marks, Picked, Question, Refusal, Reply, Ruling};
use crate::{Markup, Model};

/// What is to be picked.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Picking {
    /// All monotonic paths.
    Climbing,
    /// The centres of all suns.
    Centres,
    /// For each vertex, the centre that gets its bend.
    Bends,
    /// All vertices, in order round the outside.
    Walk,
}

pub(super) struct PickAll<'a>(pub &'a Model, pub Picking, pub &'a [Path]);

impl Task for PickAll<'_> {
    fn question(&self, _: usize) -> Question {
        let marking = match self.1 {
            Picking::Centres => MarkKind::Faces,
            Picking::Climbing | Picking::Bends | Picking::Walk => MarkKind::Vertices,
        };
        Question {
            marking: Some(marking),
            ..Question::default()
        }
    }

    fn rule(&self, _: usize, earlier: &[Reply], reply: &Reply) -> Result<Ruling, Refusal> {
        let &Self(model, picking, _) = self;
        let mut picks = Vec::new();
        for one in earlier {
            self.take(&mut picks, one);
        }
        let finding = match self.take(&mut picks, reply).ok_or_else(Refusal::misfit)? {
            Err(reason) => Finding::wrong(reason),
            Ok(()) => Finding {
                right: picks.len() == self.wanted(),
                ..Finding::unfinished("")
            },
        };
        let good = match picking {
            Picking::Bends => Marks::default(),
            Picking::Centres => Marks::of_faces(picks.iter().filter_map(|pick| pick.face)),
            _ => Marks::of_vertices(picks.iter().filter_map(|pick| pick.vertex)),
        };
        Ok(Ruling {
            picks,
            ..finding.good(good).in_words(model)
        })
    }
}

impl PickAll<'_> {
    /// Wrong picks are refused, so the number of picks tells when all are made.
    fn wanted(&self) -> usize {
        let model = self.0;
        let centres = model.structure.sun_centres();
        match self.1 {
            Picking::Climbing => model.graph.order() - self.descending().len(),
            Picking::Centres => centres.len(),
            Picking::Walk => model.graph.order(),
            Picking::Bends => {
                let corners = centres.iter().flat_map(|&face| model.face(face));
                BTreeSet::from_iter(corners).len().min(2 * centres.len())
            }
        }
    }

    fn descending(&self) -> Vec<Vertex> {
        verify_partial(&self.0.graph, self.2).map_or(Vec::new(), |found| found.descending)
    }

    /// Changes the picks by a reply, or says why not. `None` if the reply is no pick of this task.
    fn take(&self, picks: &mut Vec<Picked>, reply: &Reply) -> Option<Result<(), Markup>> {
        let (model, &Reply::Pick(pick)) = (self.0, reply) else {
            return None;
        };
        if !reply.suits(model) {
            return None;
        }
        let known = picks.iter().position(|other| *other == pick);
        let refusal = match (self.1, pick.vertex, pick.face) {
            (Picking::Bends, Some(v), face) => return Some(self.give_bend(picks, v, face)),
            (Picking::Climbing, Some(v), None) => self.descending().contains(&v).then(|| {
                say!(
                    "{v} descends: from either end, it has to go down or left somewhere.",
                    v
                )
            }),
            (Picking::Centres, None, Some(face)) => {
                let name = model.face_name(face);
                let is_centre = model.structure.sun_centres().contains(&face);
                (!is_centre)
                    .then(|| format!("{name} has a side on the outside, where no ear sits."))
            }
            (Picking::Walk, Some(v), None) => {
                picks.truncate(known.map_or(usize::MAX, |at| at + 1));
                let leads_on = |&u: &Vertex| {
                    u == v
                        || model.graph.has_edge(u, v)
                            && is_outer_edge(&model.graph, &model.structure, [u, v])
                };
                let last = picks.last().and_then(|last| last.vertex);
                last.filter(|u| !leads_on(u))
                    .map(|u| say!("No edge on the outside leads from {u} to {v}.", u, v))
            }
            _ => return None,
        };
        if refusal.is_none() && known.is_none() {
            picks.push(pick);
        }
        Some(refusal.map_or(Ok(()), Err))
    }

    /// Without a face, the vertex passes its bend on to its next triangle with room, and at last takes it back.
    fn give_bend(
        &self,
        picks: &mut Vec<Picked>,
        v: Vertex,
        asked: Option<usize>,
    ) -> Result<(), Markup> {
        let model = self.0;
        let mut own = model.structure.sun_centres();
        own.retain(|&face| model.face(face).contains(&v));
        let Some(&first) = own.first() else {
            return Err(say!("{v} is in no claw, so its bend is of no use.", v));
        };
        let (held, others): (Vec<Picked>, Vec<Picked>) =
            picks.iter().partition(|pick| pick.vertex == Some(v));
        let held = held.first().and_then(|pick| pick.face);
        let has_room = |face| others.iter().filter(|pick| pick.face == Some(face)).count() < 2;
        let after = own.iter().position(|&face| Some(face) == held);
        let mut later = own.iter().copied().skip(after.map_or(0, |at| at + 1));
        let face = (asked.filter(|face| own.contains(face)))
            .or_else(|| later.find(|&face| has_room(face)))
            .or(held)
            .unwrap_or(first);
        if Some(face) != held && !has_room(face) {
            let name = model.face_name(face);
            return Err(format!("{name} has its two bends. Take one back first."));
        }
        *picks = others;
        picks.extend((Some(face) != held).then_some(Picked {
            vertex: Some(v),
            face: Some(face),
        }));
        Ok(())
    }
}
