//! The logistic distribution.

use super::prelude::*;

distribution! {
    /// The logistic distribution: `loc + scale · ln(u/(1 − u))`, for a uniform u.
    ///
    /// Both parameters must be finite, and `scale` not negative. A value takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Logistic, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Logistic::new(1.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Logistic: "logistic";
    parameters {
        loc: f64 = FINITE,
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Law for Logistic {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let log_odds = batch.draw().map(open_unit).map(|u| ln(u / (1.0 - u)));
        located(law.map(|law| (law.loc, law.scale)), log_odds, batch)
    }
}
