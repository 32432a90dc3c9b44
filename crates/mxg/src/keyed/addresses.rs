//! The keys and counters of many streams.

use super::kernel::{Inputs, each_block};
use super::philox::Input;
use crate::error::{Error, try_collect, try_vec};
use crate::simd::backend::Backend;
use alloc::vec::Vec;
use core::ops::Range;

#[derive(Clone, Debug)]
pub(super) enum Addresses {
    /// They differ in their last words alone.
    Siblings(Input, Vec<u64>),
    /// The keys, and the low and high halves of the counters.
    Any([Vec<u64>; 3]),
}

#[derive(Clone, Copy)]
struct Siblings<'a>(Input, &'a [u64]);

impl Inputs for Siblings<'_> {
    #[inline(always)]
    fn at(self, i: usize) -> Input {
        Input {
            high: self.1[i],
            ..self.0
        }
    }

    #[inline(always)]
    fn part(self, start: usize, length: usize) -> Self {
        Self(self.0, &self.1[start..][..length])
    }
}

/// With what is added to each counter.
#[derive(Clone, Copy)]
struct Any<'a>([&'a [u64]; 3], u64);

impl Inputs for Any<'_> {
    #[inline(always)]
    fn at(self, i: usize) -> Input {
        let Self([keys, lows, highs], further) = self;
        Input {
            key: keys[i],
            low: lows[i].wrapping_add(further),
            high: highs[i],
        }
    }

    #[inline(always)]
    fn part(self, start: usize, length: usize) -> Self {
        let Self([keys, lows, highs], further) = self;
        Self(
            [
                &keys[start..][..length],
                &lows[start..][..length],
                &highs[start..][..length],
            ],
            further,
        )
    }
}

impl Addresses {
    pub(super) fn of_words(count: usize, words: impl Fn(usize) -> [u64; 3]) -> Result<Self, Error> {
        let column = |k: usize| try_collect((0..count).map(|i| words(i)[k]));
        if count > 0 && (1..count).all(|i| words(i)[..2] == words(0)[..2]) {
            let [key, low, high] = words(0);
            return Ok(Self::Siblings(Input { key, low, high }, column(2)?));
        }
        Ok(Self::Any([column(0)?, column(1)?, column(2)?]))
    }

    pub(super) fn len(&self) -> usize {
        let (Self::Siblings(_, highs) | Self::Any([.., highs])) = self;
        highs.len()
    }

    pub(super) fn get(&self, i: usize) -> Input {
        match self {
            Self::Siblings(first, highs) => Siblings(*first, highs).at(i),
            Self::Any([keys, lows, highs]) => Any([keys, lows, highs], 0).at(i),
        }
    }

    /// Sets an element for each of these streams, from its block that is so much further.
    #[inline]
    pub(super) fn blocks<T>(
        &self,
        backend: Backend,
        streams: Range<usize>,
        further: u64,
        out: &mut [T],
        keep: impl Fn([u64; 2]) -> T,
    ) {
        match self {
            Self::Siblings(first, highs) => {
                let first = Input {
                    low: first.low.wrapping_add(further),
                    ..*first
                };
                each_block(backend, Siblings(first, &highs[streams]), out, keep);
            }
            Self::Any([keys, lows, highs]) => {
                let inputs = Any([keys, lows, highs], further).part(streams.start, streams.len());
                each_block(backend, inputs, out, keep);
            }
        }
    }

    /// [`Addresses::blocks`] with both halves of each.
    #[inline(never)]
    pub(super) fn pairs(&self, backend: Backend, start: usize, further: u64, out: &mut [[u64; 2]]) {
        self.blocks(
            backend,
            start..start + out.len(),
            further,
            out,
            #[inline(always)]
            |block| block,
        );
    }

    /// Each stream takes equally many of these words in a row.
    pub(super) fn children(&self, backend: Backend, words: Vec<u64>) -> Result<Self, Error> {
        if self.len() == 1 {
            return Ok(Self::Siblings(Input::child(self.get(0).block(0), 0), words));
        }
        let (mut keys, mut lows) = (try_vec(words.len(), 0)?, try_vec(words.len(), 0)?);
        let (each, mut blocks) = (words.len() / self.len().max(1), [[0; 2]; 240]);
        for start in (0..self.len()).step_by(blocks.len()) {
            let blocks = &mut blocks[..240.min(self.len() - start)];
            self.pairs(backend, start, 0, blocks);
            for (i, &block) in (start..).zip(&*blocks) {
                let Input { key, low, .. } = Input::child(block, 0);
                if each == 1 {
                    (keys[i], lows[i]) = (key, low);
                } else {
                    keys[i * each..][..each].fill(key);
                    lows[i * each..][..each].fill(low);
                }
            }
        }
        Ok(Self::Any([keys, lows, words]))
    }
}
