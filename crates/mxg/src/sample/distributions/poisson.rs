//! The Poisson distribution.

use super::prelude::*;
use crate::sample::methods::{count::Count, families::Events, kept};

distribution! {
    /// The Poisson distribution: k has probability e^−lam · lam^k / k!.
    ///
    /// `lam` is the mean, from 0 to about 9.22·10^18. As in NumPy, that keeps values below 2^63. A
    /// value takes two draws. Means below 32 use inversion, and others Hörmann's transformed
    /// rejection. Neither is an approximation.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Poisson, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Poisson::new(10.0)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Poisson: "poisson", errors Error::brief, fills by Self::fill_long;
    parameters {
        lam: f64 = MEAN,
    }
    prepared {
        count: Count<Events> = Count::new(Events { mean: lam }),
    }
}

impl Law for Poisson {
    type Output = u64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        let draws = batch.pair();
        batch.count(
            law.map(
                #[inline(always)]
                |law| law.count,
            ),
            draws,
        )
    }
}

impl Poisson {
    #[inline]
    fn fill_long<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<u64>],
    ) -> &'a mut [u64] {
        kept::fill(self, self.count, |count| count, source, out)
    }
}
