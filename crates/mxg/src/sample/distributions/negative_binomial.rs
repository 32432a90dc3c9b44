//! The negative binomial distribution.

use super::prelude::*;
use crate::sample::methods::{count_table, failures::Failures, gamma::Shape};

distribution! {
    /// The negative binomial distribution: the failures before success number `n`, in trials of chance
    /// `p`. `n` need not be whole.
    ///
    /// As in NumPy, (1 − p)/p · (n + 10√n) must be at most about 9.22·10^18. A value takes four draws,
    /// and is made as by [`GammaPoisson`](super::GammaPoisson).
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{NegativeBinomial, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = NegativeBinomial::new(5.0, 0.4)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    NegativeBinomial: "negative_binomial", fills by Self::fill_long;
    parameters {
        n: f64 = POSITIVE,
        p: f64 = POSITIVE_CHANCE,
    }
    require {
        p: (1.0 - p) / p * (n + 10.0 * sqrt(n)) <= GREATEST_MEAN
            => "large enough, for this n, that counts stay below 2^63",
    }
    prepared {
        shape: Shape = Shape::new(n),
        failures: Failures = Failures::new(n, (1.0 - p) / p),
    }
}

impl Law for NegativeBinomial {
    type Output = u64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        Failures::count(law.map(|law| law.failures), law.map(|law| law.shape), batch)
    }
}

impl NegativeBinomial {
    #[inline]
    fn fill_long<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<u64>],
    ) -> &'a mut [u64] {
        count_table::fill(self, self.failures, |count| count, source, out)
    }
}
