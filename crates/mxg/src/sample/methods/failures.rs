//! Negative binomial counts, from four draws.
//!
//! Where both the mean and the tail are short, the first draw is inverted. Any other count is a
//! Poisson count whose mean is a gamma variate.

use super::count::Count;
use super::families::Events;
use super::gamma::{self, Shape};
use super::inversion::{SMALL, Terms};
use super::math::{at_most, exp, log1p};
use crate::sample::batch::{Batch, Each, Same};
use crate::sample::check::GREATEST_MEAN;

/// The failures before success number `n`, if a failure is `odds` times as likely as a success.
#[derive(Clone, Copy)]
pub(crate) struct Failures {
    n: f64,
    odds: f64,
    chance: f64,
    none: f64,
}

impl Failures {
    #[inline(always)]
    pub(crate) fn new(n: f64, odds: f64) -> Self {
        Self {
            n,
            odds,
            chance: odds / (1.0 + odds),
            none: exp(-n * log1p(odds)),
        }
    }

    /// `shape` is that of `n`.
    #[inline(always)]
    pub(crate) fn count<B: Batch>(
        law: impl Each<Item = Self>,
        shape: impl Each<Item = Shape>,
        batch: &mut B,
    ) -> B::Column<u64> {
        let (first, second) = (batch.pair(), batch.pair());
        let mixed = if batch.any(law.map(|law| !law.is_small())) {
            let events = (law, gamma::from_draws(shape, first, batch)).map(
                #[inline(always)]
                |(law, g)| {
                    Count::new(Events {
                        mean: at_most(law.odds * g, GREATEST_MEAN),
                    })
                },
            );
            batch.count(events, second)
        } else {
            batch.keep(Same(0))
        };
        batch.invert(law, first.0, mixed)
    }
}

impl Terms for Failures {
    #[inline(always)]
    fn mean(self) -> f64 {
        self.n * self.odds
    }

    /// A small mean is not enough, since the tail grows with the odds.
    #[inline(always)]
    fn is_small(self) -> bool {
        (self.n + 12.0) * self.odds < SMALL
    }

    #[inline(always)]
    fn none(self) -> f64 {
        self.none
    }

    #[inline(always)]
    fn ratio(self, (k, inverse): (f64, f64)) -> f64 {
        (self.n + (k - 1.0)) * self.chance * inverse
    }

    #[inline(always)]
    fn rough_factors(self) -> [f64; 3] {
        [self.n * self.chance, self.chance, 0.0]
    }
}

#[cfg(test)]
mod tests {
    use super::super::inversion::{COUNTS, Partial, assert_rough_sums_are_near, step};
    use super::*;

    #[test]
    fn the_sums_of_a_small_law_reach_one_within_the_table() {
        let shapes = core::iter::successors(Some(1e-20), |n| Some(n * 1.1));
        for n in shapes.take_while(|&n| n < 1e20) {
            for part in [0.0, 1e-9, 0.3, 1.0 - 1e-12] {
                let law = Failures::new(n, part * SMALL / (n + 12.0));
                assert!(law.is_small());
                assert_rough_sums_are_near(law);
                let mut partial = Partial::start(law);
                let stops = (1..COUNTS).any(|k| {
                    let next = partial.next(law, step(k));
                    !core::mem::replace(&mut partial, next).is_passed(next, 2.0)
                });
                assert!(stops && (partial.sum - 1.0).abs() < 2e-14, "{n} {part}");
            }
        }
    }
}
