//! The Laplace distribution.

use super::prelude::*;

distribution! {
    /// The Laplace distribution: `loc ± scale · e`, for a standard exponential e.
    ///
    /// Both parameters must be finite, and `scale` not negative. A value takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Laplace, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Laplace::new(1.0, 2.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Laplace: "laplace";
    parameters {
        loc: f64 = FINITE,
        scale: f64 = NOT_NEGATIVE,
    }
}

impl Law for Laplace {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let draw = batch.draw();
        // Bit 10 is the sign: the ziggurat's slot lies below it, and its uniform above.
        let x = (draw, batch.ziggurat::<false>(draw))
            .map(|(draw, e)| f64::from_bits(e.to_bits() | draw >> 10 << 63));
        located(law.map(|law| (law.loc, law.scale)), x, batch)
    }
}
