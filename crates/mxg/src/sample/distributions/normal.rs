//! The normal distribution.

use super::prelude::*;

distribution! {
    /// The normal distribution: `loc + scale · z`, for a standard normal z from a ziggurat.
    ///
    /// Both parameters must be finite, and `scale` not negative. A value takes one draw. The tails
    /// reach past 8σ.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Normal, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Normal::new(0.0, 1.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Normal: "normal", errors Error::brief;
    parameters {
        loc: f64 = FINITE,
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Normal {
    /// Mean 0 and standard deviation 1.
    pub const STANDARD: Self = Self {
        loc: 0.0,
        scale: 1.0,
    };
}

impl Law for Normal {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        located(law.map(|law| (law.loc, law.scale)), batch.normal(), batch)
    }
}
