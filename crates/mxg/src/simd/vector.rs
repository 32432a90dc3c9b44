//! What an instruction set must offer.

/// The bits of 2^52, whose fraction holds an integer of 52 bits exactly.
#[cfg(x86_vectors)]
pub(super) const TWO_TO_52: u64 = 0x4330_0000_0000_0000;

/// A register of 64-bit lanes, each an integer or the bits of a double. `u64` is the one-lane case.
///
/// # Safety
/// The functions that make a vector need its instruction set. So a vector proves that the processor
/// has it, and the other methods are safe. Pointers must be valid for a vector, at any alignment.
pub trait Vector: Copy {
    const LANES: usize = size_of::<Self>() / 8;

    unsafe fn load(from: *const u8) -> Self;
    unsafe fn store(self, to: *mut u8);
    /// Lane i is `lane(i)`, put together from scalars.
    unsafe fn from_fn(lane: impl Fn(usize) -> u64) -> Self;

    /// The first and the second words of pairs that start `stride` words apart.
    #[inline(always)]
    unsafe fn load_pairs(from: *const u64, stride: usize) -> (Self, Self) {
        // SAFETY: the caller provides a pair for each lane, and the instruction set.
        unsafe {
            (
                Self::from_fn(|i| from.add(i * stride).read()),
                Self::from_fn(|i| from.add(i * stride + 1).read()),
            )
        }
    }

    fn add_f64(self, other: Self) -> Self;
    fn mul_f64(self, other: Self) -> Self;
    /// (lane >> 11) · 2^-53, as a double.
    fn unit_f64(self) -> Self;
    /// The top 53 bits as a signed integer, converted to a double.
    fn signed_f64(self) -> Self;
    /// Bit i is set if lane i is NaN.
    fn nan_lanes(self) -> u32;
}

/// A vector of 128 bits or more, with the integer operations of the kernels.
pub trait Wide: Vector {
    /// Whether `splice` is cheaper than a load that crosses a cache line.
    const SPLICES_CHEAPLY: bool = false;

    fn xor(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn add32(self, other: Self) -> Self;
    fn add64(self, other: Self) -> Self;
    /// Shifts take 0 to the size of a lane, which gives zero.
    fn shl32(self, bits: u32) -> Self;
    fn shr32(self, bits: u32) -> Self;
    fn shl64(self, bits: u32) -> Self;
    fn shr64(self, bits: u32) -> Self;
    /// Shifts each 128 bits left by 64.
    fn half_up(self) -> Self;
    /// Shifts each 128 bits right by 64.
    fn half_down(self) -> Self;
    /// The products of the low halves of the lanes.
    fn mul_low(self, other: Self) -> Self;
    /// The low half of each lane, times the low half of the lane with its bytes reversed.
    fn mul_swapped(self) -> Self;
    /// The vector that starts `bytes` into `self` and goes on into `next`. `bytes` is a multiple
    /// of four, up to a whole vector.
    fn splice(self, next: Self, bytes: usize) -> Self;
    /// The high halves of the lanes of `self`, then of `next`.
    fn high_halves(self, next: Self) -> Self;
    /// (half >> 8) · 2^-24 for each half of a lane, as a float.
    fn unit_f32(self) -> Self;
}

/// Work that is written once and compiled for each instruction set.
pub trait Task {
    /// Implementations must be inlined, since that is what gives them the instruction set.
    ///
    /// # Safety
    /// The processor must have the instruction set of `V`.
    unsafe fn run<V: Vector>(self);
}

/// An instruction set that code can be compiled for.
pub trait Target {
    /// Calls `work`, which must be inlined, from a function that may use the instruction set.
    ///
    /// # Safety
    /// The processor must have it.
    unsafe fn enter<A>(argument: A, work: impl FnOnce(A));
}

/// What every processor of this architecture has.
pub struct Baseline;

impl Target for Baseline {
    #[inline]
    unsafe fn enter<A>(argument: A, work: impl FnOnce(A)) {
        work(argument);
    }
}
