//! The gamma distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

distribution! {
    /// The gamma distribution, with a density in proportion to x^(shape − 1) · e^(−x/scale).
    ///
    /// Both parameters must be finite and not negative. The mean is their product. A value takes two
    /// draws. For tiny shapes most values underflow to 0, and they do so before `scale` is applied.
    Gamma: "gamma", errors Error::brief;
    parameters {
        shape: f64 = NOT_NEGATIVE,
        scale: f64 = NOT_NEGATIVE,
    }
    prepared {
        method: Shape = Shape::new(shape),
    }
}

impl Law for Gamma {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, gamma::standard(law.map(|law| law.method), batch)).map(|(law, g)| law.scale * g)
    }
}
