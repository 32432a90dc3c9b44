//! The Bernoulli distribution.

use super::prelude::*;

distribution! {
    /// The Bernoulli distribution: true with chance `p`, from 0 to 1.
    ///
    /// A value takes one draw, and is `next_f64() < p`.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Bernoulli, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Bernoulli::new(0.3)?;
    /// let mut values = [false; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Bernoulli: "bernoulli";
    parameters {
        p: f64 = CHANCE,
    }
}

impl Law for Bernoulli {
    type Output = bool;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = bool> {
        (law, batch.draw()).map(|(law, draw)| unit_f64(draw) < law.p)
    }
}
