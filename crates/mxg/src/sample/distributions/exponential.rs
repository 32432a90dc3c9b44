//! The exponential distribution.

use super::prelude::*;

distribution! {
    /// The exponential distribution, with density e^(−x/scale)/scale, from a ziggurat.
    ///
    /// `scale` is the mean, the inverse of the rate. It must be finite and not negative. A value takes
    /// one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Exponential, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Exponential::new(1.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Exponential: "exponential", errors Error::brief;
    parameters {
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Exponential {
    /// Mean 1.
    pub const STANDARD: Self = Self { scale: 1.0 };
}

impl Law for Exponential {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.exponential()).map(|(law, e)| law.scale * e)
    }
}
