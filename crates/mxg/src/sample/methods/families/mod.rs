//! The three families of counts.
//!
//! Poisson and binomial counts use Hörmann's transformed rejection ("The generation of binomial
//! random variates", 1993), with a slightly higher hat. Hypergeometric counts use Stadlober's ratio
//! of uniforms.

use super::attempt::Words;
use super::count::{Count, Estimate, Family, Proposal, poisson_parts, stirling_error};
use super::inversion::{ROUNDING, Terms, zero_at_once};
use super::math::{at_least, at_most, exp, floor, ln, log1p, open_unit, select, sqrt};
use core::f64::consts::TAU;

/// The hat's a, from its b.
#[inline(always)]
fn hat_a(b: f64, chance: f64) -> f64 {
    0.0248 * b - 0.0873 + 0.01 * chance
}

#[inline(always)]
fn hat_b(variance: f64) -> f64 {
    1.15 + 2.53 * sqrt(variance)
}

#[inline(always)]
fn transformed(family: impl Family, chance: f64, b: f64, words: Words) -> Proposal {
    let (a, u, v) = (
        hat_a(b, chance),
        open_unit(words.first) - 0.5,
        open_unit(words.second),
    );
    let margin = 0.5 - u.abs();
    let square = margin * margin;
    Proposal {
        x: (2.0 * a / margin + b) * u + ((family.mean() - family.base()) + 0.5),
        sure: (margin >= 0.07) & ((0.92 - v) * b >= 4.2),
        height: v * (1.13 + 1.5 / b) * square,
        weight: a + b * square,
    }
}

/// A Poisson count.
#[derive(Clone, Copy)]
pub(crate) struct Events {
    pub(crate) mean: f64,
}

impl Terms for Events {
    #[inline(always)]
    fn mean(self) -> f64 {
        self.mean
    }

    #[inline(always)]
    fn none(self) -> f64 {
        exp(-self.mean)
    }

    #[inline(always)]
    fn ratio(self, (_, inverse): (f64, f64)) -> f64 {
        self.mean * inverse
    }

    #[inline(always)]
    fn rough_factors(self) -> [f64; 3] {
        [self.mean, 0.0, 0.0]
    }

    #[inline(always)]
    fn rough_ratio([mean, ..]: [f32; 3], (_, inverse): (f32, f32)) -> f32 {
        mean * inverse
    }
}

impl Family for Events {
    type Hat = f64;
    const HAS_SQUEEZE: bool = true;

    #[inline(always)]
    fn greatest(self) -> f64 {
        f64::INFINITY
    }

    #[inline(always)]
    fn hat(self) -> f64 {
        hat_b(self.mean)
    }

    #[inline(always)]
    fn propose(self, b: f64, words: Words) -> Proposal {
        transformed(self, 0.0, b, words)
    }

    #[inline(always)]
    fn probability(self, offset: f64) -> f64 {
        let (k, excess) = self.count_and_excess(offset);
        let (factor, size, exponent) = poisson_parts(k, self.mean, excess);
        factor / sqrt(TAU * size) * exp(-exponent)
    }

    #[inline(always)]
    fn estimate(self, offset: f64) -> Estimate {
        let (k, excess) = self.count_and_excess(offset);
        Estimate::new(1.0 / TAU).times(k, self.mean, excess)
    }
}

/// The successes in `trials` of a `chance` up to ½.
#[derive(Clone, Copy)]
pub(crate) struct Trials {
    trials: f64,
    chance: f64,
}

impl Trials {
    /// The rarer of success and failure, for any p.
    #[inline(always)]
    pub(crate) fn rarer(n: u64, p: f64) -> Count<Self> {
        Count::new(Self {
            trials: n as i64 as f64,
            chance: select(p > 0.5, 1.0 - p, p),
        })
    }
}

impl Terms for Trials {
    #[inline(always)]
    fn mean(self) -> f64 {
        self.trials * self.chance
    }

    #[inline(always)]
    fn none(self) -> f64 {
        // The quotient makes up for the rounding of q.
        let q = 1.0 - self.chance;
        exp(self.trials * (ln(q) + ((1.0 - q) - self.chance) / q))
    }

    #[inline(always)]
    fn ratio(self, (k, inverse): (f64, f64)) -> f64 {
        (self.trials - (k - 1.0)) * (self.chance / (1.0 - self.chance)) * inverse
    }

    #[inline(always)]
    fn rough_factors(self) -> [f64; 3] {
        let odds = self.chance / (1.0 - self.chance);
        [self.trials * odds, -odds, 0.0]
    }

    /// A single trial has no other count than 0 and 1.
    #[inline(always)]
    fn at_once(self, u: f64) -> f64 {
        let is_one = (self.trials == 1.0) & (u + self.chance > 1.0 + ROUNDING);
        select(is_one, 1.0, zero_at_once(self.mean(), u))
    }
}

impl Family for Trials {
    type Hat = f64;
    const HAS_SQUEEZE: bool = true;

    #[inline(always)]
    fn greatest(self) -> f64 {
        self.trials
    }

    #[inline(always)]
    fn hat(self) -> f64 {
        hat_b(self.mean() * (1.0 - self.chance))
    }

    #[inline(always)]
    fn propose(self, b: f64, words: Words) -> Proposal {
        transformed(self, self.chance, b, words)
    }

    /// A binomial probability is those of two Poisson counts, given their sum.
    #[inline(always)]
    fn probability(self, offset: f64) -> f64 {
        let (k, excess) = self.count_and_excess(offset);
        let (factor, size, exponent) = poisson_parts(k, self.mean(), excess);
        let others = poisson_parts(self.trials - k, self.trials - self.mean(), -excess);
        factor
            * others.0
            * sqrt(self.trials / (TAU * size * others.1))
            * exp(stirling_error(self.trials) - exponent - others.2)
    }

    #[inline(always)]
    fn estimate(self, offset: f64) -> Estimate {
        let (k, excess) = self.count_and_excess(offset);
        Estimate::new((self.trials + 1.0 / 6.0) * (1.0 / TAU))
            .times(k, self.mean(), excess)
            .times(self.trials - k, self.trials - self.mean(), -excess)
    }
}

/// How many of the `marked` items are among the `drawn` ones. Neither is more than half of all, and
/// `rest` is all less both.
#[derive(Clone, Copy)]
pub(crate) struct Urn {
    mean: f64,
    marked: f64,
    drawn: f64,
    rest: f64,
}

/// The items of an urn, as a caller counts them.
#[derive(Clone, Copy)]
pub(crate) struct Items {
    pub(crate) good: u64,
    pub(crate) bad: u64,
    pub(crate) sample: u64,
}

impl Items {
    /// The rarer kind, and the lesser of the sample and what it leaves.
    #[inline(always)]
    fn reduced(self) -> (u64, u64) {
        (
            self.good.min(self.bad),
            self.sample
                .min(self.good.wrapping_add(self.bad).wrapping_sub(self.sample)),
        )
    }

    #[inline(always)]
    pub(crate) fn count(self) -> Count<Urn> {
        let (marked, drawn) = self.reduced();
        let total = self.good.wrapping_add(self.bad).max(1);
        let real = |n: u64| n as i64 as f64;
        Count::new(Urn {
            mean: real(marked) * (real(drawn) / real(total)),
            marked: real(marked),
            drawn: real(drawn),
            rest: real(total.wrapping_sub(marked).wrapping_sub(drawn)),
        })
    }

    /// The good items in the sample, from a value of that count.
    #[inline(always)]
    pub(crate) fn good_in_sample(self, count: u64) -> u64 {
        let (marked, drawn) = self.reduced();
        let count = count.min(marked).min(drawn);
        let rare = if drawn == self.sample {
            count
        } else {
            marked - count
        };
        if marked == self.good {
            rare
        } else {
            self.sample - rare
        }
    }
}

impl Urn {
    #[inline(always)]
    fn total(self) -> f64 {
        self.rest + self.marked + self.drawn
    }

    /// The four cells of the table of marked against drawn, as their count, mean and excess.
    #[inline(always)]
    fn cells(self, offset: f64) -> [(f64, f64, f64); 4] {
        let ((k, excess), mean) = (self.count_and_excess(offset), self.mean);
        [
            (k, mean, excess),
            (self.marked - k, self.marked - mean, -excess),
            (self.drawn - k, self.drawn - mean, -excess),
            (self.rest + k, self.rest + mean, excess),
        ]
    }
}

impl Terms for Urn {
    #[inline(always)]
    fn mean(self) -> f64 {
        self.mean
    }

    /// The four cells are Poisson counts, given the sums of the table's rows and columns.
    #[inline(always)]
    fn none(self) -> f64 {
        let Self {
            mean,
            marked,
            drawn,
            rest,
        } = self;
        let total = self.total();
        let (a, b) = (
            poisson_parts(rest, rest + mean, -mean),
            poisson_parts(total, total, 0.0),
        );
        let (c, d) = (
            poisson_parts(rest + drawn, rest + drawn, 0.0),
            poisson_parts(rest + marked, rest + marked, 0.0),
        );
        let exponent = marked * log1p(-drawn / total) + drawn * log1p(-marked / total) + mean;
        (a.0 * b.0) / (c.0 * d.0)
            * sqrt((c.1 * d.1) / (a.1 * b.1))
            * exp(exponent + ((c.2 + d.2) - (a.2 + b.2)))
    }

    #[inline(always)]
    fn ratio(self, (k, inverse): (f64, f64)) -> f64 {
        (self.marked - (k - 1.0)) * (self.drawn - (k - 1.0)) / (self.rest + k) * inverse
    }

    #[inline(always)]
    fn rough_factors(self) -> [f64; 3] {
        [self.marked, self.drawn, self.rest + 1.0]
    }

    #[inline(always)]
    fn rough_ratio([marked, drawn, rest]: [f32; 3], (before, inverse): (f32, f32)) -> f32 {
        (marked - before) * (drawn - before) / (rest + before) * inverse
    }
}

impl Family for Urn {
    /// The width of the proposals, and the probability of the mode.
    type Hat = (f64, f64);
    const HAS_SQUEEZE: bool = false;

    #[inline(always)]
    fn greatest(self) -> f64 {
        at_most(self.marked, self.drawn)
    }

    #[inline(always)]
    fn hat(self) -> (f64, f64) {
        let Self {
            mean,
            marked,
            drawn,
            rest,
        } = self;
        let total = self.total();
        let variance =
            mean * ((rest + drawn) / total) * ((rest + marked) / at_least(total - 1.0, 1.0));
        let mode =
            floor((mean - self.base()) + (marked + drawn + 1.0 - 2.0 * mean) / (total + 2.0));
        // 2√(2/e) and 3 − 2√(3/e).
        (
            1.715_527_769_921_413_5 * sqrt(variance + 0.5) + 0.898_916_162_058_898_8,
            self.probability(mode),
        )
    }

    #[inline(always)]
    fn propose(self, (width, peak): (f64, f64), words: Words) -> Proposal {
        let (u, v) = (open_unit(words.first), open_unit(words.second) - 0.5);
        Proposal {
            x: width * v / u + ((self.mean - self.base()) + 0.5),
            sure: false,
            height: u * u * peak,
            weight: 1.0,
        }
    }

    #[inline(always)]
    fn probability(self, offset: f64) -> f64 {
        let [a, b, c, d] = self.cells(offset);
        let (a, b) = (poisson_parts(a.0, a.1, a.2), poisson_parts(b.0, b.1, b.2));
        let (c, d) = (poisson_parts(c.0, c.1, c.2), poisson_parts(d.0, d.1, d.2));
        (a.0 * b.0) * (c.0 * d.0) / sqrt((a.1 * b.1) * (c.1 * d.1))
            * exp(-((a.2 + b.2) + (c.2 + d.2)))
    }

    #[inline(always)]
    fn estimate(self, offset: f64) -> Estimate {
        let [a, b, c, d] = self.cells(offset);
        Estimate::new(1.0)
            .times(a.0, a.1, a.2)
            .times(b.0, b.1, b.2)
            .times(c.0, c.1, c.2)
            .times(d.0, d.1, d.2)
    }
}

#[cfg(test)]
mod tests;
