//! The Weibull distribution.

use super::prelude::*;

distribution! {
    /// The Weibull distribution: `scale · e^(1/a)`, for a standard exponential e.
    ///
    /// Both parameters must be finite and not negative. As in NumPy, a shape `a` of 0 gives 0. A value
    /// takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, Weibull};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Weibull::new(1.5, 1.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Weibull: "weibull";
    parameters {
        a: f64 = NOT_NEGATIVE,
        scale: f64 = NOT_NEGATIVE,
    }
    prepared {
        inverse: f64 = at_most(1.0 / a, f64::MAX),
    }
}

impl Law for Weibull {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        // Two short loops are quicker than one long one.
        let log = batch
            .exponential()
            .map(|e| log2(at_least(e, LEAST_EXPONENTIAL)));
        (law, batch.keep(log)).map(|(law, log)| {
            let power = exp2(log * law.inverse);
            select((law.a > 0.0) & (law.scale > 0.0), law.scale * power, 0.0)
        })
    }
}
