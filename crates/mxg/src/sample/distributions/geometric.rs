//! The geometric distribution.

use super::prelude::*;

distribution! {
    /// The geometric distribution: the trials of chance `p` up to the first success, so 1 or more.
    ///
    /// `p` must be above 0 and at most 1. A value takes one draw. One beyond 2^63 − 1 becomes that
    /// number, which can happen for a `p` below 10^-17.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Geometric, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Geometric::new(0.1)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Geometric: "geometric";
    parameters {
        p: f64 = POSITIVE_CHANCE,
    }
    prepared {
        scale: f64 = select(p < 1.0, at_most(-1.0 / log1p(-p), f64::MAX), 0.0),
    }
}

impl Law for Geometric {
    type Output = u64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        (law, batch.exponential()).map(|(law, e)| {
            let failures = law.scale * e;
            if failures < TWO_TO_63 {
                integer_part(failures) + 1
            } else {
                u64::MAX >> 1
            }
        })
    }
}
