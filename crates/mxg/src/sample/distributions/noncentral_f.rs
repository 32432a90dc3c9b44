//! The noncentral F distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Quotient};
use crate::sample::methods::noncentral::Noncentral;

distribution! {
    /// The noncentral F distribution: as [`FisherF`](super::FisherF), with a noncentral chi-square variate above.
    ///
    /// All parameters must be finite, the degrees of freedom above 0 and `nonc` not negative. A value
    /// takes six draws.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{NoncentralF, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = NoncentralF::new(5.0, 10.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    NoncentralF: "noncentral_f";
    parameters {
        dfnum: f64 = POSITIVE,
        dfden: f64 = POSITIVE,
        nonc: f64 = NOT_NEGATIVE,
    }
    prepared {
        half: Noncentral = Noncentral::new(dfnum, nonc),
        quotient: Quotient = Quotient::new(dfnum, dfden),
    }
}

impl Law for NoncentralF {
    type Output = f64;
    const DRAWS: usize = 6;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let (x, lowering) = Noncentral::variate(law.map(|law| law.half), batch);
        let (law, draws) = (law.map(|law| law.quotient), batch.pair());
        let y = gamma::raised(law.map(|law| law.below), draws, batch);
        let plain = batch.keep((law, x, y).map(|(law, x, y)| law.plain(x, y)));
        if !batch.any(law.map(Quotient::is_small)) {
            return plain;
        }
        batch.keep(
            (law, plain, lowering, draws)
                .map(|(law, plain, lowering, draws)| plain * law.lowering(lowering, draws)),
        )
    }
}
