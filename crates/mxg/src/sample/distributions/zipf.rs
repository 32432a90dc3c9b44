//! The Zipf distribution.

use super::prelude::*;
use crate::sample::methods::attempt::{Attempt, Words};
use core::f64::consts::LN_2;

distribution! {
    /// The Zipf distribution: k from 1 on has a probability in proportion to k^−a.
    ///
    /// `a` must be finite and above 1. As in NumPy, the distribution is that of the values below 2^63,
    /// which matters for an `a` below about 1.5. A value takes two draws. The method is Devroye's
    /// rejection from a Pareto variate.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, Zipf};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Zipf::new(2.0)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Zipf: "zipf";
    parameters {
        a: f64 = ABOVE_ONE,
    }
    prepared {
        method: Rounding = Rounding::new(a - 1.0),
    }
}

const ABOVE_ONE: Rule<f64> = Rule {
    text: "finite and greater than 1",
    holds: |a| (a > 1.0) & (a < f64::INFINITY),
};

/// Proposes the integer part k of a Pareto variate of index b. Its probability over the wanted one
/// is in proportion to k·(1 − (1 + 1/k)^−b), which rises from `least` at k = 1 towards b.
#[derive(Clone, Copy)]
struct Rounding {
    b: f64,
    /// The part of the Pareto distribution that lies below 2^63.
    reach: f64,
    least: f64,
}

impl Rounding {
    #[inline(always)]
    fn new(b: f64) -> Self {
        Self {
            b,
            reach: -expm1(-b * (63.0 * LN_2)),
            least: -expm1(-b * LN_2),
        }
    }

    #[inline(always)]
    fn proposal(self, word: u64) -> f64 {
        floor_positive(exp(log1p(-open_unit(word) * self.reach) * (-1.0 / self.b)))
    }

    #[inline(always)]
    fn is_sure(self, k: f64, v: f64) -> bool {
        (k == 1.0) | (v * self.b <= self.least)
    }
}

impl Attempt for Rounding {
    const SQUEEZED: bool = true;

    #[inline(always)]
    fn quick(self, words: Words) -> f64 {
        let k = self.proposal(words.first);
        select(
            (k < TWO_TO_63) & self.is_sure(k, open_unit(words.second)),
            k,
            f64::NAN,
        )
    }

    #[inline(always)]
    fn full(self, words: Words) -> f64 {
        let (k, v) = (self.proposal(words.first), open_unit(words.second));
        let under = v * k * -expm1(-self.b * log1p(1.0 / k)) <= self.least;
        select((k < TWO_TO_63) & (self.is_sure(k, v) | under), k, f64::NAN)
    }
}

impl Law for Zipf {
    type Output = u64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        let draws = batch.pair();
        batch
            .retry(
                law.map(
                    #[inline(always)]
                    |law| law.method,
                ),
                draws,
            )
            .map(integer_part)
    }
}
