//! Long fills of counts with a fixed small mean: the sums of the inversion, kept, with a guide to
//! them.

use super::inversion::{COUNTS, Partial, Terms, step};
use super::math::open_unit;
use crate::sample::batch::{Batch, Each, Law};
use crate::sample::driver::fill;
use crate::sample::source::Source;
use core::marker::PhantomData;
use core::mem::MaybeUninit;

const CELLS: usize = 2048;
/// Marks a cell that holds more than one count.
const SHARED: u8 = 0x80;
/// A shorter fill does not repay the table.
const LEAST_FILL: usize = 128;

struct Table {
    /// The last is replaced by 1, which no uniform reaches.
    sums: [f64; COUNTS],
    /// The first count in each equal part of (0, 1).
    guide: [u8; CELLS],
}

impl Table {
    fn new(terms: impl Terms) -> Self {
        let mut table = Self {
            sums: [1.0; COUNTS],
            guide: [0; CELLS],
        };
        let (mut partial, mut filled) = (Partial::start(terms), 0);
        for k in 0..COUNTS as u8 {
            let next = partial.next(terms, step(usize::from(k) + 1));
            let sum = if next.sum > partial.sum {
                partial.sum.min(1.0)
            } else {
                1.0
            };
            let cell = (sum * CELLS as f64) as usize;
            if cell >= filled {
                table.guide[filled..cell].fill(k);
                if cell == CELLS {
                    break;
                }
                (table.guide[cell], filled) = (k | SHARED, cell + 1);
            }
            (table.sums[usize::from(k)], partial) = (sum, next);
        }
        table
    }

    #[inline(always)]
    fn count(&self, draw: u64) -> u64 {
        let mut k = self.guide[(draw >> (64 - CELLS.ilog2())) as usize];
        if k >= SHARED {
            k -= SHARED;
            while self.sums[usize::from(k) % COUNTS] <= open_unit(draw) {
                k += 1;
            }
        }
        k.into()
    }
}

/// The table, and what turns its count into the value. It takes as many draws as `L`.
#[derive(Clone, Copy)]
struct Lookup<'a, L, F>(&'a Table, F, PhantomData<L>);

impl<L: Law, F: Fn(u64) -> u64 + Copy + Send + Sync> Law for Lookup<'_, L, F> {
    type Output = u64;
    const DRAWS: usize = L::DRAWS;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        (law, batch.draw()).map(|(law, draw)| law.1(law.0.count(draw)))
    }
}

/// Fills with the values of `law`, which are `value` of its counts. It must invert its first draw.
#[inline]
pub(crate) fn fill<'a, L: Law<Output = u64>>(
    law: L,
    terms: impl Terms,
    value: impl Fn(u64) -> u64 + Copy + Send + Sync,
    source: &mut dyn Source,
    out: &'a mut [MaybeUninit<u64>],
) -> &'a mut [u64] {
    if terms.is_small() && out.len() >= LEAST_FILL {
        fill::fixed(
            Lookup(&Table::new(terms), value, PhantomData::<L>),
            source,
            out,
        )
    } else {
        fill::fixed(law, source, out)
    }
}
