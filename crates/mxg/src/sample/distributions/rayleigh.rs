//! The Rayleigh distribution.

use super::prelude::*;

distribution! {
    /// The Rayleigh distribution: the length of a vector of two normals with this `scale`.
    ///
    /// `scale` must be finite and not negative. A value takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Rayleigh, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Rayleigh::new(2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Rayleigh: "rayleigh";
    parameters {
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Law for Rayleigh {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.exponential()).map(|(law, e)| law.scale * sqrt(2.0 * e))
    }
}
