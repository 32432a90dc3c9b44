//! The draws of many streams, in the order in which a sampler takes them.

use super::addresses::Addresses;
use super::stream::Keyed;
use crate::sample::Source;
use crate::simd::backend::Backend;

/// From so many draws of each stream on, a vector runs along a stream, and not across streams.
const LONG: u64 = 48;

/// Equally many draws of each stream in turn. Not part of the stable interface.
#[derive(Clone)]
pub struct KeyedDraws<'a> {
    addresses: &'a Addresses,
    backend: Backend,
    position: u64,
    each: u64,
    /// The stream of the next draw, and how many it has given.
    stream: usize,
    taken: u64,
}

impl<'a> KeyedDraws<'a> {
    pub(super) fn new(
        addresses: &'a Addresses,
        backend: Backend,
        position: u64,
        each: u64,
    ) -> Self {
        Self {
            addresses,
            backend,
            position,
            each: each.max(1),
            stream: 0,
            taken: 0,
        }
    }

    /// Passes over so many draws.
    pub fn skip(&mut self, draws: u64) {
        let (taken, count) = (self.taken + draws, self.addresses.len().max(1) as u64);
        let stream = self.stream as u64 + taken / self.each;
        self.position = self.position.wrapping_add(stream / count * self.each);
        (self.stream, self.taken) = ((stream % count) as usize, taken % self.each);
    }

    /// Sets all the draws of the next streams.
    fn across(&self, out: &mut [u64]) {
        let Self {
            addresses,
            backend,
            position,
            stream,
            ..
        } = *self;
        let (each, first, is_odd) = (self.each as usize, 1 + position / 2, position % 2 == 1);
        let streams = stream..stream + out.len() / each;
        match (each, is_odd) {
            (1, false) => addresses.blocks(
                backend,
                streams,
                first,
                out,
                #[inline(always)]
                |[draw, _]| draw,
            ),
            (1, true) => addresses.blocks(
                backend,
                streams,
                first,
                out,
                #[inline(always)]
                |[_, draw]| draw,
            ),
            (2, false) => addresses.pairs(backend, stream, first, out.as_chunks_mut().0),
            _ => {
                let mut blocks = [[0; 2]; 96];
                for (start, out) in streams
                    .step_by(blocks.len())
                    .zip(out.chunks_mut(blocks.len() * each))
                {
                    let blocks = &mut blocks[..out.len() / each];
                    for k in 0..each {
                        let half = (k + usize::from(is_odd)) % 2;
                        if k == 0 || half == 0 {
                            addresses.pairs(backend, start, 1 + (position + k as u64) / 2, blocks);
                        }
                        (out.chunks_exact_mut(each).zip(&*blocks))
                            .for_each(|(row, block)| row[k] = block[half]);
                    }
                }
            }
        }
    }
}

impl Source for KeyedDraws<'_> {
    fn next_draw(&mut self) -> u64 {
        let position = self.position.wrapping_add(self.taken);
        let block = self.addresses.get(self.stream).block(1 + position / 2);
        self.skip(1);
        block[position as usize % 2]
    }

    fn fill_draws(&mut self, mut out: &mut [u64]) {
        while !out.is_empty() {
            let whole =
                (out.len() as u64 / self.each).min((self.addresses.len() - self.stream) as u64);
            let is_across = self.taken == 0 && whole > 1 && self.each < LONG;
            let length = if is_across {
                whole * self.each
            } else {
                (self.each - self.taken).min(out.len() as u64)
            };
            let (part, rest) = out.split_at_mut(length as usize);
            if is_across {
                self.across(part);
            } else {
                let mut stream = Keyed::start(self.addresses.get(self.stream));
                stream.set_position(self.position.wrapping_add(self.taken));
                stream.fill_on(self.backend, part);
            }
            self.skip(length);
            out = rest;
        }
    }

    fn preferred_backend(&self) -> Backend {
        self.backend
    }
}
