//! The negative binomial distribution, by its mean.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};
use crate::sample::methods::{count::Count, families::Events};

distribution! {
    /// The negative binomial distribution by its mean: a Poisson count, whose own mean is a gamma
    /// variate of shape `n`. The variance is mean + mean²/n.
    ///
    /// `n` must be finite and above 0, and mean·(1 + 10/√n) at most about 9.22·10^18. A gamma variate
    /// above that bound is lowered to it. A value takes four draws.
    GammaPoisson: "gamma_poisson";
    parameters {
        n: f64 = POSITIVE,
        mean: f64 = MEAN,
    }
    require {
        mean: mean * (1.0 + 10.0 / sqrt(n)) <= GREATEST_MEAN
            => "small enough, for this n, that counts stay below 2^63",
    }
    prepared {
        shape: Shape = Shape::new(n),
        scale: f64 = at_most(mean / n, f64::MAX),
    }
}

/// A Poisson count whose mean is a gamma variate.
#[inline(always)]
pub(super) fn mixture<B: Batch>(
    shape: impl Each<Item = Shape>,
    scale: impl Each<Item = f64>,
    batch: &mut B,
) -> B::Column<u64> {
    let (g, draws) = (gamma::standard(shape, batch), batch.pair());
    batch.count(
        (scale, g).map(
            #[inline(always)]
            |(scale, g)| {
                Count::new(Events {
                    mean: at_most(scale * g, GREATEST_MEAN),
                })
            },
        ),
        draws,
    )
}

impl Law for GammaPoisson {
    type Output = u64;
    const DRAWS: usize = 4;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        mixture(law.map(|law| law.shape), law.map(|law| law.scale), batch)
    }
}
