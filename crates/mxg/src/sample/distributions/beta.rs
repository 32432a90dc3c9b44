//! The beta distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

distribution! {
    /// The beta distribution on [0, 1]: x/(x + y), for gamma variates x and y of shapes a and b.
    ///
    /// Both shapes must be finite and above 0. The mean is a/(a + b). A value takes four draws. Small
    /// shapes work with logarithms, where x and y would both underflow.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Beta, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Beta::new(2.0, 5.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Beta: "beta", errors Error::brief;
    parameters {
        a: f64 = POSITIVE,
        b: f64 = POSITIVE,
    }
    prepared {
        shapes: (Shape, Shape) = (Shape::new(a), Shape::new(b)),
    }
}

impl Law for Beta {
    type Output = f64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let (a, b) = (law.map(|law| law.shapes.0), law.map(|law| law.shapes.1));
        let (first, second) = (batch.pair(), batch.pair());
        let (x, y) = (
            gamma::raised(a, first, batch),
            gamma::raised(b, second, batch),
        );
        if !batch.any((a, b).map(|(a, b)| a.is_small() | b.is_small())) {
            return batch.keep((x, y).map(|(x, y)| 1.0 / (1.0 + y / x)));
        }
        let log_u = batch.keep((a, first).map(|(a, draws)| a.log_lowering(draws)));
        let log_v = batch.keep((b, second).map(|(b, draws)| b.log_lowering(draws)));
        batch.keep(
            (law, (x, y), log_u, log_v).map(|(law, (x, y), log_u, log_v)| {
                let tilt = gamma::tilt((law.a, log_u), (law.b, log_v));
                let odds = select(tilt > 0.0, x, y) / select(tilt > 0.0, y, x) * exp(-tilt.abs());
                select(tilt > 0.0, odds, 1.0) / (1.0 + odds)
            }),
        )
    }
}
