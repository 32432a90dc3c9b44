//! Small counts, by adding up their probabilities.

use super::math::{open_unit, reciprocals};

/// Means below this are inverted.
pub(super) const SMALL: f64 = 32.0;
/// The sums of a small mean stop growing before this count.
pub(super) const COUNTS: usize = 128;

/// The probabilities of a distribution of counts. It consists of doubles.
pub trait Terms: Copy + Send + Sync {
    fn mean(self) -> f64;
    /// The probability of 0.
    fn none(self) -> f64;
    /// The probability of k over that of k − 1. It takes k and 1/k.
    fn ratio(self, step: (f64, f64)) -> f64;

    /// Whether it is inverted. If not, `none` and `ratio` mean nothing.
    #[inline(always)]
    fn is_small(self) -> bool {
        self.mean() < SMALL
    }
}

#[inline(always)]
pub(crate) fn one(terms: impl Terms, draw: u64) -> u64 {
    let (u, mut partial, mut count) = (open_unit(draw), Partial::start(terms), 0);
    // Most counts are below this, so these steps spare a branch that would be mispredicted.
    let blind = match 1023usize.saturating_sub((partial.sum.to_bits() >> 52) as usize) {
        0 | 1 => 0,
        bits => bits + 2,
    };
    for k in 1..blind + 1 {
        let next = partial.next(terms, step(k));
        count += usize::from(partial.is_passed(next, u));
        partial = next;
    }
    if count < blind {
        return count as u64;
    }
    loop {
        let next = partial.next(terms, step(count + 1));
        if !partial.is_passed(next, u) {
            return count as u64;
        }
        (partial, count) = (next, count + 1);
    }
}

/// k and 1/k, for k from 1 to [`COUNTS`].
#[inline(always)]
pub(crate) fn step(k: usize) -> (f64, f64) {
    static STEPS: [(f64, f64); COUNTS] = {
        let (inverses, mut steps, mut i) = (reciprocals::<COUNTS>(1, 1), [(0.0, 0.0); COUNTS], 0);
        while i < COUNTS {
            steps[i] = ((i + 1) as f64, inverses[i]);
            i += 1;
        }
        steps
    };
    STEPS[(k - 1) % COUNTS]
}

/// The probability of a count, and the sum of all up to it.
#[derive(Clone, Copy)]
pub(crate) struct Partial {
    term: f64,
    pub(super) sum: f64,
}

impl Partial {
    #[inline(always)]
    pub(crate) fn start(terms: impl Terms) -> Self {
        let none = terms.none();
        Self {
            term: none,
            sum: none,
        }
    }

    #[inline(always)]
    pub(crate) fn next(self, terms: impl Terms, step: (f64, f64)) -> Self {
        let term = self.term * terms.ratio(step);
        Self {
            term,
            sum: self.sum + term,
        }
    }

    /// Inversion gives the first count whose sum exceeds u, or after which the sum no longer grows.
    #[inline(always)]
    pub(crate) fn is_passed(self, next: Self, u: f64) -> bool {
        (self.sum <= u) & (next.sum > self.sum)
    }
}
