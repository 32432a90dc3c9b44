//! The triangular distribution.

use super::prelude::*;

distribution! {
    /// The triangular distribution from `left` to `right`, with its peak at `mode`.
    ///
    /// All three must be finite and in that order, with `left` below `right`. A value takes one draw.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, Triangular};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Triangular::new(-1.0, 0.5, 3.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Triangular: "triangular";
    parameters {
        left: f64 = FINITE,
        mode: f64 = FINITE,
        right: f64 = FINITE,
    }
    require {
        mode: (left <= mode) & (mode <= right) => "from left to right",
        right: left < right => "above left",
    }
    prepared {
        // Half the width, which cannot overflow.
        half: f64 = 0.5 * right - 0.5 * left,
        share: f64 = (0.5 * mode - 0.5 * left) / half,
    }
}

impl Law for Triangular {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.draw().map(open_unit)).map(|(law, u)| {
            let rising = u < law.share;
            let step =
                law.half * sqrt(select(rising, u * law.share, (1.0 - u) * (1.0 - law.share)));
            let x = select(rising, law.left + step + step, law.right - step - step);
            at_most(at_least(x, law.left), law.right)
        })
    }

    #[inline(always)]
    fn to_f32(self, value: f64) -> f32 {
        float_within(value, self.left, self.right)
    }
}
