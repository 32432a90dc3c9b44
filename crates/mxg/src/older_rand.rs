//! The traits of `rand_core` 0.9, for crates that still use `rand` 0.9.

use crate::generator::Generator;
use crate::keyed::Keyed;
use crate::kind::{Kind, Named};
use rand_core::{Rng, SeedableRng};

impl<K: Kind> rand_core_09::RngCore for Generator<K> {
    #[inline]
    fn next_u32(&mut self) -> u32 {
        Rng::next_u32(self)
    }

    #[inline]
    fn next_u64(&mut self) -> u64 {
        Rng::next_u64(self)
    }

    #[inline]
    fn fill_bytes(&mut self, out: &mut [u8]) {
        self.fill_slice(out);
    }
}

impl rand_core_09::RngCore for Keyed {
    #[inline]
    fn next_u32(&mut self) -> u32 {
        Rng::next_u32(self)
    }

    #[inline]
    fn next_u64(&mut self) -> u64 {
        Rng::next_u64(self)
    }

    #[inline]
    fn fill_bytes(&mut self, out: &mut [u8]) {
        Rng::fill_bytes(self, out);
    }
}

impl<const INDEX: usize, const LINES: usize> rand_core_09::SeedableRng
    for Generator<Named<INDEX, LINES>>
{
    type Seed = [u8; 32];

    fn from_seed(seed: [u8; 32]) -> Self {
        SeedableRng::from_seed(seed)
    }

    fn seed_from_u64(seed: u64) -> Self {
        SeedableRng::seed_from_u64(seed)
    }
}
