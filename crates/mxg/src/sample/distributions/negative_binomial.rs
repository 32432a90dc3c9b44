//! The negative binomial distribution.

use super::prelude::*;
use crate::sample::methods::gamma::Shape;

distribution! {
    /// The negative binomial distribution: the failures before success number `n`, in trials of chance
    /// `p`. `n` need not be whole.
    ///
    /// As in NumPy, (1 − p)/p · (n + 10√n) must be at most about 9.22·10^18. A value takes four draws,
    /// and is made as by [`GammaPoisson`](super::GammaPoisson).
    NegativeBinomial: "negative_binomial";
    parameters {
        n: f64 = POSITIVE,
        p: f64 = POSITIVE_CHANCE,
    }
    require {
        p: (1.0 - p) / p * (n + 10.0 * sqrt(n)) <= GREATEST_MEAN
            => "large enough, for this n, that counts stay below 2^63",
    }
    prepared {
        shape: Shape = Shape::new(n),
        odds: f64 = (1.0 - p) / p,
    }
}

impl Law for NegativeBinomial {
    type Output = u64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        super::gamma_poisson::mixture(law.map(|law| law.shape), law.map(|law| law.odds), batch)
    }
}
