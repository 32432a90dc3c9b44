//! Gamma variates, by Marsaglia and Tsang's method ("A simple method for generating gamma
//! variables", 2000), with a squeeze of our own.
//!
//! A shape below 1 is raised by 1, and the factor u^(1/shape), for a uniform u, lowers the variate
//! again. Ratios keep that factor as a logarithm, since both variates could underflow.

use super::attempt::{Attempt, Words, key};
use super::math::{
    at_least, at_most, exp, ln, mix, open_unit, polynomial, reciprocals, select, sqrt,
};
use crate::sample::batch::{Batch, Each, Pair, Same};

/// A shape, prepared.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) value: f64,
    method: Raised,
}

impl Shape {
    #[inline(always)]
    pub(crate) fn new(value: f64) -> Self {
        let d = select(value < 1.0, value + 1.0, value) - 1.0 / 3.0;
        Self {
            value,
            method: Raised {
                d,
                c: 1.0 / (3.0 * sqrt(d)),
            },
        }
    }

    /// The shape of half a chi-square variate, which is never 0.
    #[inline(always)]
    pub(crate) fn half(df: f64) -> Self {
        Self::new(at_least(0.5 * df, f64::MIN_POSITIVE))
    }

    #[inline(always)]
    pub(crate) fn is_small(self) -> bool {
        self.value < 1.0
    }

    /// ln u, which is below 0; or 0 if the shape was not raised.
    #[inline(always)]
    pub(crate) fn log_lowering(self, draws: (u64, u64)) -> f64 {
        select(self.is_small(), ln(open_unit(mix(key(draws), 1))), 0.0)
    }
}

/// A variate of the shape, after that was raised.
#[inline(always)]
pub(crate) fn raised<B: Batch>(
    shape: impl Each<Item = Shape>,
    draws: Pair<B>,
    batch: &mut B,
) -> B::Column<f64> {
    let method = shape.map(|shape| shape.method);
    match batch.common(shape.map(|shape| shape.value), method) {
        Some(method) => batch.retry(Same(method), draws),
        None => batch.retry(method, draws),
    }
}

/// A standard gamma variate, from the next two draws.
#[inline(always)]
pub(crate) fn standard<B: Batch>(shape: impl Each<Item = Shape>, batch: &mut B) -> B::Column<f64> {
    from_draws(shape, batch.pair(), batch)
}

/// A standard gamma variate.
#[inline(always)]
pub(crate) fn from_draws<B: Batch>(
    shape: impl Each<Item = Shape>,
    draws: Pair<B>,
    batch: &mut B,
) -> B::Column<f64> {
    let raised = raised(shape, draws, batch);
    if !batch.any(shape.map(Shape::is_small)) {
        return raised;
    }
    batch.keep(
        (shape, raised, draws)
            .map(|(shape, raised, draws)| raised * exp(shape.log_lowering(draws) / shape.value)),
    )
}

/// Student's t with twice this shape as its degrees of freedom, from the next three draws.
#[inline(always)]
pub(crate) fn student<B: Batch>(shape: impl Each<Item = Shape>, batch: &mut B) -> B::Column<f64> {
    let (normal, draws) = (batch.normal(), batch.pair());
    let raised = raised(shape, draws, batch);
    let ratio = batch.keep(
        (shape, normal, raised).map(|(shape, normal, raised)| normal * sqrt(shape.value / raised)),
    );
    if !batch.any(shape.map(Shape::is_small)) {
        return ratio;
    }
    batch.keep(
        (shape, ratio, draws).map(|(shape, ratio, draws)| {
            ratio * exp(-0.5 * shape.log_lowering(draws) / shape.value)
        }),
    )
}

/// ln(v^(1/b) / u^(1/a)), without a difference of two infinities.
#[inline(always)]
pub(crate) fn tilt((a, log_u): (f64, f64), (b, log_v): (f64, f64)) -> f64 {
    let least = at_most(a, b);
    (log_v * (least / b) - log_u * (least / a)) / least
}

/// The quotient of two variates, each divided by its shape: the F distribution.
#[derive(Clone, Copy)]
pub(crate) struct Quotient {
    pub(crate) above: Shape,
    pub(crate) below: Shape,
    /// The logarithm of the part of below/above that small shapes make, which could overflow.
    offset: f64,
}

impl Quotient {
    #[inline(always)]
    pub(crate) fn new(dfnum: f64, dfden: f64) -> Self {
        let (above, below) = (Shape::half(dfnum), Shape::half(dfden));
        Self {
            above,
            below,
            offset: ln(at_most(below.value, 1.0) / at_most(above.value, 1.0)),
        }
    }

    #[inline(always)]
    pub(crate) fn is_small(self) -> bool {
        self.above.is_small() | self.below.is_small()
    }

    /// The value from two raised variates, if no shape is small.
    #[inline(always)]
    pub(crate) fn plain(self, x: f64, y: f64) -> f64 {
        (x / at_least(self.above.value, 1.0)) / (y / at_least(self.below.value, 1.0))
    }

    /// The factor that small shapes add, from the shape and ln u above and the draws below.
    #[inline(always)]
    pub(crate) fn lowering(self, above: (f64, f64), draws: (u64, u64)) -> f64 {
        exp(self.offset - tilt(above, (self.below.value, self.below.log_lowering(draws))))
    }
}

/// The method proposes d·w³, for w = 1 + t and t = c times a normal.
#[derive(Clone, Copy)]
struct Raised {
    d: f64,
    c: f64,
}

/// A proposal is accepted with probability e^−h, where h = 3d·(t − t²/2 + t³/3 − ln(1 + t)).
impl Attempt for Raised {
    const NORMAL: bool = true;
    const SQUEEZED: bool = true;

    /// h is at most ¾·d·t⁴/min(1, w), and u is less than −ln(1 − u).
    #[inline(always)]
    fn quick(self, words: Words) -> f64 {
        let w = 1.0 + words.normal * self.c;
        let square = (w - 1.0) * (w - 1.0);
        select(
            open_unit(words.second) * at_most(w, 1.0) > 0.75 * self.d * (square * square),
            self.d * (w * w * w),
            f64::NAN,
        )
    }

    #[inline(always)]
    fn full(self, words: Words) -> f64 {
        let w = 1.0 + words.normal * self.c;
        let t = w - 1.0;
        // For a small t the terms cancel, and the series takes their place.
        let series = (t * t) * (t * t) * polynomial(-t, &const { reciprocals::<8>(4, 1) });
        let excess = select(
            t.abs() < 0.01,
            series,
            t * (1.0 - t * (0.5 - t * (1.0 / 3.0))) - ln(w),
        );
        let accepted = (w > 0.0) & (1.0 - open_unit(words.second) < exp(-3.0 * (self.d * excess)));
        select(accepted, self.d * (w * w * w), self.quick(words))
    }
}
