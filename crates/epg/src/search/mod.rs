//! The exact search for paths with at most one bend, and for monotonic ones with at most two.

mod formula;
mod one_bend;
mod progress;
mod question;
mod set;
mod subgraph;
#[cfg(test)]
mod tests;
mod two_bends;
mod watch;

pub use progress::{Limit, Progress, Solution, Task};
pub use question::Question;

use crate::edits::induced;
use crate::evidence::Survey;
use crate::structure::Structure;
use crate::{Bound, Edge, Error, Graph, Obstruction, Path, Source, Vertex, tighten, verify};
use subgraph::Answer;
use watch::{Stopped, Watch};

/// The most vertices in a component that is searched.
pub const MAX_COMPONENT: usize = 60;

/// Up to this many vertices, the components' paths are also tightened together.
const TIGHTEN_TOGETHER: usize = 300;

/// The dead ends after which the first try at a question is given up.
const SHORT_TRY: u64 = 3000;

/// Decides whether one bend a path is enough, for free paths and for monotonic ones, and then whether
/// two are enough for monotonic ones.
///
/// It starts from the bounds of [`analyse`](crate::analyse), and searches only the components that
/// those leave open and that have at most 60 vertices. A "yes" comes with verified paths on a small
/// grid. Once all questions are decided, the subgraph behind each "no" is made minimal.
///
/// The search can take exponential time. It calls `watch` every few milliseconds, and whenever the
/// bounds improve; once that returns `false`, it returns what it has. So it does if the verifier
/// rejects its paths, and then it sets [`Solution::bug`].
///
/// ```
/// use std::time::{Duration, Instant};
///
/// // K₃,₃
/// let edges: Vec<_> = (0..9).map(|i| [i / 3, 3 + i % 3]).collect();
/// let graph = epg::Graph::new(6, &edges)?;
/// assert_eq!(epg::analyse(&graph).bends.lower, 1);
///
/// let start = Instant::now();
/// let solution = epg::solve(&graph, &mut |_| start.elapsed() < Duration::from_secs(60));
/// assert_eq!(solution.bends.exact(), Some(2));
/// # Ok::<(), epg::Error>(())
/// ```
pub fn solve(graph: &Graph, watch: &mut dyn FnMut(&Progress) -> bool) -> Solution {
    solve_by(subgraph::decide, graph, watch)
}

/// Decides a question for the subgraph on some vertices.
type Decider = fn(&Graph, &[Vertex], Question, &Watch) -> Result<Answer, Stopped>;

fn solve_by(decider: Decider, graph: &Graph, watch: &mut dyn FnMut(&Progress) -> bool) -> Solution {
    let structure = Structure::new(graph);
    let survey = Survey::new(graph, &structure);
    let [bends, monotonic_bends] = survey.bounds();
    let mut search = Search {
        graph,
        decider,
        found: [(); 2].map(|()| vec![None; survey.bent.len()]),
        failures: [None, None],
        survey,
        watch: Watch::new(watch),
        solution: Solution {
            bends,
            monotonic_bends,
            limit: None,
            bug: None,
        },
    };
    let limit = match search.run() {
        Ok(()) => Limit::Size,
        Err(Stopped) if search.solution.bug.is_some() => Limit::Bug,
        Err(Stopped) => Limit::Time,
    };
    let mut solution = search.solution;
    if solution.limit.is_none() && solution.is_open() {
        solution.limit = Some(limit);
    }
    solution
}

/// Paths with one bend by the search alone, with no theorem, so that each can check the other.
///
/// # Panics
/// If the graph has more than 60 vertices.
pub fn search_alone(graph: &Graph, monotonic: bool) -> Option<Vec<Path>> {
    alone(graph, one_bend::OneBend { monotonic })
}

/// The same for monotonic paths with two bends.
pub fn search_two_bends_alone(graph: &Graph) -> Option<Vec<Path>> {
    alone(graph, two_bends::TwoBends::default())
}

fn alone(graph: &Graph, shape: impl formula::Shape) -> Option<Vec<Path>> {
    assert!(graph.order() <= MAX_COMPONENT);
    formula::represent(graph, shape, &Watch::new(&mut |_| true)).ok()?
}

struct Search<'a, 'w> {
    graph: &'a Graph,
    decider: Decider,
    survey: Survey<'a>,
    /// Free paths for some of the survey's bent components, and monotonic ones.
    found: [Vec<Option<Vec<Path>>>; 2],
    /// For each bend number, the subgraph and the question behind the last "no".
    failures: [Option<(Vec<Vertex>, Question)>; 2],
    watch: Watch<'w>,
    solution: Solution,
}

impl Search<'_, '_> {
    fn run(&mut self) -> Result<(), Stopped> {
        use Question::{OneBend, OneMonotonicBend, TwoMonotonicBends};
        // Each question gets a short try, so that a hard one does not hold up an easy one. A "yes"
        // to the first answers all three.
        for question in [OneMonotonicBend, OneBend, TwoMonotonicBends] {
            self.watch.allow(Some(SHORT_TRY));
            self.decide(question)?;
        }
        // What takes longer is mostly a "no", and one for free paths holds for monotonic ones too.
        self.watch.allow(None);
        for question in [OneBend, OneMonotonicBend, TwoMonotonicBends] {
            self.decide(question)?;
        }
        self.solution.limit = self.solution.is_open().then_some(Limit::Size);
        for (failing, question) in std::mem::take(&mut self.failures).into_iter().flatten() {
            self.shrink(failing, question)?;
        }
        Ok(())
    }

    /// Searches the components that the question is open for, until one fails.
    fn decide(&mut self, question: Question) -> Result<(), Stopped> {
        let (bends, monotonic) = (question.bends(), question.is_monotonic());
        if !question.is_open(self.solution.bound(monotonic)) {
            return Ok(());
        }
        let is_enough = |found: &Option<Vec<Path>>| {
            let paths = found.as_ref();
            paths.is_some_and(|paths| paths.iter().all(|corners| corners.len() <= bends + 2))
        };
        let mut has_found = false;
        for index in 0..self.survey.bent.len() {
            let component = &self.survey.bent[index];
            let vertices = component.vertices;
            if is_enough(&self.found[usize::from(monotonic)][index])
                || component
                    .bends(monotonic)
                    .is_some_and(|known| known <= bends)
                || vertices.len() > MAX_COMPONENT
            {
                continue;
            }
            self.watch.begin(question.task())?;
            match (self.decider)(self.graph, vertices, question, &self.watch) {
                Ok(Answer::Yes(paths)) => {
                    let paths = verified(&induced(self.graph, vertices), &paths, bends, monotonic);
                    let paths = self.solution.unless_bug(paths)?;
                    for found in &mut self.found[..=usize::from(monotonic)] {
                        if !is_enough(&found[index]) {
                            found[index] = Some(paths.clone());
                        }
                    }
                    has_found = true;
                }
                Ok(Answer::No(failing)) => {
                    self.fail(&failing, question);
                    if self.solution.monotonic_bends.lower <= bends {
                        self.fail(&failing, Question::OneMonotonicBend);
                    }
                    self.watch.report(Some(&self.solution))?;
                    break;
                }
                Err(Stopped) if self.watch.has_stopped() => return Err(Stopped),
                Err(Stopped) => break,
            }
        }
        if has_found {
            let mut improved = self.lower_the_upper_bound(false)?;
            if monotonic {
                improved |= self.lower_the_upper_bound(true)?;
            }
            if improved {
                self.watch.report(Some(&self.solution))?;
            }
        }
        Ok(())
    }

    fn fail(&mut self, failing: &[Vertex], question: Question) {
        self.solution.rule_out(failing, question);
        self.failures[usize::from(question.is_monotonic())] = Some((failing.to_vec(), question));
    }

    fn lower_the_upper_bound(&mut self, monotonic: bool) -> Result<bool, Stopped> {
        let mut bound = self.solution.bound(monotonic).clone();
        let found = &self.found[usize::from(monotonic)];
        if !self.survey.add_upper_bound(&mut bound, monotonic, found) {
            return Ok(false);
        }
        if let (Some(paths), Some(upper)) = (&mut bound.paths, bound.upper)
            && self.graph.order() <= TIGHTEN_TOGETHER
        {
            *paths = (self.solution).unless_bug(verified(self.graph, paths, upper, monotonic))?;
        }
        *self.solution.bound(monotonic) = bound;
        Ok(true)
    }

    fn shrink(&mut self, failing: Vec<Vertex>, question: Question) -> Result<(), Stopped> {
        let monotonic = question.is_monotonic();
        self.watch.begin(Task::Shrinking)?;
        let minimal =
            subgraph::shrink(self.graph, failing, question, &self.watch, &mut |smaller| {
                self.solution.rule_out(smaller, question);
                self.watch.report(Some(&self.solution))
            })?;
        let bound = self.solution.bound(monotonic);
        bound.obstruction = Some(Obstruction::searched(&minimal, true));
        if let Some(named) = known_pattern(self.graph, &minimal, question) {
            (bound.obstruction, bound.lower_source) = (named.obstruction, named.lower_source);
        }
        self.watch.report(Some(&self.solution))
    }
}

/// The paths on a small grid, or what the verifier has against them.
fn verified(
    graph: &Graph,
    paths: &[Path],
    bends: usize,
    monotonic: bool,
) -> Result<Vec<Path>, Error> {
    let bug = |error: Error| Error::Bug(error.to_string());
    // Tightening refuses paths that do not represent the graph, and names a pair that is wrong.
    let paths = tighten(graph, paths).map_err(bug)?;
    let found = verify(graph, &paths).map_err(bug)?;
    let fault = if !found.valid {
        "once tightened, they represent another graph"
    } else if found.max_bends > bends {
        "one of them bends too often"
    } else if monotonic && !found.monotonic {
        "one of them is not monotonic"
    } else {
        return Ok(paths);
    };
    Err(Error::Bug(fault.into()))
}

/// A theorem's proof that the subgraph on these vertices fails, if there is one. A sun or
/// an M is only recognised once the rest of its component is gone.
fn known_pattern(graph: &Graph, vertices: &[Vertex], question: Question) -> Option<Bound> {
    let edges: Vec<Edge> = induced(graph, vertices)
        .edges()
        .map(|edge| edge.map(|v| vertices[v]))
        .collect();
    let alone = Graph::from_simple(vertices.iter().max()? + 1, &edges);
    let bounds = Survey::new(&alone, &Structure::new(&alone)).lower_bounds();
    bounds
        .into_iter()
        .nth(usize::from(question.is_monotonic()))
        .filter(|bound| bound.lower > question.bends())
}

impl Solution {
    fn bound(&mut self, monotonic: bool) -> &mut Bound {
        if monotonic {
            &mut self.monotonic_bends
        } else {
            &mut self.bends
        }
    }

    /// Notes an error as the search's bug, and stops.
    fn unless_bug<T>(&mut self, result: Result<T, Error>) -> Result<T, Stopped> {
        result.map_err(|bug| {
            self.bug = Some(bug);
            Stopped
        })
    }

    fn is_open(&self) -> bool {
        Question::any_open([&self.bends, &self.monotonic_bends])
    }

    /// Records that the answer is "no" for the subgraph on these vertices.
    fn rule_out(&mut self, vertices: &[Vertex], question: Question) {
        let bound = self.bound(question.is_monotonic());
        bound.lower = question.bends() + 1;
        bound.obstruction = Some(Obstruction::searched(vertices, false));
        bound.lower_source = Source::Search;
    }
}
