//! The Rayleigh distribution.

use super::prelude::*;

distribution! {
    /// The Rayleigh distribution: the length of a vector of two normals with this `scale`.
    ///
    /// `scale` must be finite and not negative. A value takes one draw.
    Rayleigh: "rayleigh";
    parameters {
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Law for Rayleigh {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.exponential()).map(|(law, e)| law.scale * sqrt(2.0 * e))
    }
}
