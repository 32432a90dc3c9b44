//! The Bernoulli distribution.

use super::prelude::*;

distribution! {
    /// The Bernoulli distribution: true with chance `p`, from 0 to 1.
    ///
    /// A value takes one draw, and is `next_f64() < p`.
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
