//! A distribution of numbers in memory that the caller provides, and its single values.

use crate::destination::Destination;
use crate::float_mode::{in_default_mode, rounds_to_nearest};
use crate::numbers::{MOST_DRAWS, Numbers, Storage};
use crate::out::Out;
use crate::parameter::DrawCount;
use crate::row::Row;
use crate::tame::FLOAT;
use core::borrow::Borrow;
use mxg::sample::Source;
use mxg::sample::internal::WordType;
use mxg::{AnyMxg, Error, Keyed};

/// What preparing a distribution gives. It holds no pointer, and owns nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct State {
    draws: usize,
    is_tame: bool,
    storage: Storage,
}

/// A distribution of numbers, checked and prepared.
#[derive(Clone, Copy)]
pub struct Prepared<S = State> {
    numbers: &'static Numbers,
    state: S,
}

impl Row {
    #[inline(always)]
    fn is_tame(&self, numbers: &Numbers, words: &[u64]) -> bool {
        !self.tame.is_empty()
            && (self.tame.iter().zip(words).zip(numbers.parameters)).all(
                |((tame, &word), formal)| formal.word_type == WordType::Whole || tame.holds(word),
            )
    }

    /// The word of one value and the number of its draws, for parameters that serve only once.
    /// `peek` gives at least so many draws. Where this gives `None`, [`Row::prepare`] decides.
    #[inline(always)]
    pub fn at_once<'a>(
        &self,
        words: &[u64],
        peek: impl FnOnce(usize) -> Option<&'a [u64]>,
    ) -> Option<(u64, usize)> {
        let numbers = self.numbers().ok()?;
        let DrawCount::Fixed(count) = numbers.draws else {
            return None;
        };
        let is_wild = self.tame.is_empty();
        if words.len() != numbers.parameters.len()
            || !(is_wild || self.is_tame(numbers, words) && rounds_to_nearest())
        {
            return None;
        }
        let draws = peek(count)?.get(..count)?;
        if is_wild {
            // One change of mode serves both steps.
            return in_default_mode(|| {
                let mut storage = Storage::EMPTY;
                (numbers.prepare)(words, &mut storage).ok()?;
                // SAFETY: that prepared the storage, and those are the draws of a value.
                Some((unsafe { (numbers.one)(&storage, draws.as_ptr()) }, count))
            });
        }
        // SAFETY: there is a word for each parameter, and those are the draws of a value.
        unsafe { (numbers.at_once)(words.as_ptr(), draws.as_ptr()) }.map(|word| (word, count))
    }

    /// The word of a generator's next value, from the draws in its buffer. Where this gives `None`, it
    /// has not moved.
    #[inline(always)]
    pub fn next_at_once(&self, words: &[u64], rng: &mut AnyMxg) -> Option<u64> {
        let (buffer, cursor) = rng.buffer();
        let ready: &[_; MOST_DRAWS] = buffer.get(cursor..)?.as_chunks().0.first_chunk()?;
        let draws = ready.map(u64::from_le_bytes);
        let (word, count) = self.at_once(words, |_| Some(&draws))?;
        rng.set_cursor(cursor + 8 * count);
        Some(word)
    }

    /// The word of a keyed stream's next value.
    #[inline(always)]
    pub fn next(&'static self, words: &[u64], stream: &mut Keyed) -> Result<u64, Error> {
        let (mut moved, mut room) = (*stream, [0; MOST_DRAWS]);
        let (ahead, draws) = (&mut moved, &mut room);
        let peek = move |count| {
            let draws = draws;
            draws.get_mut(..count)?.fill_with(|| ahead.next_draw());
            Some(&draws[..])
        };
        match self.at_once(words, peek) {
            Some((word, _)) => {
                *stream = moved;
                Ok(word)
            }
            None => Ok(self.prepare(words)?.next(stream)),
        }
    }

    /// Prepares the distribution from a word for each parameter: the bits of a double, or an
    /// integer.
    #[inline(always)]
    pub fn prepare(&'static self, words: &[u64]) -> Result<Prepared, Error> {
        let numbers = self.numbers()?;
        self.check_count(numbers.parameters.len() == words.len(), words.len())?;
        let is_tame = self.is_tame(numbers, words);
        let mut state = State {
            draws: 0,
            is_tame,
            storage: Storage::EMPTY,
        };
        let mut prepare = || (numbers.prepare)(words, &mut state.storage);
        state.draws = if is_tame && rounds_to_nearest() {
            prepare()
        } else {
            in_default_mode(prepare)
        }?;
        Ok(Prepared { numbers, state })
    }

    /// A prepared distribution again.
    ///
    /// # Safety
    /// The state must be a copy of one that this row has prepared.
    #[inline(always)]
    pub unsafe fn resume<'a>(
        &'static self,
        state: &'a State,
    ) -> Result<Prepared<&'a State>, Error> {
        Ok(Prepared {
            numbers: self.numbers()?,
            state,
        })
    }
}

impl<S: Borrow<State>> Prepared<S> {
    /// What [`Row::resume`] takes.
    #[inline(always)]
    pub fn state(&self) -> &State {
        self.state.borrow()
    }

    /// Whether its parameters are far from the ends of a double's range.
    #[inline(always)]
    pub fn is_tame(&self) -> bool {
        self.state().is_tame
    }

    /// The draws of a value.
    #[inline(always)]
    pub fn draws(&self) -> usize {
        self.state().draws
    }

    /// The word of the value of these draws, which must be enough. A truth value is 0 or 1.
    #[inline(always)]
    pub fn one(&self, draws: &[u64]) -> u64 {
        #[cold]
        #[inline(never)]
        unsafe fn guarded(numbers: &Numbers, storage: &Storage, draws: *const u64) -> u64 {
            // SAFETY: the caller keeps the table's contract.
            in_default_mode(|| unsafe { (numbers.one)(storage, draws) })
        }
        let (state, draws) = (self.state(), draws[..self.draws()].as_ptr());
        // SAFETY: this table prepared the storage, and those are the draws of a value.
        unsafe {
            if state.is_tame
                && rounds_to_nearest()
                && let Some(word) = (self.numbers.at_first_try)(&state.storage, draws)
            {
                return word;
            }
            guarded(self.numbers, &state.storage, draws)
        }
    }

    /// The same for a real value, rounded.
    #[inline]
    pub fn one_float(&self, draws: &[u64]) -> f32 {
        let (state, word) = (self.state(), self.one(draws));
        // SAFETY: this table prepared the storage.
        let round = || unsafe { (self.numbers.round)(&state.storage, f64::from_bits(word)) };
        let is_safe = state.is_tame && FLOAT.holds(word) && rounds_to_nearest();
        if is_safe {
            round()
        } else {
            in_default_mode(round)
        }
    }

    /// The word of the next value of a source.
    #[inline(always)]
    pub fn next(&self, source: &mut (impl Source + ?Sized)) -> u64 {
        let mut draws = [0; MOST_DRAWS];
        draws[..self.draws()].fill_with(|| source.next_draw());
        self.one(&draws)
    }

    /// Writes all of a destination.
    #[inline]
    pub fn fill_all(
        &self,
        source: &mut dyn Source,
        out: &mut Destination<'_>,
    ) -> Result<(), Error> {
        let values = self.numbers.value_type;
        out.check(values)?;
        match out.len() {
            0 => Ok(()),
            // SAFETY: those are its elements, and it is borrowed for this alone.
            length => unsafe {
                out.fill(0..length, (values, 1), &mut |_, out| self.fill(source, out))
            },
        }
    }

    /// Writes all of `out`, if that is of a type that the values have.
    #[inline]
    pub fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
        out.check(self.numbers.value_type)?;
        match out {
            Out::Words([word]) => _ = word.write(self.next(source)),
            // SAFETY: this table prepared the storage.
            out => in_default_mode(|| unsafe {
                (self.numbers.fill)(&self.state().storage, source, out)
            }),
        }
        Ok(())
    }
}
