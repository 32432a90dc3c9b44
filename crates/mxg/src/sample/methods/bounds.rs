//! What keeps a value where it belongs, when it is shifted and scaled or rounded to a float.

use super::math::select;
use crate::sample::batch::{Batch, Each};

/// loc + scale·x. Where only the product overflows, it is computed in halves.
#[inline(always)]
pub(crate) fn shifted(loc: f64, scale: f64, x: f64) -> f64 {
    let sum = loc + scale * x;
    select(sum.is_infinite(), 2.0 * (0.5 * loc + 0.5 * scale * x), sum)
}

/// [`shifted`] for each value, from its location and scale.
#[inline(always)]
pub(crate) fn located(
    place: impl Each<Item = (f64, f64)>,
    x: impl Each<Item = f64>,
    batch: &impl Batch,
) -> impl Each<Item = f64> {
    // A smaller location cannot bring a product back that has overflowed.
    let far = batch.any(place.map(|(loc, _)| loc.abs() > 1e290));
    (place, x).map(move |((loc, scale), x)| {
        if far {
            shifted(loc, scale, x)
        } else {
            loc + scale * x
        }
    })
}

/// The nearest float, or the one on the other side of the value if only that is allowed.
#[inline(always)]
pub(crate) fn float_where(value: f64, is_allowed: impl Fn(f64) -> bool) -> f32 {
    let nearest = value as f32;
    let outwards = f64::from(nearest).abs() < value.abs();
    let other = f32::from_bits(
        nearest
            .to_bits()
            .wrapping_add(if outwards { 1 } else { u32::MAX }),
    );
    if !is_allowed(nearest.into()) && is_allowed(other.into()) {
        other
    } else {
        nearest
    }
}

/// The same for an interval that has both its ends.
#[inline(always)]
pub(crate) fn float_within(value: f64, least: f64, greatest: f64) -> f32 {
    float_where(value, |x| (least <= x) & (x <= greatest))
}
