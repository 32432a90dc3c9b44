//! Many keyed streams at one position.

use super::addresses::Addresses;
use super::draws::KeyedDraws;
use super::part::Part;
use super::stream::Keyed;
use crate::error::{Error, try_collect};
use crate::sample::Sampler;
use crate::sample::internal::refusal;
use crate::simd::backend::Backend;
use alloc::vec::Vec;

/// A keyed stream for each of many ids, computed as vectors. All are at one position.
///
/// An element's values are those of the single stream with its address, whoever else is there.
///
/// ```
/// use mxg::Keyed;
/// use mxg::sample::{Poisson, Sampler};
///
/// let (today, ids, rates) = (Keyed::new(42).at("contacts").at(365), [17, 5, 99], [1.5, 8.0, 0.1]);
/// let mut contacts = [0; 3];
/// today.at_each(ids)?.fill_each(&mut contacts, |i| Poisson::new(rates[i]))?;
/// assert_eq!(contacts[1], Poisson::new(8.0)?.draw(&mut today.at(5)));
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct KeyedArray {
    addresses: Addresses,
    position: u64,
    backend: Backend,
}

impl Keyed {
    /// The streams whose addresses have one of these as a further part.
    pub fn at_each(&self, parts: impl IntoIterator<Item: Into<Part>>) -> Result<KeyedArray, Error> {
        Ok(KeyedArray::siblings(Some(self), words(parts)?))
    }
}

fn words(parts: impl IntoIterator<Item: Into<Part>>) -> Result<Vec<u64>, Error> {
    try_collect(parts.into_iter().map(|part| part.into().word()))
}

impl KeyedArray {
    /// The streams whose addresses are one of these parts, and nothing more.
    pub fn new(parts: impl IntoIterator<Item: Into<Part>>) -> Result<Self, Error> {
        Ok(Self::siblings(None, words(parts)?))
    }

    fn start(addresses: Addresses) -> Self {
        Self {
            addresses,
            position: 0,
            backend: Backend::preferred(),
        }
    }

    /// The start of the streams whose addresses have this further part.
    pub fn at(&self, part: impl Into<Part>) -> Result<Self, Error> {
        self.at_each(core::iter::repeat_n(part.into(), self.len()))
    }

    /// The same with a part for each stream. With k times as many, each stream takes k of them in a
    /// row, and so becomes k streams.
    pub fn at_each(&self, parts: impl IntoIterator<Item: Into<Part>>) -> Result<Self, Error> {
        self.children(words(parts)?)
    }

    /// The same streams on this back end, if the processor has it.
    pub fn with_backend(self, backend: Backend) -> Result<Self, Error> {
        Ok(Self {
            backend: backend.check()?,
            ..self
        })
    }

    /// The number of streams.
    pub fn len(&self) -> usize {
        self.addresses.len()
    }

    /// Whether there is no stream.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// One of the streams, at the position of all.
    pub fn get(&self, index: usize) -> Option<Keyed> {
        let mut stream = (index < self.len()).then(|| Keyed::start(self.addresses.get(index)))?;
        stream.set_position(self.position);
        Some(stream)
    }

    /// How many draws of each stream lie before the next.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// Moves every stream to this draw.
    pub fn set_position(&mut self, position: u64) {
        self.position = position;
    }

    /// Fills a slice with equally many values of each stream: first those of the first stream.
    pub fn fill<S: Sampler>(&mut self, sampler: S, out: &mut [S::Value]) -> Result<(), Error> {
        let each = self.check_length("the length of out", out.len())? * sampler.draws_per_value();
        sampler.fill(&mut self.draws(self.position, each as u64), out);
        self.position += each as u64;
        Ok(())
    }

    /// The same with parameters for each value, as for [`Sampler::fill_each`]. Ranges of integers on
    /// both sides of 2^32 are refused, since they take different numbers of draws.
    pub fn fill_each<S: Sampler>(
        &mut self,
        out: &mut [S::Value],
        sampler: impl Fn(usize) -> Result<S, Error>,
    ) -> Result<(), Error> {
        let values = self.check_length("the length of out", out.len())?;
        if values == 0 {
            return Ok(());
        }
        let width = sampler(0)
            .map_err(|error| error.at_index(0))?
            .draws_per_value();
        S::fill_each(
            &mut self.draws(self.position, (values * width) as u64),
            out,
            |i| {
                sampler(i).and_then(|law| {
                    if law.draws_per_value() == width {
                        Ok(law)
                    } else {
                        Err(Self::UNEVEN)
                    }
                })
            },
        )?;
        self.position += (values * width) as u64;
        Ok(())
    }

    /// How much of this length each stream has.
    fn check_length(&self, name: &'static str, length: usize) -> Result<usize, Error> {
        match length.is_multiple_of(self.len()) {
            true => Ok(length / self.len().max(1)),
            false => Err(refusal(
                "keyed",
                name,
                "a multiple of the number of streams",
                length,
            )),
        }
    }
}

/// What the bindings build on. Not part of the stable interface.
#[doc(hidden)]
impl KeyedArray {
    /// The error for values that take different numbers of draws.
    pub const UNEVEN: Error = Error::Parameter {
        name: "the ranges of one call on keyed streams",
        rule: "all within 2^32 integers or all beyond, so that the streams stay at one position; make a call for each kind",
    };

    /// [`Keyed::at_each`] or [`KeyedArray::new`], which keeps the vector.
    pub fn siblings(parent: Option<&Keyed>, words: Vec<u64>) -> Self {
        Self::start(Addresses::Siblings(
            parent.map_or(Keyed::new(0), |parent| parent.at(0)).input,
            words,
        ))
    }

    /// [`KeyedArray::at_each`], which keeps the vector.
    pub fn children(&self, words: Vec<u64>) -> Result<Self, Error> {
        self.check_length("the number of parts", words.len())?;
        let addresses = self.addresses.children(self.backend, words)?;
        Ok(Self {
            addresses,
            position: 0,
            backend: self.backend,
        })
    }

    /// So many draws of each stream in turn, from this position on. After the last stream, the first
    /// goes on.
    pub fn draws(&self, position: u64, each: u64) -> KeyedDraws<'_> {
        KeyedDraws::new(&self.addresses, self.backend, position, each)
    }

    /// The key and the halves of the counter of a stream.
    pub fn words(&self, index: usize) -> [u64; 3] {
        let input = self.addresses.get(index);
        [input.key, input.low, input.high]
    }

    /// The streams with these words, of which there are so many.
    pub fn from_words(count: usize, words: impl Fn(usize) -> [u64; 3]) -> Result<Self, Error> {
        Addresses::of_words(count, words).map(Self::start)
    }
}
