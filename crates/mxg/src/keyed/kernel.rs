//! Philox on the vectors of each back end: along one stream, or across many.

use super::philox::{Input, Lanes, blocks};
use crate::simd::backend::Backend;
use crate::simd::dispatch::Choice;
use crate::simd::vector::{Target, Wide};

/// The vectors that are in flight at one time.
const TOGETHER: usize = 3;

#[derive(Clone, Copy)]
struct Register<V>(V);

impl<V: Wide> Lanes for Register<V> {
    #[cfg_attr(optimised, inline(always))]
    fn like(self, word: u64) -> Self {
        // SAFETY: `self` proves that the processor has the instruction set.
        Self(unsafe {
            V::from_fn(
                #[inline(always)]
                |_| word,
            )
        })
    }
    #[cfg_attr(optimised, inline(always))]
    fn xor(self, other: Self) -> Self {
        Self(self.0.xor(other.0))
    }
    #[cfg_attr(optimised, inline(always))]
    fn add(self, other: Self) -> Self {
        Self(self.0.add64(other.0))
    }
    #[cfg_attr(optimised, inline(always))]
    fn times(self, other: Self) -> Self {
        Self(self.0.mul_low(other.0))
    }
    #[cfg_attr(optimised, inline(always))]
    fn high(self) -> Self {
        Self(self.0.shr64(32))
    }
    #[cfg_attr(optimised, inline(always))]
    fn join(self, high: Self) -> Self {
        Self(self.0.and(self.like(0xffff_ffff).0).xor(high.0.shl64(32)))
    }
}

/// The inputs of consecutive blocks.
pub(super) trait Inputs: Copy {
    /// That of block i. It must be inlined, so that what all blocks share is computed once.
    fn at(self, i: usize) -> Input;
    /// The inputs from block `start` on, of which there must be so many.
    fn part(self, start: usize, length: usize) -> Self;
}

/// The blocks of one stream, from this one on.
impl Inputs for Input {
    #[inline(always)]
    fn at(self, i: usize) -> Input {
        Self {
            low: self.low.wrapping_add(i as u64),
            ..self
        }
    }

    #[inline(always)]
    fn part(self, start: usize, _: usize) -> Self {
        self.at(start)
    }
}

/// Sets the blocks of a stream, from this one on.
pub(super) fn along(backend: Backend, input: Input, first: u64, out: &mut [[u64; 2]]) {
    let input = Input {
        low: input.low.wrapping_add(first),
        ..input
    };
    each_block(
        backend,
        input,
        out,
        #[inline(always)]
        |block| block,
    );
}

/// Sets each element of `out` to what `keep` makes of its block.
#[inline]
pub(super) fn each_block<I: Inputs, T>(
    backend: Backend,
    inputs: I,
    out: &mut [T],
    keep: impl Fn([u64; 2]) -> T,
) {
    backend.choose(8 * out.len(), Blocks { inputs, out, keep });
}

struct Blocks<'a, I, T, F> {
    inputs: I,
    out: &'a mut [T],
    keep: F,
}

impl<I: Inputs, T, F: Fn([u64; 2]) -> T> Blocks<'_, I, T, F> {
    /// Does groups of `N` vectors from block `start` on, and returns the first block that is left.
    ///
    /// # Safety
    /// The processor must have the instruction set of `V`.
    #[cfg_attr(optimised, inline(always))]
    unsafe fn groups<V: Wide, const N: usize>(&mut self, mut start: usize) -> usize {
        for out in self.out[start..].chunks_exact_mut(N * V::LANES) {
            let inputs = self.inputs.part(start, out.len());
            // SAFETY: the caller vouches for the instruction set.
            let zero = Register(unsafe {
                V::from_fn(
                    #[inline(always)]
                    |_| 0,
                )
            });
            let mut vectors = [Input {
                key: zero,
                low: zero,
                high: zero,
            }; N];
            for (n, vector) in vectors.iter_mut().enumerate() {
                let inputs = inputs.part(n * V::LANES, V::LANES);
                // SAFETY: the caller vouches for the instruction set.
                unsafe {
                    vector.key.0 = V::from_fn(
                        #[inline(always)]
                        |i| inputs.at(i).key,
                    );
                    vector.low.0 = V::from_fn(
                        #[inline(always)]
                        |i| inputs.at(i).low,
                    );
                    vector.high.0 = V::from_fn(
                        #[inline(always)]
                        |i| inputs.at(i).high,
                    );
                }
            }
            for (out, [low, high]) in out.chunks_exact_mut(V::LANES).zip(blocks(vectors)) {
                let mut halves = [[0u64; 8]; 2];
                // SAFETY: no vector has more than eight lanes.
                unsafe {
                    low.0.store(halves[0].as_mut_ptr().cast());
                    high.0.store(halves[1].as_mut_ptr().cast());
                }
                for (i, out) in out.iter_mut().enumerate() {
                    *out = (self.keep)([halves[0][i], halves[1][i]]);
                }
            }
            start += out.len();
        }
        start
    }

    #[inline(always)]
    fn rest(self, start: usize) {
        for (i, out) in self.out.iter_mut().enumerate().skip(start) {
            *out = (self.keep)(self.inputs.at(i).block(0));
        }
    }
}

impl<I: Inputs, T, F: Fn([u64; 2]) -> T> Choice for Blocks<'_, I, T, F> {
    type Chosen = ();

    #[inline(never)]
    fn vector<E: Target, V: Wide>(self) {
        // SAFETY: `choose` offers only what the processor has.
        unsafe {
            E::enter(
                self,
                #[inline(always)]
                |mut blocks| {
                    let start = blocks.groups::<V, TOGETHER>(0);
                    let start = blocks.groups::<V, 1>(start);
                    blocks.rest(start);
                },
            );
        }
    }

    #[inline(never)]
    fn scalar(self) {
        self.rest(0);
    }
}
