//! The power distribution.

use super::prelude::*;

distribution! {
    /// The power distribution on [0, 1], with density a · x^(a − 1).
    ///
    /// `a` must be finite and above 0. A value takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Power, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Power::new(3.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Power: "power";
    parameters {
        a: f64 = POSITIVE,
    }
    prepared {
        inverse: f64 = at_most(1.0 / a, f64::MAX),
    }
}

impl Law for Power {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.exponential()).map(|(law, e)| exp(-e * law.inverse))
    }
}
