//! The log-normal distribution.

use super::prelude::*;

distribution! {
    /// The log-normal distribution: e^(mean + sigma · z), for a standard normal z.
    ///
    /// Both parameters must be finite, and `sigma` not negative. A value takes one draw. One that is
    /// too large for a double is infinite.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{LogNormal, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = LogNormal::new(0.0, 1.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    LogNormal: "lognormal", errors Error::brief;
    parameters {
        mean: f64 = FINITE,
        sigma: f64 = NOT_NEGATIVE,
    }
}

impl Law for LogNormal {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.normal()).map(|(law, z)| exp(law.mean + law.sigma * z))
    }
}
