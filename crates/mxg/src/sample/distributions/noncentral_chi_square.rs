//! The noncentral chi-square distribution.

use super::prelude::*;
use crate::sample::methods::noncentral::Noncentral;

distribution! {
    /// The noncentral chi-square distribution: the sum of `df` squared normals, whose means have
    /// squares that sum to `nonc`.
    ///
    /// Both parameters must be finite, `df` above 0 and `nonc` not negative. A value takes four draws.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{NoncentralChiSquare, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = NoncentralChiSquare::new(5.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    NoncentralChiSquare: "noncentral_chisquare";
    parameters {
        df: f64 = POSITIVE,
        nonc: f64 = NOT_NEGATIVE,
    }
    prepared {
        half: Noncentral = Noncentral::new(df, nonc),
    }
}

impl Law for NoncentralChiSquare {
    type Output = f64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let (x, lowering) = Noncentral::variate(law.map(|law| law.half), batch);
        let half = match batch.any(lowering.map(|(_, log)| log < 0.0)) {
            true => batch.keep((x, lowering).map(|(x, (shape, log))| x * exp(log / shape))),
            false => x,
        };
        half.map(|half| 2.0 * half)
    }
}
