//! Views: parts of words and mixtures of streams, as one sequence of 32 or 64-bit values.

use crate::address::Walk;
use anyhow::{Result, ensure};
use mxg::AnyMxg;
use serde::{Deserialize, Serialize};

/// The streams or seeds that a view may mix.
pub const MAX_STREAMS: u32 = 4096;

/// Which bits of which streams are taken.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    /// Only this 32-bit part of each word; 0 is the lowest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<usize>,
    /// Only this 64-bit half of each word; 0 is the lower. TestU01 gets doubles.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub half: Option<usize>,
    /// Reverse the bits of each value.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub reverse: bool,
    /// Take values in turn from N consecutive streams.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interleave: Option<u32>,
    /// Take values in turn from N consecutive seeds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interleave_seeds: Option<u32>,
    /// XOR two consecutive streams.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub xor: bool,
}

impl std::fmt::Display for View {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let words = [
            self.part.map(|i| format!("part {i}")),
            self.half.map(|i| format!("half {i}")),
            self.reverse.then(|| "reversed".to_owned()),
            self.interleave.map(|n| format!("{n} streams interleaved")),
            self.interleave_seeds
                .map(|n| format!("{n} seeds interleaved")),
            self.xor.then(|| "2 streams XORed".to_owned()),
        ];
        let words: Vec<String> = words.into_iter().flatten().collect();
        f.pad(&if words.is_empty() {
            "all bits".to_owned()
        } else {
            words.join(", ")
        })
    }
}

impl View {
    /// The bytes of a value, and where it lies in how many bytes of a stream.
    fn layout(&self, name: &str, bits: [u32; 2]) -> Result<Layout> {
        let [word, draw] = bits.map(|bits| bits as usize / 8);
        let (option, size, index, stride) = match (self.part, self.half) {
            (Some(part), _) => ("part", 4, part, word),
            (_, Some(half)) => ("half", 8, half, word.max(8)),
            _ => ("", draw, 0, draw),
        };
        let last = stride / size - 1;
        ensure!(
            index <= last,
            "{name} has no {option} {index}; use --{option} {last} at most"
        );
        Ok(Layout {
            size,
            offset: index * size,
            stride,
        })
    }

    /// How many consecutive seeds it takes.
    pub fn seeds(&self) -> u32 {
        self.interleave_seeds.unwrap_or(1)
    }

    /// Opens the view on a generator for each of its seeds.
    pub fn open(&self, mut generators: Vec<AnyMxg>) -> Result<Source> {
        let params = generators[0].params();
        let layout = self.layout(
            &params.to_string(),
            [params.word_bits(), params.draw_bits()],
        )?;
        if let Some(count) = self.interleave.or(self.xor.then_some(2)) {
            generators = generators[0].streams().take(count as usize).collect();
        }
        let partner = self.xor.then(|| generators.remove(1));
        let inputs = generators.into_iter().map(Input::Generator).collect();
        Ok(self.source(inputs, partner, layout))
    }

    /// Opens the view on keyed streams.
    pub fn open_keyed(&self, walk: Walk) -> Result<Source> {
        let layout = self.layout("a keyed stream", [64; 2])?;
        Ok(self.source(vec![Input::Keyed(walk)], None, layout))
    }

    fn source(&self, inputs: Vec<Input>, partner: Option<AnyMxg>, layout: Layout) -> Source {
        Source {
            inputs,
            partner,
            turn: 0,
            layout,
            reverse: self.reverse,
            scratch: Vec::new(),
        }
    }
}

#[derive(Clone, Copy)]
struct Layout {
    size: usize,
    offset: usize,
    stride: usize,
}

#[allow(clippy::large_enum_variant)] // Nearly all are generators.
enum Input {
    Generator(AnyMxg),
    Keyed(Walk),
}

impl Input {
    fn fill(&mut self, out: &mut [u8]) {
        match self {
            Self::Generator(rng) => rng.fill_slice(out),
            Self::Keyed(walk) => {
                let (values, mut draws) = (out.len() / 8, Vec::new());
                let taken = walk.take(values, 1, |source, count| {
                    let start = draws.len();
                    draws.resize(start + count, 0);
                    source.fill_draws(&mut draws[start..]);
                    Ok(())
                });
                taken.expect("callers stay within a stream's length");
                for (bytes, draw) in out.as_chunks_mut().0.iter_mut().zip(draws) {
                    *bytes = draw.to_le_bytes();
                }
            }
        }
    }
}

/// An open view.
pub struct Source {
    /// They take turns.
    inputs: Vec<Input>,
    /// Its output is XORed in.
    partner: Option<AnyMxg>,
    turn: usize,
    layout: Layout,
    reverse: bool,
    scratch: Vec<u8>,
}

impl Source {
    /// 4 or 8.
    pub fn value_bytes(&self) -> usize {
        self.layout.size
    }

    /// The first generator, exactly after the values taken so far.
    pub fn generator(&self) -> Option<&AnyMxg> {
        match &self.inputs[0] {
            Input::Generator(rng) => Some(rng),
            Input::Keyed(_) => None,
        }
    }

    /// Fills `out` with whole little-endian values.
    pub fn fill(&mut self, out: &mut [u8]) {
        match self.layout.size {
            4 => self.fill_values(out.as_chunks_mut().0, |v| {
                u32::from_ne_bytes(v).reverse_bits().to_ne_bytes()
            }),
            _ => self.fill_values(out.as_chunks_mut().0, |v| {
                u64::from_ne_bytes(v).reverse_bits().to_ne_bytes()
            }),
        }
    }

    fn fill_values<const SIZE: usize>(
        &mut self,
        out: &mut [[u8; SIZE]],
        reversed: impl Fn([u8; SIZE]) -> [u8; SIZE],
    ) {
        let (count, Layout { offset, stride, .. }) = (self.inputs.len(), self.layout);
        if count == 1 && stride == SIZE && self.partner.is_none() {
            self.inputs[0].fill(out.as_flattened_mut());
        } else {
            for first in 0..count.min(out.len()) {
                let bytes = (out.len() - first).div_ceil(count) * stride;
                self.scratch.resize(2 * bytes, 0);
                let (words, others) = self.scratch.split_at_mut(bytes);
                self.inputs[(self.turn + first) % count].fill(words);
                if let Some(partner) = &mut self.partner {
                    partner.fill_slice(others);
                    words
                        .iter_mut()
                        .zip(others)
                        .for_each(|(byte, other)| *byte ^= *other);
                }
                let (values, index) = (words.as_chunks().0, offset / SIZE);
                match (count, stride / SIZE) {
                    (1, 2) => pick::<_, 2>(values, index, out),
                    (1, 4) => pick::<_, 4>(values, index, out),
                    (_, step) => {
                        let picked = values[index..].iter().step_by(step);
                        out[first..]
                            .iter_mut()
                            .step_by(count)
                            .zip(picked)
                            .for_each(|(to, from)| *to = *from);
                    }
                }
            }
            self.turn = (self.turn + out.len()) % count;
        }
        if self.reverse {
            out.iter_mut().for_each(|value| *value = reversed(*value));
        }
    }
}

/// Takes one value of every `STEP`. With a constant step the compiler vectorises this.
fn pick<T: Copy, const STEP: usize>(values: &[T], index: usize, out: &mut [T]) {
    let values = &values[index..];
    for (i, to) in out.iter_mut().enumerate() {
        *to = values[i * STEP];
    }
}
