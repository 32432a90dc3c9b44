//! AVX-512 F, DQ, BW and VL: 512 bits.

use super::avx2::Avx2;
use super::vector::{Target, Vector, Wide};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx512(__m512i);

impl Target for Avx512 {
    #[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vl,bmi2")]
    unsafe fn enter<A>(argument: A, work: impl FnOnce(A)) {
        work(argument);
    }
}

impl Avx512 {
    intrinsics! {
        fn doubles(self) -> __m512d { _mm512_castsi512_pd(self.0) }
        fn from_doubles(doubles: __m512d) -> Self { Self(_mm512_castpd_si512(doubles)) }
    }
}

impl Vector for Avx512 {
    intrinsics! {
        unsafe fn load(from: *const u8) -> Self { Self(_mm512_loadu_si512(from.cast())) }
        unsafe fn store(self, to: *mut u8) { _mm512_storeu_si512(to.cast(), self.0) }
        unsafe fn from_fn(lane: impl Fn(usize) -> u64) -> Self {
            Self(_mm512_setr_epi64(
                lane(0) as i64, lane(1) as i64, lane(2) as i64, lane(3) as i64,
                lane(4) as i64, lane(5) as i64, lane(6) as i64, lane(7) as i64,
            ))
        }
        unsafe fn load_pairs(from: *const u64, stride: usize) -> (Self, Self) {
            let (low, high) = (Avx2::load_pairs(from, stride), Avx2::load_pairs(from.add(4 * stride), stride));
            (Self(_mm512_inserti64x4::<1>(_mm512_castsi256_si512(low.0.0), high.0.0)), Self(_mm512_inserti64x4::<1>(_mm512_castsi256_si512(low.1.0), high.1.0)))
        }
        fn add_f64(self, other: Self) -> Self { Self::from_doubles(_mm512_add_pd(self.doubles(), other.doubles())) }
        fn mul_f64(self, other: Self) -> Self { Self::from_doubles(_mm512_mul_pd(self.doubles(), other.doubles())) }
        fn unit_f64(self) -> Self {
            Self::from_doubles(_mm512_mul_pd(_mm512_cvtepi64_pd(self.shr64(11).0), _mm512_set1_pd(f64::EPSILON / 2.0)))
        }
        fn signed_f64(self) -> Self { Self::from_doubles(_mm512_cvtepi64_pd(_mm512_srai_epi64::<11>(self.0))) }
        fn nan_lanes(self) -> u32 { _mm512_cmp_pd_mask::<_CMP_UNORD_Q>(self.doubles(), self.doubles()).into() }
    }
}

impl Wide for Avx512 {
    // A vector is a cache line, so every unaligned load crosses one.
    const SPLICES_CHEAPLY: bool = true;

    intrinsics! {
        fn xor(self, other: Self) -> Self { Self(_mm512_xor_si512(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(_mm512_and_si512(self.0, other.0)) }
        fn add32(self, other: Self) -> Self { Self(_mm512_add_epi32(self.0, other.0)) }
        fn add64(self, other: Self) -> Self { Self(_mm512_add_epi64(self.0, other.0)) }
        fn shl32(self, bits: u32) -> Self { Self(_mm512_sllv_epi32(self.0, _mm512_set1_epi32(bits as i32))) }
        fn shr32(self, bits: u32) -> Self { Self(_mm512_srlv_epi32(self.0, _mm512_set1_epi32(bits as i32))) }
        fn shl64(self, bits: u32) -> Self { Self(_mm512_sllv_epi64(self.0, _mm512_set1_epi64(bits.into()))) }
        fn shr64(self, bits: u32) -> Self { Self(_mm512_srlv_epi64(self.0, _mm512_set1_epi64(bits.into()))) }
        fn half_up(self) -> Self { Self(_mm512_bslli_epi128::<8>(self.0)) }
        fn half_down(self) -> Self { Self(_mm512_bsrli_epi128::<8>(self.0)) }
        fn mul_low(self, other: Self) -> Self { Self(_mm512_mul_epu32(self.0, other.0)) }
        fn mul_swapped(self) -> Self {
            let reverse = _mm512_broadcast_i32x4(_mm_set_epi64x(0x0809_0a0b_0c0d_0e0f, 0x0001_0203_0405_0607));
            Self(_mm512_mul_epu32(self.0, _mm512_shuffle_epi8(self.0, reverse)))
        }
        fn splice(self, next: Self, bytes: usize) -> Self {
            let lanes = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
            Self(_mm512_permutex2var_epi32(self.0, _mm512_add_epi32(lanes, _mm512_set1_epi32(bytes as i32 / 4)), next.0))
        }
        fn high_halves(self, next: Self) -> Self {
            let odd = _mm512_setr_epi32(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31);
            Self(_mm512_permutex2var_epi32(self.0, odd, next.0))
        }
        fn unit_f32(self) -> Self {
            let scale = _mm512_set1_ps(f32::EPSILON / 2.0);
            Self(_mm512_castps_si512(_mm512_mul_ps(_mm512_cvtepi32_ps(self.shr32(8).0), scale)))
        }
    }
}
