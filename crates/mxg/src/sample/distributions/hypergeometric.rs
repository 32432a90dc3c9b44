//! The hypergeometric distribution.

use super::prelude::*;
use crate::sample::methods::{
    count::Count,
    count_table,
    families::{Items, Urn},
};

distribution! {
    /// The hypergeometric distribution: the good items in a sample of `nsample`, taken without
    /// replacement from `ngood` good and `nbad` bad ones.
    ///
    /// There must be fewer than 2^63 items. A value takes two draws. Means below 32 use inversion, and
    /// others Stadlober's ratio of uniforms.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Hypergeometric, Sampler};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = Hypergeometric::new(100, 200, 50)?;
    /// let mut values = [0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    Hypergeometric: "hypergeometric", fills by Self::fill_long;
    parameters {
        ngood: u64 = COUNT,
        nbad: u64 = COUNT,
        nsample: u64 = COUNT,
    }
    require {
        nbad: ngood.wrapping_add(nbad) >> 63 == 0 => "at most 2^63 - 1 - ngood",
        nsample: nsample <= ngood.wrapping_add(nbad) => "at most ngood + nbad",
    }
    prepared {
        items: Items = Items { good: ngood, bad: nbad, sample: nsample },
        count: Count<Urn> = items.count(),
    }
}

impl Law for Hypergeometric {
    type Output = u64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        let draws = batch.pair();
        (
            law,
            batch.count(
                law.map(
                    #[inline(always)]
                    |law| law.count,
                ),
                draws,
            ),
        )
            .map(|(law, count)| law.items.good_in_sample(count))
    }
}

impl Hypergeometric {
    #[inline]
    fn fill_long<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<u64>],
    ) -> &'a mut [u64] {
        count_table::fill(
            self,
            self.count,
            move |count| self.items.good_in_sample(count),
            source,
            out,
        )
    }
}
