//! The F distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Quotient};

distribution! {
    /// The F distribution: the quotient of two chi-square variates, each divided by its degrees of
    /// freedom.
    ///
    /// Both parameters must be finite and above 0. A value takes four draws.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{FisherF, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = FisherF::new(5.0, 10.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    FisherF: "f";
    parameters {
        dfnum: f64 = POSITIVE,
        dfden: f64 = POSITIVE,
    }
    prepared {
        quotient: Quotient = Quotient::new(dfnum, dfden),
    }
}

impl Law for FisherF {
    type Output = f64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let (law, first, second) = (law.map(|law| law.quotient), batch.pair(), batch.pair());
        let x = gamma::raised(law.map(|law| law.above), first, batch);
        let y = gamma::raised(law.map(|law| law.below), second, batch);
        let plain = batch.keep((law, x, y).map(|(law, x, y)| law.plain(x, y)));
        if !batch.any(law.map(Quotient::is_small)) {
            return plain;
        }
        batch.keep(
            (law, plain, first, second).map(|(law, plain, first, second)| {
                plain * law.lowering((law.above.value, law.above.log_lowering(first)), second)
            }),
        )
    }
}
