//! The exact search for representations with at most one bend a path.

mod progress;

pub use progress::{Limit, Progress, Solution, Task};
