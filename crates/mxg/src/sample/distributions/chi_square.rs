//! The chi-square distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

distribution! {
    /// The chi-square distribution: the gamma distribution with shape df/2 and scale 2.
    ///
    /// `df` is any finite number above 0. A value takes two draws.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{ChiSquare, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = ChiSquare::new(5.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    ChiSquare: "chisquare", errors Error::brief;
    parameters {
        df: f64 = POSITIVE,
    }
    prepared {
        shape: Shape = Shape::new(0.5 * df),
    }
}

impl Law for ChiSquare {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        gamma::standard(law.map(|law| law.shape), batch).map(|g| 2.0 * g)
    }
}
