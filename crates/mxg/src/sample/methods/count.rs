//! The method that Poisson, binomial and hypergeometric counts share.
//!
//! A small mean is inverted by adding up probabilities. A large one uses rejection, with
//! probabilities in Loader's saddle-point form, which do not cancel at any size. An estimate of
//! them with a bounded error decides nearly every attempt.

use super::attempt::{Attempt, UNSURE, Words};
use super::inversion::Terms;
use super::math::{
    artanh_excess, floor, floor_positive, integer_part, ln, polynomial, rough_exp, select,
    small_integer,
};

/// A distribution of counts, by its parameters alone.
///
/// Rejection works with the offset from the integer part of the mean, which is exact even where the
/// count is not a double.
pub trait Family: Terms {
    /// What rejection needs beyond the parameters. It consists of doubles.
    type Hat: Copy + Default + Send + Sync;
    /// Whether its proposals are ever `sure`.
    const HAS_SQUEEZE: bool;

    /// The greatest count.
    fn greatest(self) -> f64;
    fn hat(self) -> Self::Hat;
    fn propose(self, hat: Self::Hat, words: Words) -> Proposal;
    /// The probability at an offset, on the scale that the proposals use.
    fn probability(self, offset: f64) -> f64;
    /// An estimate of that.
    fn estimate(self, offset: f64) -> Estimate;

    #[inline(always)]
    fn base(self) -> f64 {
        floor_positive(self.mean())
    }

    /// The count at an offset, and by how much it exceeds the mean.
    #[inline(always)]
    fn count_and_excess(self, offset: f64) -> (f64, f64) {
        (self.base() + offset, offset - (self.mean() - self.base()))
    }

    #[inline(always)]
    fn at_offset(self, offset: f64) -> u64 {
        integer_part(self.mean()).wrapping_add(small_integer(offset) as u64)
    }
}

/// The offset ⌊x⌋ is accepted if it is `sure`, or if `height` is below its probability times
/// `weight`.
pub struct Proposal {
    pub(super) x: f64,
    pub(super) sure: bool,
    pub(super) height: f64,
    pub(super) weight: f64,
}

/// A family, with the work that its parameters alone decide.
#[derive(Clone, Copy)]
pub struct Count<F: Family> {
    family: F,
    none: f64,
    hat: F::Hat,
}

impl<F: Family> Count<F> {
    #[inline(always)]
    pub(crate) fn new(family: F) -> Self {
        let (none, hat) = if family.is_small() {
            (family.none(), F::Hat::default())
        } else {
            (0.0, family.hat())
        };
        Self { family, none, hat }
    }

    #[inline(always)]
    pub(crate) fn family(self) -> F {
        self.family
    }

    #[inline(always)]
    pub(crate) fn hat(self) -> F::Hat {
        self.hat
    }

    #[inline(always)]
    pub(crate) fn large(self) -> Large<F> {
        Large {
            family: self.family,
            hat: self.hat,
        }
    }
}

impl<F: Family> Terms for Count<F> {
    #[inline(always)]
    fn mean(self) -> f64 {
        self.family.mean()
    }

    #[inline(always)]
    fn none(self) -> f64 {
        self.none
    }

    #[inline(always)]
    fn ratio(self, step: (f64, f64)) -> f64 {
        self.family.ratio(step)
    }

    #[inline(always)]
    fn rough_factors(self) -> [f64; 3] {
        self.family.rough_factors()
    }

    #[inline(always)]
    fn rough_ratio(factors: [f32; 3], step: (f32, f32)) -> f32 {
        F::rough_ratio(factors, step)
    }
}

/// The rejection method for a large mean. Its values are offsets.
#[derive(Clone, Copy)]
pub(crate) struct Large<F: Family> {
    pub(crate) family: F,
    hat: F::Hat,
}

impl<F: Family> Large<F> {
    #[inline(always)]
    pub(crate) fn new(family: F) -> Self {
        Self {
            family,
            hat: family.hat(),
        }
    }

    #[inline(always)]
    fn is_possible(self, x: f64) -> bool {
        let (offset, base) = (floor(x), self.family.base());
        (x.abs() < 1e15) & (offset >= -base) & (offset <= self.family.greatest() - base)
    }
}

impl<F: Family> Attempt for Large<F> {
    const SQUEEZED: bool = true;
    const ESTIMATES: bool = true;

    /// A small mean gets 0, which inversion replaces.
    #[inline(always)]
    fn quick(self, words: Words) -> f64 {
        let value = if F::HAS_SQUEEZE {
            let proposal = self.family.propose(self.hat, words);
            select(proposal.sure, floor(proposal.x), f64::NAN)
        } else {
            let value = self.full(words);
            select(value == UNSURE, f64::NAN, value)
        };
        select(self.family.is_small(), 0.0, value)
    }

    #[inline(always)]
    fn early(self, words: Words) -> Option<f64> {
        if !F::HAS_SQUEEZE {
            return Some(self.quick(words)).filter(|value| !value.is_nan());
        }
        let proposal = self.family.propose(self.hat, words);
        proposal.sure.then(|| floor(proposal.x))
    }

    #[inline(always)]
    fn full(self, words: Words) -> f64 {
        let Proposal {
            x,
            sure,
            height,
            weight,
        } = self.family.propose(self.hat, words);
        let (under, over) = self.family.estimate(floor(x)).decide(height, weight);
        let possible = self.is_possible(x);
        select(
            sure | (possible & under),
            floor(x),
            select(!possible | over, f64::NAN, UNSURE),
        )
    }

    #[inline(never)]
    fn exact(self, words: Words) -> f64 {
        let Proposal {
            x,
            sure,
            height,
            weight,
        } = self.family.propose(self.hat, words);
        let accepted =
            sure || self.is_possible(x) && height < self.family.probability(floor(x)) * weight;
        select(accepted, floor(x), f64::NAN)
    }
}

/// The square of a product of Poisson probabilities, as scale·e^(−2·exponent)/counts.
///
/// With s = (k − μ)/(k + μ), the deviance of a count k is (k + μ)·Σ s^2j·(1/(2j − 1) + s/(2j + 1)).
/// No term is negative, so the first three give too high a probability. For |s| up to ½ the rest,
/// doubled, is below (k + μ)·s⁸. Stirling's 1/12k is taken as (1 − s)/6(k + μ), which doubled is
/// too low by less than s²/(k + μ).
#[derive(Clone, Copy)]
pub struct Estimate {
    scale: f64,
    exponent: f64,
    counts: f64,
    /// Bounds by how much the estimate is too high, as a part of it.
    error: f64,
    /// The sum of s².
    spread: f64,
}

impl Estimate {
    /// It covers `rough_exp`, the later terms of Stirling's series, and rounding.
    const SLACK: f64 = 4e-4;

    #[inline(always)]
    pub(super) fn new(scale: f64) -> Self {
        Self {
            scale,
            exponent: 0.0,
            counts: 1.0,
            error: Self::SLACK,
            spread: 0.0,
        }
    }

    /// Times √(2π) and the Poisson probability of k, which exceeds a mean of 32 or more by `excess`.
    #[inline(always)]
    pub(super) fn times(self, k: f64, mean: f64, excess: f64) -> Self {
        let inverse = 1.0 / (k + mean);
        let s = excess * inverse;
        let (square, lead) = (s * s, s * excess);
        let series = (1.0 + s * (1.0 / 3.0))
            + square * ((1.0 / 3.0 + s * 0.2) + square * (0.2 + s * (1.0 / 7.0)));
        Self {
            scale: self.scale,
            exponent: self.exponent + (lead * series + inverse * (1.0 - s) * (1.0 / 6.0)),
            counts: self.counts * k,
            error: self.error + square * (lead * (square * square) + inverse),
            spread: self.spread + square,
        }
    }

    /// Whether `height` is surely below the probability times `weight`, and whether surely not.
    #[inline(always)]
    pub(super) fn decide(self, height: f64, weight: f64) -> (bool, bool) {
        let (left, right) = (
            height * height * self.counts,
            weight * weight * self.scale * rough_exp(-2.0 * self.exponent),
        );
        (
            (self.spread < 0.25) & (left < right * (1.0 - self.error)),
            left > right * (1.0 + Self::SLACK),
        )
    }
}

/// ln k! less Stirling's approximation, for k of 8 or more.
#[inline(always)]
pub(super) fn stirling_error(k: f64) -> f64 {
    const SERIES: [f64; 8] = [
        1.0 / 12.0,
        -1.0 / 360.0,
        1.0 / 1260.0,
        -1.0 / 1680.0,
        1.0 / 1188.0,
        -691.0 / 360_360.0,
        1.0 / 156.0,
        -3617.0 / 122_400.0,
    ];
    let inverse = 1.0 / k;
    inverse * polynomial(inverse * inverse, &SERIES)
}

/// The Poisson probability of k, which exceeds the mean by `excess`, as (f, s, e) in f·e^−e/√(2πs).
/// It comes from that of k + 8, for which Stirling's series is exact to double precision.
#[inline(always)]
pub(super) fn poisson_parts(k: f64, mean: f64, excess: f64) -> (f64, f64, f64) {
    let (size, excess) = (k + 8.0, excess + 8.0);
    let rising = ((k + 1.0) * (k + 2.0) * ((k + 3.0) * (k + 4.0)))
        * ((k + 5.0) * (k + 6.0) * ((k + 7.0) * size));
    let fourth = (mean * mean) * (mean * mean);
    let s = excess / (size + mean);
    let deviance = select(
        s.abs() < 0.17,
        s * (excess + size * artanh_excess(s)),
        size * ln(size / mean) - excess,
    );
    (
        rising / (fourth * fourth),
        size,
        stirling_error(size) + deviance,
    )
}
