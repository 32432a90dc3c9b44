//! The logistic distribution.

use super::prelude::*;

distribution! {
    /// The logistic distribution: `loc + scale · ln(u/(1 − u))`, for a uniform u.
    ///
    /// Both parameters must be finite, and `scale` not negative. A value takes one draw.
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
