//! The Wald distribution.

use super::prelude::*;

distribution! {
    /// The Wald or inverse Gaussian distribution, with this mean and the variance mean³/scale.
    ///
    /// Both parameters must be finite and above 0. A value takes two draws. The method is Michael,
    /// Schucany and Haas's, with the roots in a form that does not cancel.
    Wald: "wald";
    parameters {
        mean: f64 = POSITIVE,
        scale: f64 = POSITIVE,
    }
    prepared {
        spread: f64 = 0.5 * (mean / scale),
    }
}

impl Law for Wald {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.normal(), batch.draw().map(open_unit)).map(|(law, z, u)| {
            let w = law.spread * (z * z);
            let ratio = 1.0 + w + sqrt(w * (w + 2.0));
            // For a huge w the lesser root is scale/z², and the greater is never taken.
            let lesser = select(w < 1e100, law.mean, law.scale) / select(w < 1e100, ratio, z * z);
            select(u * (ratio + 1.0) <= ratio, lesser, law.mean * ratio)
        })
    }
}
