//! The task of following a run or a proof step by step.

use epg_figure::spans;

use super::Task;
use crate::task::protocol::{Refusal, Reply, Ruling};

/// The first and the last step that must be seen.
pub(super) struct Watch(pub [usize; 2]);

impl Task for Watch {
    fn rule(&self, _: usize, earlier: &[Reply], reply: &Reply) -> Result<Ruling, Refusal> {
        let &Reply::Saw([_, reached]) = reply else {
            return Err(Refusal::misfit());
        };
        let Self([first, last]) = *self;
        let is_seen = |step: &usize| {
            let mut replies = earlier.iter().chain([reply]);
            replies.any(|one| matches!(one, Reply::Saw([from, to]) if (from..=to).contains(&step)))
        };
        let gap = (first..=last).find(|step| !is_seen(step));
        let text = match gap.filter(|_| reached >= last) {
            Some(from) => match (from..=last).find(is_seen).unwrap_or(last + 1) - 1 {
                to if to == from => {
                    format!("You have skipped step {from}. Go to it in the player.")
                }
                to => format!(
                    "You have skipped steps {from} to {to}. Step through them in the player."
                ),
            },
            None => String::new(),
        };
        Ok(Ruling {
            right: gap.is_none(),
            text: spans(&text, &[]),
            ..Ruling::default()
        })
    }
}
