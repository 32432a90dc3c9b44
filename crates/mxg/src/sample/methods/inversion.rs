//! Small counts, by adding up their probabilities.

use super::math::{open_unit, reciprocals, select};

/// Means below this are inverted.
pub(super) const SMALL: f64 = 32.0;
/// The sums of a small mean stop growing before this count.
pub(crate) const COUNTS: usize = 128;

/// The probabilities of a distribution of counts. It consists of doubles.
pub trait Terms: Copy + Send + Sync {
    fn mean(self) -> f64;
    /// The probability of 0.
    fn none(self) -> f64;
    /// The probability of k over that of k − 1. It takes k and 1/k.
    fn ratio(self, step: (f64, f64)) -> f64;
    /// What `rough_ratio` needs, within the range of a float.
    fn rough_factors(self) -> [f64; 3];

    /// `ratio` in floats. It takes k − 1 and 1/k.
    #[inline(always)]
    fn rough_ratio([first, slope, _]: [f32; 3], (before, inverse): (f32, f32)) -> f32 {
        (first + slope * before) * inverse
    }

    /// The count of the uniform u where a bound gives it, and otherwise NaN. It is 0 or 1.
    #[inline(always)]
    fn at_once(self, u: f64) -> f64 {
        zero_at_once(self.mean(), u)
    }

    /// Whether it is inverted. If not, `none` and `ratio` mean nothing.
    #[inline(always)]
    fn is_small(self) -> bool {
        self.mean() < SMALL
    }
}

/// What the rounding of the first two sums is far below.
pub(super) const ROUNDING: f64 = 1e-12;

/// By Markov's inequality, a count is 0 with a chance of at least 1 − mean.
#[inline(always)]
pub(super) fn zero_at_once(mean: f64, u: f64) -> f64 {
    select(u + mean < 1.0 - ROUNDING, 0.0, f64::NAN)
}

#[inline(always)]
pub(crate) fn one(terms: impl Terms, draw: u64) -> u64 {
    let (u, mut partial, mut count) = (open_unit(draw), Partial::start(terms), 0);
    // Most counts are below this, so these steps spare a branch that would be mispredicted.
    let blind = match 1023usize.saturating_sub((partial.sum.to_bits() >> 52) as usize) {
        0 | 1 => 0,
        bits => bits + 2,
    };
    let mut before = 0.0;
    for k in 1..blind + 1 {
        count += usize::from(partial.sum <= u);
        (before, partial) = (partial.sum, partial.next(terms, step(k)));
    }
    if blind > 0 && partial.sum <= before && count == blind {
        // A sum that has stopped growing never starts again, and the count is where it stopped.
        (partial, count) = (Partial::start(terms), 0);
    } else if count < blind {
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

/// k − 1 and 1/k as floats, for `N` values of k after `done`.
#[inline(always)]
pub(crate) fn rough_steps<const N: usize>(done: usize) -> &'static [(f32, f32); N] {
    static STEPS: [(f32, f32); COUNTS] = {
        let (mut steps, mut i) = ([(0.0, 0.0); COUNTS], 0);
        while i < COUNTS {
            steps[i] = (i as f32, 1.0 / (i + 1) as f32);
            i += 1;
        }
        steps
    };
    &STEPS.as_chunks().0[done / N]
}

/// An inversion in floats. Its count is the defined one unless the uniform lies near a sum.
#[derive(Clone, Copy)]
pub(crate) struct Rough {
    pub(crate) term: f32,
    /// The uniform less the sum, plus the margin.
    pub(crate) rest: f32,
    /// How many sums the uniform has passed.
    pub(crate) count: u32,
    /// The bits of the least `rest` that was not negative.
    pub(crate) nearest: u32,
}

impl Rough {
    /// The sums are off by less than half of this.
    pub(super) const MARGIN: f32 = 4e-5;

    #[inline(always)]
    pub(crate) fn start(none: f64, u: f64) -> Self {
        // The last sum may stay below a uniform that is near 1.
        let is_usual = u < 1.0 - 2.0 * f64::from(Self::MARGIN);
        let rest = select(is_usual, u - none + f64::from(Self::MARGIN), -1.0) as f32;
        Self {
            term: none as f32,
            rest,
            count: !rest.to_bits() >> 31,
            nearest: if is_usual { rest.to_bits() } else { 0 },
        }
    }

    #[inline(always)]
    pub(crate) fn next(self, ratio: f32) -> Self {
        let term = self.term * ratio;
        let rest = self.rest - term;
        Self {
            term,
            rest,
            count: self.count.wrapping_add(!rest.to_bits() >> 31),
            nearest: self.nearest.min(rest.to_bits()),
        }
    }

    /// Once the count is found, the terms stop before they are subnormal, which would be slow.
    #[inline(always)]
    pub(crate) fn resting(self) -> Self {
        Self {
            term: if self.is_going() { self.term } else { 0.0 },
            ..self
        }
    }

    #[inline(always)]
    pub(crate) fn is_going(self) -> bool {
        self.rest.is_sign_positive()
    }

    #[inline(always)]
    pub(crate) fn is_sure(self) -> bool {
        (self.nearest > (2.0 * Self::MARGIN).to_bits()) & !self.is_going()
    }
}

/// Panics unless the rough sums of these terms keep within half the margin.
#[cfg(test)]
pub(super) fn assert_rough_sums_are_near<T: Terms>(terms: T) {
    let (mut exact, mut rough) = (Partial::start(terms), Rough::start(terms.none(), 0.5));
    for k in 1..COUNTS {
        let error = f64::from(rough.rest - Rough::MARGIN) - (0.5 - exact.sum);
        assert!(
            error.abs() < f64::from(Rough::MARGIN) / 2.0,
            "{} {k}: {error}",
            terms.mean()
        );
        exact = exact.next(terms, step(k));
        rough = rough.next(T::rough_ratio(
            terms.rough_factors().map(|x| x as f32),
            rough_steps::<1>(k - 1)[0],
        ));
    }
}
