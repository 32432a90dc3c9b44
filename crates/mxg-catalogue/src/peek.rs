//! Sources whose next draws can be seen before they are taken.

use crate::numbers::MOST_DRAWS;
use crate::out::Replay;
use mxg::sample::Source;
use mxg::{AnyMxg, Keyed};

/// With such a source, a single value is checked and made in one step.
pub trait Peek: Source {
    /// Shows `value` at least so many draws, and takes that many unless it gives `None`. If they are not
    /// at hand, the answer may be `None` too.
    fn take_if(&mut self, count: usize, value: impl FnOnce(&[u64]) -> Option<u64>) -> Option<u64>;
}

impl Peek for AnyMxg {
    #[inline(always)]
    fn take_if(&mut self, count: usize, value: impl FnOnce(&[u64]) -> Option<u64>) -> Option<u64> {
        let (buffer, cursor) = self.buffer();
        let ready: &[_; MOST_DRAWS] = buffer.get(cursor..)?.as_chunks().0.first_chunk()?;
        value(&ready.map(u64::from_le_bytes)).inspect(|_| self.set_cursor(cursor + 8 * count))
    }
}

impl Peek for Keyed {
    #[inline(always)]
    fn take_if(&mut self, count: usize, value: impl FnOnce(&[u64]) -> Option<u64>) -> Option<u64> {
        let (mut moved, mut draws) = (*self, [0; MOST_DRAWS]);
        draws.get_mut(..count)?.fill_with(|| moved.next_draw());
        value(&draws).inspect(|_| *self = moved)
    }
}

impl Peek for Replay<'_> {
    #[inline(always)]
    fn take_if(&mut self, count: usize, value: impl FnOnce(&[u64]) -> Option<u64>) -> Option<u64> {
        let (draws, rest) = self.0.split_at_checked(count)?;
        value(draws).inspect(|_| self.0 = rest)
    }
}
