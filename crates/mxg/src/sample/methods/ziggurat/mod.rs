//! The standard normal and exponential, by McFarland's ziggurat ("A modified ziggurat algorithm for
//! generating exponentially and normally distributed pseudorandom numbers", 2016).
//!
//! The area under the curve is cut into 1024 equal slots. All but a few are layers: rectangles that
//! lie wholly under the curve, where a value is one product. The few stand for what the layers
//! leave over: the tail, and a wedge beside each layer.

use super::math::{exp, ln, mix, open_unit};
use crate::simd::vector::Vector;

pub(crate) const SLOTS: usize = 1024;

/// The corner of a layer, and the region between it and the layer below. The first region is the
/// tail; the last row is the top of the curve, and has no layer.
#[derive(Clone, Copy)]
struct Row {
    x: f64,
    y: f64,
    /// The part of all the regions' area that is in this region and those before it.
    share: f64,
    /// A bound on how far the curve strays from the region's diagonal, as a part of its height.
    slack: f64,
}

#[repr(C, align(64))]
struct Table {
    /// The bits of the factor for each slot: NaN where there is no layer.
    factors: [u64; SLOTS],
    rows: [Row; SLOTS],
    /// The first row whose share is above i/1024.
    guide: [u16; SLOTS],
}

impl Table {
    const fn new(numbers: &[[f64; 4]], scale: f64) -> Self {
        let blank = Row {
            x: 0.0,
            y: 0.0,
            share: 1.0,
            slack: 0.0,
        };
        let mut table = Self {
            factors: [f64::NAN.to_bits(); SLOTS],
            rows: [blank; SLOTS],
            guide: [0; SLOTS],
        };
        let (mut i, mut cell) = (0, 0);
        while i < numbers.len() {
            let [x, y, share, slack] = numbers[i];
            table.rows[i] = Row { x, y, share, slack };
            if i + 1 < numbers.len() {
                table.factors[i] = (x * scale).to_bits();
            }
            while (cell as f64) < share * SLOTS as f64 {
                table.guide[cell] = i as u16;
                cell += 1;
            }
            i += 1;
        }
        table
    }
}

#[allow(clippy::approx_constant)]
static NORMAL: Table = Table::new(&include!("normal.rs"), f64::EPSILON);
#[allow(clippy::approx_constant)]
static EXPONENTIAL: Table = Table::new(&include!("exponential.rs"), 1.0);

/// The ziggurat of the normal distribution, or else of the exponential.
pub(crate) struct Ziggurat<const IS_NORMAL: bool>;

impl<const IS_NORMAL: bool> Ziggurat<IS_NORMAL> {
    #[inline(always)]
    const fn table() -> &'static Table {
        if IS_NORMAL { &NORMAL } else { &EXPONENTIAL }
    }

    /// The factor for each slot, as its bits: NaN where there is no layer.
    #[inline(always)]
    pub(crate) const fn factors() -> &'static [u64; SLOTS] {
        &Self::table().factors
    }

    /// The value of one draw.
    #[inline(always)]
    pub(crate) fn one(draw: u64) -> f64 {
        Self::one_from(Self::table(), draw)
    }

    #[inline(always)]
    fn one_from(table: &Table, draw: u64) -> f64 {
        let factor = table.factors[draw as usize % SLOTS];
        let value = f64::from_bits(Self::in_layer(draw, factor, 0.5f64.to_bits()));
        if value.is_nan() {
            Self::beyond_layers(table, draw)
        } else {
            value
        }
    }

    /// The values of a vector of draws, from their factors and a vector of ½.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn in_layer<V: Vector>(draws: V, factors: V, half: V) -> V {
        factors.mul_f64(if IS_NORMAL {
            draws.signed_f64().add_f64(half)
        } else {
            draws.unit_f64()
        })
    }

    /// The value of a draw whose slot has no layer.
    #[inline(always)]
    pub(crate) fn missed(draw: u64) -> f64 {
        Self::beyond_layers(Self::table(), draw)
    }

    #[cold]
    #[inline(never)]
    fn beyond_layers(table: &Table, draw: u64) -> f64 {
        let (u, mut region) = (
            open_unit(draw << 1),
            usize::from(table.guide[(draw << 1 >> 54) as usize]),
        );
        while table.rows[region].share <= u {
            region += 1;
        }
        let x = match region {
            0 => Self::in_tail(table.rows[0].x, draw),
            _ => Self::in_wedge(table.rows[region - 1], table.rows[region], draw),
        };
        f64::from_bits(x.to_bits() | draw & u64::from(IS_NORMAL) << 63)
    }

    /// The normal's is Marsaglia's method of 1964; the exponential has no memory.
    fn in_tail(start: f64, key: u64) -> f64 {
        first_accepted(key, |u, v| {
            if !IS_NORMAL {
                return Some(start - ln(u));
            }
            let x = -ln(u) / start;
            (x * x < -2.0 * ln(v)).then_some(start + x)
        })
    }

    /// Picks points in a triangle that is a little larger than the wedge.
    #[inline(always)]
    fn in_wedge(below: Row, above: Row, key: u64) -> f64 {
        first_accepted(key, |u, v| {
            let (u, v) = core::hint::select_unpredictable(u + v > 1.0, (1.0 - u, 1.0 - v), (u, v));
            let (u, v) = (u * (1.0 + above.slack), v * (1.0 + above.slack));
            let (x, y) = (
                above.x + u * (below.x - above.x),
                below.y + v * (above.y - below.y),
            );
            (u + v < 1.0 - above.slack || y < exp(if IS_NORMAL { -0.5 * x * x } else { -x }))
                .then_some(x)
        })
    }
}

/// Offers pairs of uniforms from the mixing function until one is accepted.
#[inline(always)]
fn first_accepted(key: u64, attempt: impl Fn(f64, f64) -> Option<f64>) -> f64 {
    let mut index = 1;
    loop {
        if let Some(x) = attempt(open_unit(mix(key, index)), open_unit(mix(key, index + 1))) {
            return x;
        }
        index += 2;
    }
}

#[cfg(all(test, feature = "std"))]
mod tests;
