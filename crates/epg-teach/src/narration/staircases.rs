//! Staircases, step by step.

use epg::Vertex;
use epg::internal::constructions::staircases::{Event, Staircases};
use epg_figure::Diagram;

use super::{Narrator, Script, Teller};
use crate::markup::{counted, list, say};
use crate::{Case, Markup, Step};

#[rustfmt::skip]
const ORIENT: Case = Case::new(
    0,
    "An edge will be made by the path that it leaves, at the price of two bends. So the busiest vertex decides the bends.",
    Diagram::Paths(&[
        ("", &[[0, 0], [8, 0]]), ("", &[[0, 2], [8, 2]]),
        ("…", &[[1, 0], [3, 0], [3, 2], [5, 2], [5, 4], [8, 4]]),
    ], &[]),
);

#[rustfmt::skip]
const ARRIVE: Case = Case::new(
    2,
    "Lower paths are on their own rows by now, and each visit has columns of its own. So it meets one path and only crosses others.",
    Diagram::Paths(&[("u", &[[0, 0], [8, 0]]), ("w", &[[1, 0], [3, 0], [3, 3], [8, 3]])], &[]),
);

const OWN_ROW: Case = Case::new(
    3,
    "Nothing else runs on this row but its visitors, which are the vertices whose arrows point to {*w}.",
    Diagram::Paths(
        &[("w", &[[0, 0], [8, 0]]), ("…", &[[2, 0], [4, 0], [4, 2]])],
        &[],
    ),
);

#[rustfmt::skip]
const SOURCE: Case = Case::new(
    5,
    "In the middle every path is on its own row, so all can be reached. Doing without a row saves {*w} two bends.",
    Diagram::Paths(&[("u", &[[0, 0], [8, 0]]), ("", &[[0, 3], [8, 3]]), ("w", &[[2, 0], [4, 0], [4, 3], [6, 3]])], &[]),
);

const ALONE: Case = Case::new(
    5,
    "A path that shares no grid edge has no neighbour.",
    Diagram::Paths(&[("w", &[[0, 0], [3, 0]])], &[]),
);

#[rustfmt::skip]
const LEAVE: Case = Case::new(
    7,
    "A monotonic path can reach higher rows only after its own. Those paths leave their rows later, so they are still there.",
    Diagram::Paths(&[("u", &[[0, 3], [8, 3]]), ("w", &[[0, 0], [4, 0], [4, 3], [6, 3]])], &[]),
);

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = Staircases;

    const SCRIPT: Script = Script {
        name: "Staircases",
        result: "any graph: monotonic (ours, not peer reviewed)",
        argument: "Directing the edges and laying staircases gives",
        pseudocode: &[
            (0, "direct the edges, few out of any vertex"),
            (0, "on the left, for each {*w} from the bottom up:"),
            (1, "visit the row of each lower {*u} that it points to"),
            (1, "run along a row of its own"),
            (0, "in the middle, for each {*w} that has no visitor:"),
            (1, "visit the row of each {*u} that it points to"),
            (0, "on the right, for each {*w} from the bottom up:"),
            (1, "visit the row of each higher {*u} it points to"),
        ],
        phases: &[(0, "Direct"), (1, "Left"), (4, "Middle"), (6, "Right")],
        lists: &[],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        let (case, w, visited, sentence) = match event {
            Event::Orient { arcs, most } => {
                arcs.into_iter().for_each(|arc| teller.point(arc));
                let sentence = format!(
                    "Give each edge a direction, so that at most {} leave any vertex. No path will bend more than {} times.",
                    counted(most, "arrow"),
                    2 * most
                );
                return ORIENT.step(sentence, []).ending_round();
            }
            Event::Arrive { w, below } if below.is_empty() => {
                let sentence = say!(
                    "{w} points to no lower vertex, so {w:#} starts on a row of its own.",
                    w
                );
                (&OWN_ROW, w, below, sentence)
            }
            Event::Arrive { w, below } => {
                let sentence = say!("{w:#} {visits}, then climbs to a row of its own.", w; visits = visits(&below));
                (&ARRIVE, w, below, sentence)
            }
            Event::Source { w, visited } if visited.is_empty() => {
                let sentence = say!(
                    "{w} has no neighbours, so {w:#} is one grid edge of its own.",
                    w
                );
                (&ALONE, w, visited, sentence)
            }
            Event::Source { w, visited } => {
                let sentence = say!("No arrow points to {w}, so {w:#} only {visits}.", w; visits = visits(&visited));
                (&SOURCE, w, visited, sentence)
            }
            Event::Leave { w, above } => {
                let sentence =
                    say!("{w:#} leaves its row, climbs, and {visits}.", w; visits = visits(&above));
                (&LEAVE, w, above, sentence)
            }
        };
        let roles = [("w", w)]
            .into_iter()
            .chain(visited.first().map(|&u| ("u", u)));
        case.step(sentence, roles)
            .about([vec![w], visited].concat())
            .ending_round()
    }
}

fn visits(rows: &[Vertex]) -> Markup {
    match rows {
        [_] => format!("visits {} for one grid edge", list(rows)),
        _ => format!("visits {} for one grid edge each", list(rows)),
    }
}
