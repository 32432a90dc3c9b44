//! The noncentral chi-square distribution.

use super::prelude::*;
use crate::sample::methods::noncentral::Noncentral;

distribution! {
    /// The noncentral chi-square distribution: the sum of `df` squared normals, whose means have
    /// squares that sum to `nonc`.
    ///
    /// Both parameters must be finite, `df` above 0 and `nonc` not negative. A value takes four draws.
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
