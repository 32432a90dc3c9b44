//! The uniform distribution on an interval.

use super::prelude::*;

distribution! {
    /// The uniform distribution on [low, high): `low + (high − low) · u`, with the u of `next_f64`.
    ///
    /// Both bounds must be finite, and `high` not below `low`. If they are equal, so is every value.
    /// A value takes one draw. One that would round to `high` becomes the number just below, also as
    /// an `f32`. On [0, 1) the `f32` is the top 24 bits of the draw, as from `next_f32`.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, Uniform};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Uniform::new(-2.0, 3.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Uniform: "uniform", errors Error::brief, fills by Self::fill_long;
    parameters {
        low: f64 = FINITE,
        high: f64 = FINITE,
    }
    require {
        high: low <= high => "low or more",
    }
    prepared {
        span: Span = Span::new(low, high),
    }
}

impl Uniform {
    /// From 0 to 1.
    pub const UNIT: Self = Self {
        low: 0.0,
        high: 1.0,
        span: Span::new(0.0, 1.0),
    };

    #[inline]
    fn fill_long<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<f64>],
    ) -> &'a mut [f64] {
        if self.span.is_unit {
            fill::units(self, source, out)
        } else {
            fill::fixed(self, source, out)
        }
    }
}

/// An interval. One whose width overflows is halved, and its values are doubled.
#[derive(Clone, Copy)]
pub(super) struct Span {
    start: f64,
    width: f64,
    factor: f64,
    last: f64,
    is_unit: bool,
}

impl Span {
    #[inline(always)]
    pub(super) const fn new(low: f64, high: f64) -> Self {
        let (part, factor) = if high - low > f64::MAX {
            (0.5, 2.0)
        } else {
            (1.0, 1.0)
        };
        Self {
            start: part * low,
            width: part * high - part * low,
            factor,
            last: if low < high { below(high) } else { low },
            is_unit: (low == 0.0) & (high == 1.0),
        }
    }

    #[inline(always)]
    pub(super) fn at(self, u: f64) -> f64 {
        at_most(self.factor * (self.start + self.width * u), self.last)
    }
}

/// `next_down` of a finite number, in fewer steps.
#[inline(always)]
const fn below(x: f64) -> f64 {
    f64::from_bits(if x > 0.0 {
        x.to_bits() - 1
    } else {
        (x.to_bits() | 1 << 63).wrapping_add(1)
    })
}

impl Law for Uniform {
    type Output = f64;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let (draw, general) = (batch.draw(), batch.any(law.map(|law| !law.span.is_unit)));
        (law, draw).map(move |(law, draw)| {
            if general {
                law.span.at(unit_f64(draw))
            } else {
                unit_f64(draw)
            }
        })
    }

    #[inline(always)]
    fn to_f32(self, value: f64) -> f32 {
        if self.span.is_unit {
            (floor(value * 16_777_216.0) / 16_777_216.0) as f32
        } else {
            float_where(value, |x| (self.low <= x) & (x < self.high))
        }
    }
}
