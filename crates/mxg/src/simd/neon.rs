//! NEON: 128 bits, on every little-endian aarch64 processor.

use super::vector::{Vector, Wide};
use core::arch::aarch64::*;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Neon(uint64x2_t);

impl Neon {
    intrinsics! {
        fn bytes(self) -> uint8x16_t { vreinterpretq_u8_u64(self.0) }
        fn halves(self) -> uint32x4_t { vreinterpretq_u32_u64(self.0) }
        fn doubles(self) -> float64x2_t { vreinterpretq_f64_u64(self.0) }
        fn from_bytes(bytes: uint8x16_t) -> Self { Self(vreinterpretq_u64_u8(bytes)) }
        fn from_halves(halves: uint32x4_t) -> Self { Self(vreinterpretq_u64_u32(halves)) }
        fn from_doubles(doubles: float64x2_t) -> Self { Self(vreinterpretq_u64_f64(doubles)) }
    }
}

impl Vector for Neon {
    intrinsics! {
        unsafe fn load(from: *const u8) -> Self { from.cast::<Self>().read_unaligned() }
        unsafe fn store(self, to: *mut u8) { to.cast::<Self>().write_unaligned(self) }
        unsafe fn from_fn(lane: impl Fn(usize) -> u64) -> Self { Self(vcombine_u64(vcreate_u64(lane(0)), vcreate_u64(lane(1)))) }
        fn add_f64(self, other: Self) -> Self { Self::from_doubles(vaddq_f64(self.doubles(), other.doubles())) }
        fn mul_f64(self, other: Self) -> Self { Self::from_doubles(vmulq_f64(self.doubles(), other.doubles())) }
        fn unit_f64(self) -> Self { Self::from_doubles(vcvtq_n_f64_u64::<53>(vshrq_n_u64::<11>(self.0))) }
        fn signed_f64(self) -> Self { Self::from_doubles(vcvtq_f64_s64(vshrq_n_s64::<11>(vreinterpretq_s64_u64(self.0)))) }
        fn nan_lanes(self) -> u32 {
            let numbers = vget_lane_u64::<0>(vreinterpret_u64_u32(vmovn_u64(vceqq_f64(self.doubles(), self.doubles()))));
            (!numbers >> 31 & 3) as u32
        }
    }
}

impl Wide for Neon {
    intrinsics! {
        fn xor(self, other: Self) -> Self { Self(veorq_u64(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(vandq_u64(self.0, other.0)) }
        fn add32(self, other: Self) -> Self { Self::from_halves(vaddq_u32(self.halves(), other.halves())) }
        fn add64(self, other: Self) -> Self { Self(vaddq_u64(self.0, other.0)) }
        fn shl32(self, bits: u32) -> Self { Self::from_halves(vshlq_u32(self.halves(), vdupq_n_s32(bits as i32))) }
        fn shr32(self, bits: u32) -> Self { Self::from_halves(vshlq_u32(self.halves(), vdupq_n_s32(-(bits as i32)))) }
        fn shl64(self, bits: u32) -> Self { Self(vshlq_u64(self.0, vdupq_n_s64(bits.into()))) }
        fn shr64(self, bits: u32) -> Self { Self(vshlq_u64(self.0, vdupq_n_s64(-i64::from(bits)))) }
        fn half_up(self) -> Self { Self(vextq_u64::<1>(vdupq_n_u64(0), self.0)) }
        fn half_down(self) -> Self { Self(vextq_u64::<1>(self.0, vdupq_n_u64(0))) }
        fn mul_low(self, other: Self) -> Self { Self(vmull_u32(vmovn_u64(self.0), vmovn_u64(other.0))) }
        fn mul_swapped(self) -> Self {
            let high = vqtbl1_u8(self.bytes(), vcreate_u8(0x0c0d_0e0f_0405_0607));
            Self(vmull_u32(vmovn_u64(self.0), vreinterpret_u32_u8(high)))
        }
        fn splice(self, next: Self, bytes: usize) -> Self {
            let places = vcombine_u8(vcreate_u8(0x0706_0504_0302_0100), vcreate_u8(0x0f0e_0d0c_0b0a_0908));
            Self::from_bytes(vqtbl2q_u8(uint8x16x2_t(self.bytes(), next.bytes()), vaddq_u8(places, vdupq_n_u8(bytes as u8))))
        }
        fn high_halves(self, next: Self) -> Self { Self::from_halves(vuzp2q_u32(self.halves(), next.halves())) }
        fn unit_f32(self) -> Self { Self(vreinterpretq_u64_f32(vcvtq_n_f32_u32::<24>(vshrq_n_u32::<8>(self.halves())))) }
    }
}
