//! Vectors whose components are drawn one after another. Many vectors run side by side.

use super::block::{Arena, Block};
use super::column::{BLOCK, MOST_LANES};
use super::single::Single;
use crate::sample::batch::Batch;
use crate::sample::source::{Private, Source};
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};
use alloc::vec::Vec;

/// The draws of the vectors that run side by side, at most.
const MOST_DRAWS: usize = 1 << 16;

pub(crate) trait Components {
    type Value;

    /// Does step number `index` for each vector of `rows`, with two draws. It must be inlined.
    fn step(&self, index: usize, batch: &mut impl Batch, rows: &mut [Self::Value]);
}

/// Does all steps for the vectors of `out`, which have this length.
pub(crate) fn fill<C: Components>(
    law: &C,
    length: usize,
    steps: usize,
    source: &mut dyn Source,
    out: &mut [C::Value],
) {
    if steps == 0 {
        return;
    }
    let together = BLOCK.min(MOST_DRAWS / (2 * steps)).min(out.len() / length);
    if together < MOST_LANES {
        for row in out.chunks_mut(length) {
            (0..steps)
                .for_each(|index| law.step(index, &mut Single::new(|| source.next_draw()), row));
        }
        return;
    }
    let (backend, mut room) = (
        source.preferred_backend(),
        Vec::with_capacity(2 * steps * together),
    );
    for rows in out.chunks_mut(together * length) {
        let count = rows.len() / length;
        let draws = source.draws_into(&mut room.spare_capacity_mut()[..2 * steps * count], Private);
        backend.run_loops(Steps {
            law,
            backend,
            count,
            steps,
            draws,
            rows,
        });
    }
}

struct Steps<'a, C: Components> {
    law: &'a C,
    backend: Backend,
    count: usize,
    steps: usize,
    draws: &'a [u64],
    rows: &'a mut [C::Value],
}

impl<C: Components> Task for Steps<'_, C> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        let mut arena = const { Arena::new() };
        for index in 0..self.steps {
            let mut block = Block::<V>::new(
                self.backend,
                self.count,
                self.draws,
                (2 * self.steps, 2 * index),
                &mut arena,
            );
            self.law.step(index, &mut block, self.rows);
        }
    }
}
