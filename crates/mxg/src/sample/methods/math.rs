//! Elementary functions that give the same bits everywhere. None branches, so loops over them
//! vectorise. Their exact operations are part of the samplers' definition.

use core::f64::consts::{FRAC_1_SQRT_2, LOG2_E};

/// ln 2 as 32 bits, whose products with an exponent are exact, and the rest.
const LN_2: [f64; 2] = [
    2_977_044_471.0 / 4_294_967_296.0,
    1.908_214_929_270_587_7e-10,
];
/// Adding this rounds a number below 2^51 to an integer, which the sum's low bits then hold.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// SplitMix64's increment.
pub const MIX_STEP: u64 = 0x9e37_79b9_7f4a_7c15;
/// Its multipliers.
pub const MIX_MULTIPLIERS: [u64; 2] = [0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb];
/// Its shifts.
pub const MIX_SHIFTS: [u32; 3] = [30, 27, 31];

/// Word `index` of the mixing function of `key`: the output of SplitMix64 with that seed.
#[inline(always)]
pub fn mix(key: u64, index: u64) -> u64 {
    let z = key.wrapping_add(index.wrapping_mul(MIX_STEP));
    let z = (z ^ z >> MIX_SHIFTS[0]).wrapping_mul(MIX_MULTIPLIERS[0]);
    let z = (z ^ z >> MIX_SHIFTS[1]).wrapping_mul(MIX_MULTIPLIERS[1]);
    z ^ z >> MIX_SHIFTS[2]
}

/// ((word >> 12) + ½) · 2^-52, which is neither 0 nor 1.
#[inline(always)]
pub(crate) fn open_unit(word: u64) -> f64 {
    f64::from_bits(word >> 12 | 1f64.to_bits()) - (1.0 - f64::EPSILON / 2.0)
}

/// `yes` if the condition holds. Both are computed, so no branch is needed.
#[inline(always)]
pub(crate) fn select(condition: bool, yes: f64, no: f64) -> f64 {
    if condition { yes } else { no }
}

/// c₀ + c₁x + …, as even(x²) + x·odd(x²), each by Horner's rule. `N` is even.
#[inline(always)]
pub(crate) fn polynomial<const N: usize>(x: f64, c: &[f64; N]) -> f64 {
    let (square, mut even, mut odd, mut i) = (x * x, c[N - 2], c[N - 1], N - 2);
    while i > 0 {
        i -= 2;
        (even, odd) = (even * square + c[i], odd * square + c[i + 1]);
    }
    even + x * odd
}

/// 1/first, 1/(first + step), …
pub(crate) const fn reciprocals<const N: usize>(first: usize, step: usize) -> [f64; N] {
    let (mut values, mut i) = ([0.0; N], 0);
    while i < N {
        values[i] = 1.0 / (first + i * step) as f64;
        i += 1;
    }
    values
}

/// e^x, within an ulp. Infinite arguments give 0 and infinity.
#[inline(always)]
pub(crate) fn exp(x: f64) -> f64 {
    let (excess, low, high) = exp_parts(x);
    (1.0 + excess) * low * high
}

/// e^x − 1, within three ulps.
#[inline(always)]
pub(crate) fn expm1(x: f64) -> f64 {
    let (excess, low, high) = exp_parts(x);
    let power = low * high;
    select(
        x > 40.0,
        (1.0 + excess) * low * high,
        power * excess + (power - 1.0),
    )
}

/// e^x within 10^-4 of itself, for x up to 700. Below −700 it gives e^−700. No value depends on it.
#[inline(always)]
pub(crate) fn rough_exp(x: f64) -> f64 {
    let x = at_least(x, -700.0);
    let rounded = x * LOG2_E + ROUNDER;
    let r = x - (rounded - ROUNDER) * core::f64::consts::LN_2;
    let square = r * r;
    ((1.0 + r) + square * ((0.5 + r * (1.0 / 6.0)) + square * (1.0 / 24.0)))
        * f64::from_bits(rounded.to_bits().wrapping_add(1023) << 52)
}

/// (m, a, b) for which e^x is (1 + m)·a·b, where a and b are powers of two.
#[inline(always)]
fn exp_parts(x: f64) -> (f64, f64, f64) {
    /// 1/2!, 1/3!, …
    const TAYLOR: [f64; 12] = {
        let (mut values, mut factorial, mut i) = ([0.0; 12], 1.0, 0);
        while i < 12 {
            factorial *= (i + 2) as f64;
            values[i] = 1.0 / factorial;
            i += 1;
        }
        values
    };
    let x = select(x < -750.0, -750.0, x);
    let x = select(x > 750.0, 750.0, x);
    let rounded = x * LOG2_E + ROUNDER;
    let k = rounded - ROUNDER;
    let r = x - k * LN_2[0] - k * LN_2[1];
    let (low, high) = power_of_two(rounded);
    (r + r * r * polynomial(r, &TAYLOR), low, high)
}

/// 2^k, from k + [`ROUNDER`]. It may lie outside the range of a double, so it comes in two factors.
#[inline(always)]
fn power_of_two(rounded: f64) -> (f64, f64) {
    let biased = rounded.to_bits().wrapping_add(2046) & 0xfff;
    (
        f64::from_bits(biased >> 1 << 52),
        f64::from_bits((biased + 1) >> 1 << 52),
    )
}

/// 2^x, within three ulps, by Padé's approximant of degree 6. It is quicker than [`exp`].
#[inline(always)]
pub(crate) fn exp2(x: f64) -> f64 {
    let x = at_most(at_least(x, -1080.0), 1080.0);
    let rounded = x + ROUNDER;
    let r = (x - (rounded - ROUNDER)) * core::f64::consts::LN_2;
    let square = r * r;
    let even = 1.0 + square * (5.0 / 44.0 + square * (1.0 / 792.0 + square * (1.0 / 665_280.0)));
    let odd = r * (0.5 + square * (1.0 / 66.0 + square * (1.0 / 15_840.0)));
    let (low, high) = power_of_two(rounded);
    (even + odd) / (even - odd) * low * high
}

/// 2·(artanh s − s)/s, for |s| up to 0.172.
#[inline(always)]
pub(crate) fn artanh_excess(s: f64) -> f64 {
    let square = s * s;
    2.0 * square * polynomial(square, &const { reciprocals::<10>(3, 2) })
}

/// (e, f) for which x is 2^e·(1 + f), with 1 + f from √½ to √2.
#[inline(always)]
fn log_parts(x: f64) -> (f64, f64) {
    let shifted = x
        .to_bits()
        .wrapping_add(1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    (
        f64::from_bits(shifted >> 52 | ROUNDER.to_bits()) - (ROUNDER + 1023.0),
        f64::from_bits((shifted & u64::MAX >> 12) + FRAC_1_SQRT_2.to_bits()) - 1.0,
    )
}

/// The natural logarithm of a positive, normal number, within an ulp or two.
#[inline(always)]
pub(crate) fn ln(x: f64) -> f64 {
    let (e, f) = log_parts(x);
    let s = f / (2.0 + f);
    e * LN_2[0] + (f - (s * (f - artanh_excess(s)) - e * LN_2[1]))
}

/// The binary logarithm of a positive, normal number, within four ulps. It is quicker than [`ln`].
#[inline(always)]
pub(crate) fn log2(x: f64) -> f64 {
    const SERIES: [f64; 10] = {
        let (mut values, mut i) = ([0.0; 10], 0);
        while i < 10 {
            values[i] = 2.0 * LOG2_E / (2 * i + 1) as f64;
            i += 1;
        }
        values
    };
    let (e, f) = log_parts(x);
    let s = f / (2.0 + f);
    e + s * polynomial(s * s, &SERIES)
}

/// ln(1 + x) for a finite x above −1, within three ulps. The quotient makes up for the rounding of
/// the sum.
#[inline(always)]
pub(crate) fn log1p(x: f64) -> f64 {
    let sum = 1.0 + x;
    ln(sum) + (x - (sum - 1.0)) / sum
}

/// The sine, within four ulps for |x| up to π/2.
#[inline(always)]
pub(crate) fn sin(x: f64) -> f64 {
    /// 1, −1/3!, 1/5!, …
    const TAYLOR: [f64; 12] = {
        let (mut values, mut i) = ([1.0; 12], 1);
        while i < 12 {
            values[i] = -values[i - 1] / (2 * i * (2 * i + 1)) as f64;
            i += 1;
        }
        values
    };
    x * polynomial(x * x, &TAYLOR)
}

/// The greater of the two, or `least` if x is NaN.
#[inline(always)]
pub(crate) fn at_least(x: f64, least: f64) -> f64 {
    select(x > least, x, least)
}

/// The lesser of the two, or `most` if x is NaN.
#[inline(always)]
pub(crate) fn at_most(x: f64, most: f64) -> f64 {
    select(x < most, x, most)
}

/// The integer part of a number from 0 to less than 2^64. Unlike a cast, it vectorises.
#[inline(always)]
pub(crate) fn integer_part(x: f64) -> u64 {
    let shift = 1086u64.wrapping_sub(x.to_bits() >> 52);
    if shift < 64 {
        (x.to_bits() << 11 | 1 << 63) >> shift
    } else {
        0
    }
}

/// The greatest integer up to x, for any x that is not negative.
#[inline(always)]
pub(crate) fn floor_positive(x: f64) -> f64 {
    const TWO_TO_52: f64 = (1u64 << 52) as f64;
    let nearest = (x + TWO_TO_52) - TWO_TO_52;
    select(x < TWO_TO_52, nearest - select(nearest > x, 1.0, 0.0), x)
}

/// The greatest integer up to x, for |x| below 2^51.
#[inline(always)]
pub(crate) fn floor(x: f64) -> f64 {
    let nearest = (x + ROUNDER) - ROUNDER;
    nearest - select(nearest > x, 1.0, 0.0)
}

/// The integer that this double is, for a magnitude below 2^51.
#[inline(always)]
pub(crate) fn small_integer(x: f64) -> i64 {
    (x + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// IEEE's square root.
#[inline(always)]
pub(crate) fn sqrt(x: f64) -> f64 {
    #[cfg(feature = "std")]
    return x.sqrt();
    #[cfg(not(feature = "std"))]
    integer_sqrt(x)
}

/// The same from integers, since `core` has no square root.
#[cfg(any(test, not(feature = "std")))]
fn integer_sqrt(x: f64) -> f64 {
    if x <= 0.0 || !x.is_finite() {
        return if x < 0.0 { f64::NAN } else { x };
    }
    // x is mantissa·2^(biased − 1075).
    let biased = (x.to_bits() >> 52).max(1);
    let mantissa = u128::from(x.to_bits() - ((biased - 1) << 52));
    let shift = u64::from(mantissa.leading_zeros() - 2);
    let shift = shift - (shift + biased + 1) % 2;
    let root = (mantissa << shift).isqrt();
    // The lowest of its 63 bits records a remainder, so that the conversion rounds correctly.
    let root = root as u64 | u64::from(root * root != mantissa << shift);
    root as f64 * f64::from_bits(((biased + 2046 - 1075 - shift) / 2) << 52)
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use super::*;

    fn ulps(a: f64, b: f64) -> u64 {
        a.to_bits().abs_diff(b.to_bits())
    }

    #[test]
    fn they_agree_with_the_platform() {
        for i in 0..300_000 {
            let (u, any) = (
                open_unit(mix(1, i)),
                f64::from_bits(mix(2, i) % f64::INFINITY.to_bits()),
            );
            for x in [1500.0 * u - 760.0, 2.0 * u - 1.0] {
                assert!(ulps(exp(x), x.exp()) <= 1, "exp({x})");
                assert_eq!(floor(x), x.floor());
            }
            for x in [any.max(f64::MIN_POSITIVE), 2.0 * u, 1.0 + u * 1e-9] {
                assert!(ulps(ln(x), x.ln()) <= 2, "ln({x})");
            }
            for x in [1400.0 * u - 700.0, 2.0 * u - 1.0] {
                assert!(
                    (rough_exp(x) / x.exp() - 1.0).abs() < 1e-4,
                    "rough_exp({x})"
                );
            }
            for x in [any.min(1.8e19), u, 1e6 * u, 1.8e19 * u] {
                assert_eq!((integer_part(x), floor_positive(x)), (x as u64, x.floor()));
            }
            for x in [any, u, (i * i) as f64, f64::from_bits(i)] {
                assert_eq!(integer_sqrt(x), x.sqrt());
            }
        }
        assert_eq!(
            [
                exp(f64::NEG_INFINITY),
                exp(0.0),
                exp(f64::INFINITY),
                ln(1.0)
            ],
            [0.0, 1.0, f64::INFINITY, 0.0]
        );
    }
}
