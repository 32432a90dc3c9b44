//! The ziggurats on a block of draws.

use super::column::{BLOCK_DRAWS, Slot};
use crate::sample::methods::ziggurat::{SLOTS, Ziggurat};
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};

/// The draws whose misses share a word.
const GROUP: usize = 32;

/// Writes the standard normal or exponential of each of up to [`BLOCK_DRAWS`] draws.
///
/// # Safety
/// Both runs must have this length, the first must be initialised, and they must not overlap.
#[inline(never)]
pub(super) unsafe fn convert<const NORMAL: bool>(
    backend: Backend,
    draws: *const Slot,
    values: *mut Slot,
    length: usize,
) {
    assert!(length <= BLOCK_DRAWS);
    backend.run(Convert::<NORMAL> {
        draws: draws.cast(),
        values: values.cast(),
        length,
    });
}

struct Convert<const NORMAL: bool> {
    draws: *const u64,
    values: *mut u64,
    length: usize,
}

impl<const NORMAL: bool> Task for Convert<NORMAL> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        // The draws that miss the layers are mended afterwards: a branch in this loop would be
        // mispredicted for each.
        let (mut missed, mut groups) = ([0; BLOCK_DRAWS / GROUP], 0u32);
        // SAFETY: every index is below the length, and the caller vouches for the instruction set.
        unsafe {
            for (index, missed) in missed
                .iter_mut()
                .enumerate()
                .take(self.length.div_ceil(GROUP))
            {
                *missed = match self.length - index * GROUP {
                    GROUP.. => self.group::<V>(index * GROUP, GROUP),
                    rest => self.group::<V>(index * GROUP, rest),
                };
                groups |= u32::from(*missed != 0) << index;
            }
            while groups != 0 {
                let index = groups.trailing_zeros() as usize;
                let at = index * GROUP + missed[index].trailing_zeros() as usize;
                self.values
                    .add(at)
                    .write(Ziggurat::<NORMAL>::missed(self.draws.add(at).read()).to_bits());
                missed[index] &= missed[index] - 1;
                groups ^= u32::from(missed[index] == 0) << index;
            }
        }
    }
}

impl<const NORMAL: bool> Convert<NORMAL> {
    /// Converts the draws that hit a layer, and returns a bit for each of the others.
    #[cfg_attr(optimised, inline(always))]
    unsafe fn group<V: Vector>(&self, start: usize, length: usize) -> u32 {
        let (mut missed, vectors) = (0, length / V::LANES);
        // SAFETY: each vector lies within the group, and the caller vouches for the rest.
        unsafe {
            for at in (0..vectors).map(|i| i * V::LANES) {
                missed |= self.vector::<V>(start + at) << at;
            }
            for at in vectors * V::LANES..length {
                missed |= self.vector::<u64>(start + at) << at;
            }
        }
        missed
    }

    /// Scalar loads fetch the factors: gathers are slower on most processors.
    #[cfg_attr(optimised, inline(always))]
    unsafe fn vector<V: Vector>(&self, at: usize) -> u32 {
        // SAFETY: the caller provides a vector of draws, and the instruction set.
        unsafe {
            let draws = self.draws.add(at);
            // Reading each draw again is cheaper than taking it out of the vector, which the
            // compiler would do if the read were not volatile.
            let factors = V::from_fn(
                #[inline(always)]
                |i| Ziggurat::<NORMAL>::factors()[draws.add(i).read_volatile() as usize % SLOTS],
            );
            let values = Ziggurat::<NORMAL>::in_layer(
                V::load(draws.cast()),
                factors,
                V::from_fn(|_| 0.5f64.to_bits()),
            );
            values.store(self.values.add(at).cast());
            values.nan_lanes()
        }
    }
}
