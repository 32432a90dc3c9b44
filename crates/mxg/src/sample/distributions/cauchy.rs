//! The Cauchy distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

distribution! {
    /// The Cauchy distribution: `loc + scale · t`, for Student's t with one degree of freedom.
    ///
    /// Both parameters must be finite, and `scale` not negative. A value takes three draws.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Cauchy, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Cauchy::new(1.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Cauchy: "cauchy";
    parameters {
        loc: f64 = FINITE,
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Law for Cauchy {
    type Output = f64;
    const DRAWS: usize = 3;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let t = gamma::student(Same(Shape::new(0.5)), batch);
        located(law.map(|law| (law.loc, law.scale)), t, batch)
    }
}
