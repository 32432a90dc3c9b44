//! Keyed streams, and their position.

use crate::errors::{Quick, ensure};
use mxg::{Keyed, KeyedArray};
use mxg_catalogue::Task;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub struct Streams {
    pub array: KeyedArray,
    pub shape: Vec<usize>,
    /// It changes only under the GIL.
    pub position: AtomicU64,
}

impl Streams {
    /// Moves past the draws of a task. It returns their position, and how many each stream gives.
    pub fn reserve(&self, task: &dyn Task) -> Quick<(u64, u64)> {
        let each = task.draws_from_each(self.array.len())?;
        Ok((self.advance(each.into())? - each, each))
    }

    /// Returns the new position.
    pub fn advance(&self, draws: i128) -> Quick<u64> {
        let position = draws.saturating_add(self.position.load(Relaxed).into());
        ensure!(
            (0..=Keyed::LENGTH.into()).contains(&position),
            "a keyed stream has the draws from 0 to 2^63, so it cannot move to {position}"
        );
        self.position.store(position as u64, Relaxed);
        Ok(position as u64)
    }
}
