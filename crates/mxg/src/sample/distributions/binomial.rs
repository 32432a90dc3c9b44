//! The binomial distribution.

use super::prelude::*;
use crate::sample::methods::{count::Count, families::Trials, kept};

distribution! {
    /// The binomial distribution: the successes in n trials of chance p.
    ///
    /// `n` must be below 2^63, and `p` from 0 to 1. A value takes two draws. It counts the rarer of
    /// success and failure, by the methods of [`Poisson`](super::Poisson).
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Binomial, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Binomial::new(20, 0.3)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Binomial: "binomial", errors Error::brief, fills by Self::fill_long;
    parameters {
        n: u64 = COUNT,
        p: f64 = CHANCE,
    }
    prepared {
        count: Count<Trials> = Trials::rarer(n, p),
    }
}

impl Binomial {
    #[inline(always)]
    fn successes(self, rarer: u64) -> u64 {
        if self.p > 0.5 { self.n - rarer } else { rarer }
    }

    #[inline]
    fn fill_long<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<u64>],
    ) -> &'a mut [u64] {
        kept::fill(
            self,
            self.count,
            move |rarer| self.successes(rarer),
            source,
            out,
        )
    }
}

impl Law for Binomial {
    type Output = u64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        let draws = batch.pair();
        (
            law,
            batch.count(
                law.map(
                    #[inline(always)]
                    |law| law.count,
                ),
                draws,
            ),
        )
            .map(|(law, rarer)| law.successes(rarer))
    }
}
