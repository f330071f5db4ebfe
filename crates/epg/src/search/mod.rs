//! The exact search for representations with at most one bend a path.

mod formula;
mod progress;
mod set;
mod subgraph;
#[cfg(test)]
mod tests;
mod watch;

pub use progress::{Limit, Progress, Solution, Task};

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

/// Decides whether one bend a path is enough, for free paths and for monotonic ones.
///
/// It starts from the bounds of [`analyse`](crate::analyse), and searches only the components that
/// those leave open and that have at most 60 vertices. A "yes" comes with verified paths on a small
/// grid. Once both questions are decided, the subgraph behind each "no" is made minimal.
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
/// assert_eq!(solution.bends.lower, 2);
/// # Ok::<(), epg::Error>(())
/// ```
pub fn solve(graph: &Graph, watch: &mut dyn FnMut(&Progress) -> bool) -> Solution {
    solve_by(subgraph::decide, graph, watch)
}

/// Decides whether one bend is enough for the subgraph on some vertices, free or monotonic.
type Decider = fn(&Graph, &[Vertex], bool, &Watch) -> Result<Answer, Stopped>;

fn solve_by(decider: Decider, graph: &Graph, watch: &mut dyn FnMut(&Progress) -> bool) -> Solution {
    let structure = Structure::new(graph);
    let survey = Survey::new(graph, &structure);
    let [bends, monotonic_bends] = survey.bounds();
    let mut search = Search {
        graph,
        decider,
        found: vec![None; survey.bent.len()],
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
    assert!(graph.order() <= MAX_COMPONENT);
    formula::represent(graph, monotonic, &Watch::new(&mut |_| true)).ok()?
}

struct Search<'a, 'w> {
    graph: &'a Graph,
    decider: Decider,
    survey: Survey<'a>,
    /// Paths with one bend for some of the survey's bent components.
    found: Vec<Option<Vec<Path>>>,
    watch: Watch<'w>,
    solution: Solution,
}

impl Search<'_, '_> {
    fn run(&mut self) -> Result<(), Stopped> {
        // Monotonic paths come first, since any that are found answer both questions.
        let monotonic = self.decide(true)?;
        let free = self.decide(false)?;
        self.solution.limit = self.solution.is_open().then_some(Limit::Size);
        for (failing, monotonic) in [(free, false), (monotonic, true)] {
            if let Some(failing) = failing {
                self.shrink(failing, monotonic)?;
            }
        }
        Ok(())
    }

    /// Searches each component whose constructions do not reach the lower bound. Returns the
    /// subgraph that has raised that bound, if one has.
    fn decide(&mut self, monotonic: bool) -> Result<Option<Vec<Vertex>>, Stopped> {
        let mut failure = None;
        for index in 0..self.found.len() {
            let component = &self.survey.bent[index];
            let bound = self.solution.bound(monotonic);
            let bends = component.bends(monotonic);
            let settled =
                self.found[index].is_some() || bends.is_some_and(|bends| bends <= bound.lower);
            if settled || component.vertices.len() > MAX_COMPONENT {
                continue;
            }
            // Past one bend, only an upper bound is left to find, and for that all must succeed.
            let obstruction = bound.obstruction.as_ref().filter(|_| bound.lower > 1);
            if obstruction.is_some_and(|known| component.vertices.contains(&known.vertices[0])) {
                break;
            }
            self.watch.begin(if monotonic {
                Task::MonotonicBends
            } else {
                Task::Bends
            })?;
            match (self.decider)(self.graph, component.vertices, monotonic, &self.watch)? {
                Answer::Yes(paths) => {
                    let subgraph = induced(self.graph, component.vertices);
                    let paths = verified(&subgraph, &paths, 1, monotonic);
                    self.found[index] = Some(self.solution.unless_bug(paths)?);
                }
                Answer::No(vertices) if bound.lower < 2 => {
                    self.solution.rule_out(&vertices, monotonic);
                    self.watch.report(Some(&self.solution))?;
                    failure = Some(vertices);
                    if bends.is_none() {
                        break;
                    }
                }
                Answer::No(_) => break,
            }
        }
        let mut improved = self.lower_the_upper_bound(false)?;
        if monotonic {
            improved |= self.lower_the_upper_bound(true)?;
        }
        if improved {
            self.watch.report(Some(&self.solution))?;
        }
        Ok(failure)
    }

    fn lower_the_upper_bound(&mut self, monotonic: bool) -> Result<bool, Stopped> {
        let mut bound = self.solution.bound(monotonic).clone();
        if !self
            .survey
            .add_upper_bound(&mut bound, monotonic, &self.found)
        {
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

    fn shrink(&mut self, failing: Vec<Vertex>, monotonic: bool) -> Result<(), Stopped> {
        self.watch.begin(Task::Shrinking)?;
        let minimal = subgraph::shrink(
            self.graph,
            failing,
            monotonic,
            &self.watch,
            &mut |smaller| {
                self.solution.rule_out(smaller, monotonic);
                self.watch.report(Some(&self.solution))
            },
        )?;
        let bound = self.solution.bound(monotonic);
        bound.obstruction = Some(Obstruction::searched(&minimal, true));
        if let Some(named) = known_pattern(self.graph, &minimal, monotonic) {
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

/// A theorem's proof that the subgraph on these vertices needs two bends, if there is one. A sun or
/// an M is only recognised once the rest of its component is gone.
fn known_pattern(graph: &Graph, vertices: &[Vertex], monotonic: bool) -> Option<Bound> {
    let edges: Vec<Edge> = induced(graph, vertices)
        .edges()
        .map(|edge| edge.map(|v| vertices[v]))
        .collect();
    let alone = Graph::from_simple(vertices.iter().max()? + 1, &edges);
    let bounds = Survey::new(&alone, &Structure::new(&alone)).lower_bounds();
    bounds
        .into_iter()
        .nth(usize::from(monotonic))
        .filter(|bound| bound.lower == 2)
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
        [&self.bends, &self.monotonic_bends]
            .iter()
            .any(|bound| bound.lower == 1 && bound.upper != Some(1))
    }

    /// Records that one bend is not enough for the subgraph on these vertices.
    fn rule_out(&mut self, vertices: &[Vertex], monotonic: bool) {
        let bound = self.bound(monotonic);
        bound.lower = 2;
        bound.obstruction = Some(Obstruction::searched(vertices, false));
        bound.lower_source = Source::Search;
    }
}
