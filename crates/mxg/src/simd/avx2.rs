//! AVX2 with FMA and BMI2: 256 bits.

use super::vector::{TWO_TO_52, Target, Vector, Wide};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx2(pub(super) __m256i);

impl Target for Avx2 {
    #[target_feature(enable = "avx2,fma,bmi2")]
    unsafe fn enter<A>(argument: A, work: impl FnOnce(A)) {
        work(argument);
    }
}

impl Avx2 {
    intrinsics! {
        fn doubles(self) -> __m256d { _mm256_castsi256_pd(self.0) }
        fn floats(self) -> __m256 { _mm256_castsi256_ps(self.0) }
        fn from_doubles(doubles: __m256d) -> Self { Self(_mm256_castpd_si256(doubles)) }
    }
}

impl Vector for Avx2 {
    intrinsics! {
        unsafe fn load(from: *const u8) -> Self { Self(_mm256_loadu_si256(from.cast())) }
        unsafe fn store(self, to: *mut u8) { _mm256_storeu_si256(to.cast(), self.0) }
        unsafe fn from_fn(lane: impl Fn(usize) -> u64) -> Self {
            Self(_mm256_setr_epi64x(lane(0) as i64, lane(1) as i64, lane(2) as i64, lane(3) as i64))
        }
        unsafe fn load_pairs(from: *const u64, stride: usize) -> (Self, Self) {
            let even = _mm256_loadu2_m128i(from.add(2 * stride).cast(), from.cast());
            let odd = _mm256_loadu2_m128i(from.add(3 * stride).cast(), from.add(stride).cast());
            (Self(_mm256_unpacklo_epi64(even, odd)), Self(_mm256_unpackhi_epi64(even, odd)))
        }
        fn add_f64(self, other: Self) -> Self { Self::from_doubles(_mm256_add_pd(self.doubles(), other.doubles())) }
        fn mul_f64(self, other: Self) -> Self { Self::from_doubles(_mm256_mul_pd(self.doubles(), other.doubles())) }
        fn unit_f64(self) -> Self {
            // x is 1 + f, where f is the 52 bits below the top one. Every result is exact.
            let x = _mm256_or_pd(self.shr64(11).doubles(), _mm256_set1_pd(1.0));
            let half = _mm256_set1_pd(0.5);
            let excess = _mm256_blendv_pd(half, _mm256_setzero_pd(), self.doubles());
            Self::from_doubles(_mm256_fmsub_pd(x, half, excess))
        }
        fn signed_f64(self) -> Self {
            // 2^52 plus the 52 bits below the sign, less 2^52 or, with the sign, 2^53.
            let offset = _mm256_set1_pd(f64::from_bits(TWO_TO_52));
            let excess = _mm256_blendv_pd(offset, _mm256_add_pd(offset, offset), self.doubles());
            Self::from_doubles(_mm256_sub_pd(_mm256_or_pd(self.shr64(11).doubles(), offset), excess))
        }
        fn nan_lanes(self) -> u32 {
            _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_UNORD_Q>(self.doubles(), self.doubles())) as u32
        }
    }
}

impl Wide for Avx2 {
    intrinsics! {
        fn xor(self, other: Self) -> Self { Self(_mm256_xor_si256(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(_mm256_and_si256(self.0, other.0)) }
        fn add32(self, other: Self) -> Self { Self(_mm256_add_epi32(self.0, other.0)) }
        fn add64(self, other: Self) -> Self { Self(_mm256_add_epi64(self.0, other.0)) }
        fn shl32(self, bits: u32) -> Self { Self(_mm256_sllv_epi32(self.0, _mm256_set1_epi32(bits as i32))) }
        fn shr32(self, bits: u32) -> Self { Self(_mm256_srlv_epi32(self.0, _mm256_set1_epi32(bits as i32))) }
        fn shl64(self, bits: u32) -> Self { Self(_mm256_sllv_epi64(self.0, _mm256_set1_epi64x(bits.into()))) }
        fn shr64(self, bits: u32) -> Self { Self(_mm256_srlv_epi64(self.0, _mm256_set1_epi64x(bits.into()))) }
        fn half_up(self) -> Self { Self(_mm256_bslli_epi128::<8>(self.0)) }
        fn half_down(self) -> Self { Self(_mm256_bsrli_epi128::<8>(self.0)) }
        fn mul_low(self, other: Self) -> Self { Self(_mm256_mul_epu32(self.0, other.0)) }
        fn mul_swapped(self) -> Self {
            let reverse = _mm256_broadcastsi128_si256(_mm_set_epi64x(0x0809_0a0b_0c0d_0e0f, 0x0001_0203_0405_0607));
            Self(_mm256_mul_epu32(self.0, _mm256_shuffle_epi8(self.0, reverse)))
        }
        fn splice(self, next: Self, bytes: usize) -> Self {
            // Takes the lanes before the first from `next`, and rotates them into order.
            let (first, lanes) = (_mm256_set1_epi32(bytes as i32 / 4), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
            let mixed = _mm256_blendv_ps(self.floats(), next.floats(), Self(_mm256_sub_epi32(lanes, first)).floats());
            Self(_mm256_permutevar8x32_epi32(_mm256_castps_si256(mixed), _mm256_add_epi32(lanes, first)))
        }
        fn high_halves(self, next: Self) -> Self {
            let mixed = _mm256_castps_si256(_mm256_shuffle_ps::<0xdd>(self.floats(), next.floats()));
            Self(_mm256_permute4x64_epi64::<0xd8>(mixed))
        }
        fn unit_f32(self) -> Self {
            let scale = _mm256_set1_ps(f32::EPSILON / 2.0);
            Self(_mm256_castps_si256(_mm256_mul_ps(_mm256_cvtepi32_ps(self.shr32(8).0), scale)))
        }
    }
}
