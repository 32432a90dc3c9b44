//! The Wald distribution.

use super::prelude::*;

distribution! {
    /// The Wald or inverse Gaussian distribution, with this mean and the variance mean³/scale.
    ///
    /// Both parameters must be finite and above 0. A value takes two draws. The method is Michael,
    /// Schucany and Haas's, with the roots in a form that does not cancel.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, Wald};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Wald::new(3.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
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
