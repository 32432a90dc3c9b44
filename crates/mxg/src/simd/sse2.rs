//! SSE2: 128 bits, on every x86-64 processor.

use super::vector::{TWO_TO_52, Vector, Wide};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Sse2(__m128i);

impl Sse2 {
    intrinsics! {
        fn doubles(self) -> __m128d { _mm_castsi128_pd(self.0) }
        fn from_doubles(doubles: __m128d) -> Self { Self(_mm_castpd_si128(doubles)) }
    }
}

impl Vector for Sse2 {
    intrinsics! {
        unsafe fn load(from: *const u8) -> Self { Self(_mm_loadu_si128(from.cast())) }
        unsafe fn store(self, to: *mut u8) { _mm_storeu_si128(to.cast(), self.0) }
        unsafe fn from_fn(lane: impl Fn(usize) -> u64) -> Self { Self(_mm_set_epi64x(lane(1) as i64, lane(0) as i64)) }
        fn add_f64(self, other: Self) -> Self { Self::from_doubles(_mm_add_pd(self.doubles(), other.doubles())) }
        fn mul_f64(self, other: Self) -> Self { Self::from_doubles(_mm_mul_pd(self.doubles(), other.doubles())) }
        fn unit_f64(self) -> Self {
            // As in `portable::unit_f64`.
            let half = _mm_set1_pd(0.5);
            let x = _mm_or_pd(self.shr64(11).doubles(), half);
            Self::from_doubles(_mm_min_pd(_mm_mul_pd(x, half), _mm_sub_pd(x, half)))
        }
        fn signed_f64(self) -> Self {
            // 2^52 plus the 52 bits below the sign, less 2^52 or, with the sign, 2^53.
            let offset = _mm_set1_epi64x(TWO_TO_52 as i64);
            let x = Self(_mm_or_si128(self.shr64(11).0, offset));
            let excess = self.shr64(63).shl64(52).add64(Self(offset));
            Self::from_doubles(_mm_sub_pd(x.doubles(), excess.doubles()))
        }
        fn nan_lanes(self) -> u32 { _mm_movemask_pd(_mm_cmpunord_pd(self.doubles(), self.doubles())) as u32 }
    }
}

impl Wide for Sse2 {
    intrinsics! {
        fn xor(self, other: Self) -> Self { Self(_mm_xor_si128(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(_mm_and_si128(self.0, other.0)) }
        fn add32(self, other: Self) -> Self { Self(_mm_add_epi32(self.0, other.0)) }
        fn add64(self, other: Self) -> Self { Self(_mm_add_epi64(self.0, other.0)) }
        fn shl32(self, bits: u32) -> Self { Self(_mm_sll_epi32(self.0, _mm_cvtsi32_si128(bits as i32))) }
        fn shr32(self, bits: u32) -> Self { Self(_mm_srl_epi32(self.0, _mm_cvtsi32_si128(bits as i32))) }
        fn shl64(self, bits: u32) -> Self { Self(_mm_sll_epi64(self.0, _mm_cvtsi32_si128(bits as i32))) }
        fn shr64(self, bits: u32) -> Self { Self(_mm_srl_epi64(self.0, _mm_cvtsi32_si128(bits as i32))) }
        fn half_up(self) -> Self { Self(_mm_slli_si128::<8>(self.0)) }
        fn half_down(self) -> Self { Self(_mm_srli_si128::<8>(self.0)) }
        fn mul_low(self, other: Self) -> Self { Self(_mm_mul_epu32(self.0, other.0)) }
        fn mul_swapped(self) -> Self {
            // SSE2 shuffles nothing smaller than 16 bits.
            let pairs = _mm_shufflehi_epi16::<0x1b>(_mm_shufflelo_epi16::<0x1b>(self.0));
            let swapped = _mm_or_si128(_mm_slli_epi16::<8>(pairs), _mm_srli_epi16::<8>(pairs));
            Self(_mm_mul_epu32(self.0, swapped))
        }
        fn splice(self, next: Self, bytes: usize) -> Self {
            // It has no variable shuffle either, but these branches go the same way every time.
            let middle = Self::from_doubles(_mm_shuffle_pd::<1>(self.doubles(), next.doubles()));
            let (low, high) = if bytes < 8 { (self, middle) } else { (middle, next) };
            if bytes % 8 == 4 {
                low.shr64(32).xor(high.shl64(32))
            } else if bytes == 16 {
                high
            } else {
                low
            }
        }
        fn high_halves(self, next: Self) -> Self {
            Self(_mm_castps_si128(_mm_shuffle_ps::<0xdd>(_mm_castsi128_ps(self.0), _mm_castsi128_ps(next.0))))
        }
        fn unit_f32(self) -> Self {
            Self(_mm_castps_si128(_mm_mul_ps(_mm_cvtepi32_ps(self.shr32(8).0), _mm_set1_ps(f32::EPSILON / 2.0))))
        }
    }
}
