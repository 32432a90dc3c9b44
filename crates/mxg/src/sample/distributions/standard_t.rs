//! Student's t distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

distribution! {
    /// Student's t distribution: z·√(a/g), for a standard normal z and a gamma variate g of shape
    /// a = df/2.
    ///
    /// `df` is any finite number above 0. A value takes three draws. With `df` below about 0.1, some
    /// values are too large for a double, and are infinite.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, StandardT};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = StandardT::new(5.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    StandardT: "standard_t", errors Error::brief;
    parameters {
        df: f64 = POSITIVE,
    }
    prepared {
        shape: Shape = Shape::half(df),
    }
}

impl Law for StandardT {
    type Output = f64;
    const DRAWS: usize = 3;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        gamma::student(law.map(|law| law.shape), batch)
    }
}
