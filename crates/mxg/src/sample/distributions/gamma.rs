//! The gamma distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

distribution! {
    /// The gamma distribution, with a density in proportion to x^(shape − 1) · e^(−x/scale).
    ///
    /// Both parameters must be finite and not negative. The mean is their product. A value takes two
    /// draws. For tiny shapes most values underflow to 0, and they do so before `scale` is applied.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Gamma, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Gamma::new(2.5, 1.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Gamma: "gamma", errors Error::brief;
    parameters {
        shape: f64 = NOT_NEGATIVE,
        scale: f64 = NOT_NEGATIVE,
    }
    prepared {
        method: Shape = Shape::new(shape),
    }
}

impl Law for Gamma {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, gamma::standard(law.map(|law| law.method), batch)).map(|(law, g)| law.scale * g)
    }
}
