//! The logarithmic series distribution.

use super::prelude::*;

distribution! {
    /// The logarithmic series distribution: k from 1 on has a probability in proportion to p^k / k.
    ///
    /// `p` must be from 0 to less than 1. A value takes two draws. It is a geometric count whose chance
    /// of failure is 1 − (1 − p)^u, for a uniform u, as Kemp found.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{LogSeries, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = LogSeries::new(0.9)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    LogSeries: "logseries";
    parameters {
        p: f64 = BELOW_ONE,
    }
    prepared {
        log: f64 = log1p(-p),
    }
}

const BELOW_ONE: Rule<f64> = Rule {
    text: "from 0 to less than 1",
    holds: |p| (0.0 <= p) & (p < 1.0),
};

impl Law for LogSeries {
    type Output = u64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        let x = (law, batch.draw()).map(|(law, draw)| law.log * open_unit(draw));
        let success = batch.keep(x.map(exp));
        let failure = batch.keep((x, success).map(|(x, success)| {
            at_least(
                select(success < 0.5, 1.0 - success, -expm1(x)),
                f64::MIN_POSITIVE,
            )
        }));
        (success, failure, batch.exponential()).map(|(success, failure, e)| {
            // Near 1, this makes up for the rounding of the chance of failure.
            let rest = select(success < 0.5, (1.0 - failure) - success, 0.0);
            integer_part(e / -(ln(failure) + rest / failure)) + 1
        })
    }
}
