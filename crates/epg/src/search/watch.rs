//! The line from the search to its caller.

use std::cell::{Cell, RefCell};

use batsat::{Callbacks, ClauseKind, Lit};

use super::{Progress, Solution, Task};

/// The watcher is asked once in this many ticks. A tick takes well under a millisecond.
const TICKS_PER_REPORT: u32 = 16;

/// The search must stop: the watcher has asked, it has met a bug, or a short try is over.
#[derive(Debug)]
pub(super) struct Stopped;

/// Keeps the watcher informed, and remembers whether it has said stop.
pub(super) struct Watch<'a> {
    watcher: RefCell<&'a mut dyn FnMut(&Progress) -> bool>,
    task: Cell<Task>,
    conflicts: Cell<u64>,
    /// The count of conflicts at which the solver gives up.
    allowed: Cell<u64>,
    ticks: Cell<u32>,
    stopped: Cell<bool>,
}

impl<'a> Watch<'a> {
    pub fn new(watcher: &'a mut dyn FnMut(&Progress) -> bool) -> Self {
        Self {
            watcher: RefCell::new(watcher),
            task: Cell::new(Task::Bends),
            conflicts: Cell::new(0),
            allowed: Cell::new(u64::MAX),
            ticks: Cell::new(0),
            stopped: Cell::new(false),
        }
    }

    pub fn begin(&self, task: Task) -> Result<(), Stopped> {
        self.task.set(task);
        self.report(None)
    }

    /// Lets the solver meet this many more conflicts, or any number.
    pub fn allow(&self, conflicts: Option<u64>) {
        self.allowed
            .set(conflicts.map_or(u64::MAX, |more| self.conflicts.get() + more));
    }

    /// Whether the watcher has said stop.
    pub fn has_stopped(&self) -> bool {
        self.stopped.get()
    }

    /// Counts a small piece of work.
    pub fn tick(&self) -> Result<(), Stopped> {
        self.ticks.set((self.ticks.get() + 1) % TICKS_PER_REPORT);
        if self.ticks.get() == 0 || self.stopped.get() {
            self.report(None)
        } else {
            Ok(())
        }
    }

    /// Calls the watcher, unless it has said stop before.
    pub fn report(&self, improved: Option<&Solution>) -> Result<(), Stopped> {
        let progress = Progress {
            task: self.task.get(),
            conflicts: self.conflicts.get(),
            improved,
        };
        if self.stopped.get() || !self.watcher.borrow_mut()(&progress) {
            self.stopped.set(true);
            return Err(Stopped);
        }
        Ok(())
    }
}

impl Callbacks for &Watch<'_> {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.conflicts.set(self.conflicts.get() + 1);
        }
    }

    /// The solver asks before each decision.
    fn stop(&self) -> bool {
        self.tick().is_err() || self.conflicts.get() >= self.allowed.get()
    }
}
