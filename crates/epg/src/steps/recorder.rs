//! Collecting steps while a construction runs.

use super::{Change, Markup, State, Step};
use crate::Vertex;

/// Collects changes, and makes a step of them at each [`Recorder::say`]. When it is off, every
/// call is one untaken branch.
///
/// Texts are templates over a slice of values: `{v1}` and `{p1}` name the vertex `values[1]` and
/// its path, `{#1}` is that value as a number, and `{t1}` is the triangle `values[1..4]`.
pub(crate) struct Recorder {
    on: bool,
    pending: Vec<Change>,
    steps: Vec<Step>,
}

impl Recorder {
    pub fn new(on: bool) -> Self {
        Self {
            on,
            pending: Vec::new(),
            steps: Vec::new(),
        }
    }

    /// Whether steps are kept; work that only serves them can be skipped otherwise.
    pub fn is_on(&self) -> bool {
        self.on
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.steps
    }

    #[inline]
    pub fn change(&mut self, change: impl FnOnce() -> Change) {
        if self.on {
            self.pending.push(change());
        }
    }

    pub fn set_state(&mut self, vertex: Vertex, state: impl Into<Option<State>>) {
        let state = state.into();
        self.change(|| Change::State { vertex, state });
    }

    /// Puts an entry into a list, which is shown by ascending key. Keys must be O(n).
    pub fn list(&mut self, list: usize, key: usize, template: &str, values: &[usize]) {
        self.change(|| Change::List {
            list,
            key,
            entry: Some(fill(template, values).0),
        });
    }

    pub fn unlist(&mut self, list: usize, key: usize) {
        let entry = None;
        self.change(|| Change::List { list, key, entry });
    }

    /// Makes a step of the changes since the last one. Its focus is the vertices that it names.
    #[inline]
    pub fn say(&mut self, line: usize, template: &str, values: &[usize]) -> &mut Self {
        if self.on {
            self.push_step(line, template, values);
        }
        self
    }

    fn push_step(&mut self, line: usize, template: &str, values: &[usize]) {
        let (sentence, focus) = fill(template, values);
        self.steps.push(Step {
            line,
            sentence,
            ends_round: false,
            on_reduced: false,
            focus,
            focus_face: None,
            changes: std::mem::take(&mut self.pending),
        });
    }

    /// Marks the last step as the end of a coarse step.
    pub fn end_round(&mut self) -> &mut Self {
        self.amend(|step| step.ends_round = true)
    }

    /// Marks the last step as working on the reduced graph.
    pub fn on_reduced(&mut self) -> &mut Self {
        self.amend(|step| step.on_reduced = true)
    }

    /// Says which face the last step is about.
    pub fn at_face(&mut self, face: usize) -> &mut Self {
        self.amend(|step| step.focus_face = Some(face))
    }

    /// Replaces the last step's focus.
    pub fn focus(&mut self, vertices: &[Vertex]) -> &mut Self {
        self.amend(|step| step.focus = vertices.to_vec())
    }

    fn amend(&mut self, edit: impl FnOnce(&mut Step)) -> &mut Self {
        if let Some(step) = self.steps.last_mut() {
            edit(step);
        }
        self
    }
}

/// Fills a template in. Also gives the vertices that it names.
fn fill(template: &str, values: &[usize]) -> (Markup, Vec<Vertex>) {
    let mut pieces = template.split('{');
    let mut text = Markup::from(pieces.next().unwrap_or_default());
    let mut named = Vec::new();
    for piece in pieces {
        let &[kind, digit @ b'0'..=b'9', b'}', ..] = piece.as_bytes() else {
            text.push('{');
            text += piece;
            continue;
        };
        let values = &values[usize::from(digit - b'0').min(values.len())..];
        let (tag, vertices) = match kind {
            b'v' => ("{v", &values[..1]),
            b'p' => ("{p", &values[..1]),
            b't' => ("{v", &values[..3]),
            b'#' => {
                text += &values[0].to_string();
                ("", &values[..0])
            }
            _ => {
                text.push('{');
                text += &piece[..3];
                ("", &values[..0])
            }
        };
        for (i, v) in vertices.iter().enumerate() {
            let dash = if i == 0 { "" } else { "-" };
            text += &format!("{dash}{tag}{v}}}");
            if !named.contains(v) {
                named.push(*v);
            }
        }
        text += &piece[3..];
    }
    (text, named)
}
