//! The graded exercises.

use epg::Edge;

use crate::Goal;

/// A graph to represent, or to call impossible.
pub struct Exercise {
    /// A name for documents and the autosave, which never changes.
    pub id: &'static str,
    /// A name for people.
    pub title: &'static str,
    /// Walks whose edges make up the graph. Each letter is a vertex.
    walks: &'static [&'static str],
    /// The limits on the paths.
    pub goal: Goal,
    /// Whether its author means it to be solvable. A test holds that against the search.
    pub possible: bool,
    /// A nudge towards the answer.
    pub hint: &'static str,
}

impl Exercise {
    /// The labels, in the order of their first mention, and the edges.
    pub fn graph(&self) -> (Vec<String>, Vec<Edge>) {
        let (mut letters, mut edges) = (Vec::new(), Vec::new());
        for walk in self.walks {
            let mut vertex = |letter| {
                let known = letters.iter().position(|&other| other == letter);
                known.unwrap_or_else(|| {
                    letters.push(letter);
                    letters.len() - 1
                })
            };
            let walk: Vec<_> = walk.chars().map(&mut vertex).collect();
            edges.extend(walk.windows(2).map(|pair| [pair[0], pair[1]]));
        }
        (letters.into_iter().map(String::from).collect(), edges)
    }
}

/// The hint where an author has given none.
pub const GENERAL_HINT: &str = "Start with a vertex that has many neighbours, and give it a long \
    path. Paths may cross freely: only a shared grid edge counts.";

/// All of them, easiest first.
#[rustfmt::skip]
pub const EXERCISES: &[Exercise] = &[
    Exercise {
        id: "path",
        title: "A path",
        walks: &["abcd"],
        goal: Goal { max_bends: 0, monotonic: false },
        possible: true,
        hint: "Use one row. Let each path overlap the next by a grid edge, and end before the one \
            after that begins.",
    },
    Exercise {
        id: "bull",
        title: "A triangle with horns",
        walks: &["abca", "ad", "be"],
        goal: Goal { max_bends: 0, monotonic: false },
        possible: true,
        hint: "Let a reach out to the left and b to the right. Then c fits where they overlap.",
    },
    Exercise {
        id: "four-cycle",
        title: "The four-cycle",
        walks: &["abcda"],
        goal: Goal { max_bends: 1, monotonic: false },
        possible: true,
        hint: "Give each path one corner of a rectangle, and let neighbours overlap along its \
            sides.",
    },
    Exercise {
        id: "four-cycle-straight",
        title: "The four-cycle, straight",
        walks: &["abcda"],
        goal: Goal { max_bends: 0, monotonic: false },
        possible: false,
        hint: "Paths a and c must leave a gap between them. What do b and d both have to do?",
    },
    Exercise {
        id: "spider",
        title: "A spider",
        walks: &["abc", "ade", "afg"],
        goal: Goal { max_bends: 1, monotonic: true },
        possible: true,
        hint: "Two legs can leave a at its ends. The third has to turn off in the middle.",
    },
    Exercise {
        id: "five-cycle-monotonic",
        title: "A climbing five-cycle",
        walks: &["abcdea"],
        goal: Goal { max_bends: 1, monotonic: true },
        possible: true,
        hint: "Lay a along a row. Let b and e each leave it upwards, and bridge their columns with \
            c and d on a higher row.",
    },
    Exercise {
        id: "two-hubs",
        title: "Two hubs, three spokes",
        walks: &["acb", "adb", "aeb"],
        goal: Goal { max_bends: 1, monotonic: false },
        possible: true,
        hint: "Let a and b be opposite corners of a rectangle, and run on past the points where \
            they cross. A spoke turns at such a crossing.",
    },
    Exercise {
        id: "sun",
        title: "The sun",
        walks: &["abca", "axb", "byc", "cza"],
        goal: Goal { max_bends: 1, monotonic: false },
        possible: true,
        hint: "Make a T. Give a, b and c two of its three arms each, and put one ear on each arm.",
    },
    Exercise {
        id: "sun-monotonic",
        title: "A climbing sun",
        walks: &["abca", "axb", "byc", "cza"],
        goal: Goal { max_bends: 1, monotonic: true },
        possible: false,
        hint: "With one bend each, a, b and c must form a T. Look at the two paths that bend there: \
            can both climb?",
    },
    Exercise {
        id: "sun-monotonic-two-bends",
        title: "A climbing sun, two bends",
        walks: &["abca", "axb", "byc", "cza"],
        goal: Goal { max_bends: 2, monotonic: true },
        possible: true,
        hint: "Start a, b and c on one column and turn each right on a row of its own. An ear can \
            then step from one row up to another.",
    },
];
