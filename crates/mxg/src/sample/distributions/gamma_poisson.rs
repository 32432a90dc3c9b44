//! The negative binomial distribution, by its mean.

use super::prelude::*;
use crate::sample::methods::{count_table, failures::Failures, gamma::Shape};

distribution! {
    /// The negative binomial distribution by its mean: a Poisson count, whose own mean is a gamma
    /// variate of shape `n`. The variance is mean + mean²/n.
    ///
    /// `n` must be finite and above 0, and mean·(1 + 10/√n) at most about 9.22·10^18. A gamma variate
    /// above that bound is lowered to it. A value takes four draws. Small means with short tails use
    /// inversion.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{GammaPoisson, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = GammaPoisson::new(5.0, 7.5)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    GammaPoisson: "gamma_poisson", fills by Self::fill_long;
    parameters {
        n: f64 = POSITIVE,
        mean: f64 = MEAN,
    }
    require {
        mean: mean * (1.0 + 10.0 / sqrt(n)) <= GREATEST_MEAN
            => "small enough, for this n, that counts stay below 2^63",
    }
    prepared {
        shape: Shape = Shape::new(n),
        failures: Failures = Failures::new(n, at_most(mean / n, f64::MAX)),
    }
}

impl Law for GammaPoisson {
    type Output = u64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        Failures::count(law.map(|law| law.failures), law.map(|law| law.shape), batch)
    }
}

impl GammaPoisson {
    #[inline]
    fn fill_long<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<u64>],
    ) -> &'a mut [u64] {
        count_table::fill(self, self.failures, |count| count, source, out)
    }
}
