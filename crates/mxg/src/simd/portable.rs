//! Plain Rust: a `u64` as a vector of one lane.

use super::vector::Vector;

/// (word >> 11) · 2^-53, exactly. It avoids the conversion from an integer, which most vector units
/// lack, and which on x86-64 waits for the previous value in its register.
#[inline(always)]
pub fn unit_f64(word: u64) -> f64 {
    // The top bit lands in the exponent: x is 1 + f if it is set, else (1 + f)/2.
    let x = f64::from_bits(word >> 11 | 0.5f64.to_bits());
    let (halved, lowered) = (x * 0.5, x - 0.5);
    if halved < lowered { halved } else { lowered }
}

/// (word >> 8) · 2^-24, exactly.
#[inline(always)]
pub fn unit_f32(word: u32) -> f32 {
    (word >> 8) as i32 as f32 * (f32::EPSILON / 2.0)
}

impl Vector for u64 {
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller provides the bytes.
        unsafe { from.cast::<Self>().read_unaligned() }
    }
    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller provides the bytes.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
    #[inline(always)]
    unsafe fn from_fn(lane: impl Fn(usize) -> u64) -> Self {
        lane(0)
    }
    #[inline(always)]
    fn add_f64(self, other: Self) -> Self {
        (f64::from_bits(self) + f64::from_bits(other)).to_bits()
    }
    #[inline(always)]
    fn mul_f64(self, other: Self) -> Self {
        (f64::from_bits(self) * f64::from_bits(other)).to_bits()
    }
    #[inline(always)]
    fn unit_f64(self) -> Self {
        unit_f64(self).to_bits()
    }
    #[inline(always)]
    fn signed_f64(self) -> Self {
        ((self as i64 >> 11) as f64).to_bits()
    }
    #[inline(always)]
    fn nan_lanes(self) -> u32 {
        f64::from_bits(self).is_nan().into()
    }
}
