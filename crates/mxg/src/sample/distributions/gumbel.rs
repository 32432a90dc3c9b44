//! The Gumbel distribution.

use super::prelude::*;

distribution! {
    /// The Gumbel distribution of a maximum: `loc − scale · ln e`, for a standard exponential e.
    ///
    /// Both parameters must be finite, and `scale` not negative. A value takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Gumbel, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Gumbel::new(1.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Gumbel: "gumbel";
    parameters {
        loc: f64 = FINITE,
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Law for Gumbel {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let x = batch
            .exponential()
            .map(|e| -ln(at_least(e, LEAST_EXPONENTIAL)));
        located(law.map(|law| (law.loc, law.scale)), x, batch)
    }
}
