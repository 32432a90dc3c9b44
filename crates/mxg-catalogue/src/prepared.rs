//! A distribution of numbers in memory that the caller provides, and its single values.

use crate::destination::Destination;
use crate::each::{check_width, is_wide};
use crate::float_mode::{in_default_mode, rounds_to_nearest};
use crate::numbers::{MOST_DRAWS, Numbers, Storage};
use crate::out::Out;
use crate::parameter::DrawCount;
use crate::peek::Peek;
use crate::row::Row;
use crate::tame::{ANY, FLOAT};
use crate::task::{Task, task};
use mxg::Error;
use mxg::sample::Source;
use mxg::sample::internal::WordType;

/// The memory of a prepared distribution. It holds no pointer, and owns nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct State {
    pub(crate) draws: usize,
    is_tame: bool,
    storage: Storage,
}

impl State {
    /// With nothing in it.
    #[inline(always)]
    pub fn empty() -> Self {
        Self {
            draws: 0,
            is_tame: false,
            storage: Storage::EMPTY,
        }
    }
}

/// A distribution of numbers, checked and prepared.
#[derive(Clone, Copy)]
pub struct Prepared<'a> {
    numbers: &'static Numbers,
    state: &'a State,
}

/// Each method takes a word for each parameter: the bits of a double, or an integer.
impl Row {
    #[inline(always)]
    fn is_tame(&self, numbers: &Numbers, words: &[u64]) -> bool {
        let mut is_tame = !self.tame.is_empty();
        for ((tame, &word), formal) in self.tame.iter().zip(words).zip(numbers.parameters) {
            is_tame &= formal.word_type == WordType::Whole || tame.holds(word);
        }
        is_tame
    }

    /// Refuses what NumPy alone refuses: an interval whose width overflows.
    #[inline(always)]
    pub fn check_for_numpy(&self, words: &[u64]) -> Result<(), Error> {
        match *words {
            [low, high, ..] if self.is_interval && !(ANY.holds(low) && ANY.holds(high)) => {
                in_default_mode(|| check_width(self, &[low], &[high]))
            }
            _ => Ok(()),
        }
    }

    /// The word of the next value, for parameters that serve only once. A refusal draws nothing.
    #[inline(always)]
    pub fn next(&'static self, words: &[u64], source: &mut impl Peek) -> Result<u64, Error> {
        #[inline(never)]
        fn prepared(
            row: &'static Row,
            words: &[u64],
            source: &mut impl Source,
        ) -> Result<u64, Error> {
            Ok(row.prepare(words, &mut State::empty())?.next(source))
        }
        match self.at_once(words, source) {
            Some(word) => Ok(word),
            None => prepared(self, words, source),
        }
    }

    /// The same where that is quick. Otherwise it draws nothing.
    #[inline(always)]
    pub fn at_once(&self, words: &[u64], source: &mut impl Peek) -> Option<u64> {
        let numbers = self.numbers().ok()?;
        let count = match (numbers.draws, words) {
            _ if words.len() != numbers.parameters.len() => return None,
            (DrawCount::Fixed(count), _) => count,
            (DrawCount::ByRange, &[low, high]) => 1 + usize::from(is_wide(low, high)),
            _ => return None,
        };
        let is_quick = self.is_tame(numbers, words) && rounds_to_nearest();
        source.take_if(
            count,
            #[inline(always)]
            |draws| {
                let draws = draws.get(..count)?.as_ptr();
                if is_quick {
                    // SAFETY: there is a word for each parameter, and those are the draws of a value.
                    return unsafe { (numbers.at_once)(words.as_ptr(), draws) };
                }
                // One change of mode serves both steps.
                in_default_mode(|| {
                    let mut storage = Storage::EMPTY;
                    (numbers.prepare)(words, &mut storage).ok()?;
                    // SAFETY: that prepared the storage, and those are the draws of a value.
                    Some(unsafe { (numbers.one)(&storage, draws) })
                })
            },
        )
    }

    /// Checks the parameters, and does the work that they alone decide.
    #[inline(always)]
    pub fn prepare<'a>(
        &'static self,
        words: &[u64],
        state: &'a mut State,
    ) -> Result<Prepared<'a>, Error> {
        let numbers = self.numbers()?;
        self.check_count(numbers.parameters.len() == words.len(), words.len())?;
        state.is_tame = self.is_tame(numbers, words);
        let mut prepare = || (numbers.prepare)(words, &mut state.storage);
        state.draws = if state.is_tame && rounds_to_nearest() {
            prepare()
        } else {
            in_default_mode(prepare)
        }?;
        Ok(Prepared { numbers, state })
    }

    /// A prepared distribution again.
    ///
    /// # Safety
    /// The state must be one that this row has prepared, or a copy of that.
    #[inline(always)]
    pub unsafe fn resume<'a>(&'static self, state: &'a State) -> Result<Prepared<'a>, Error> {
        Ok(Prepared {
            numbers: self.numbers()?,
            state,
        })
    }
}

impl Prepared<'_> {
    /// The draws of a value.
    #[inline(always)]
    pub fn draws(&self) -> usize {
        self.state.draws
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
        let (state, draws) = (self.state, draws[..self.draws()].as_ptr());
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
        let (state, word) = (self.state, self.one(draws));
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

    /// The task of writing all of a destination in one part.
    #[inline(always)]
    pub fn task(self, out: &mut Destination<'_>) -> Result<impl Task, Error> {
        let (values, length) = (self.numbers.value_type, out.len());
        let draws = length.saturating_mul(self.draws());
        out.check(values)?;
        Ok(task(
            draws,
            draws as u64,
            #[inline(always)]
            move |source, _| match length {
                0 => Ok(()),
                // SAFETY: those are its elements, and it is borrowed for this alone.
                _ => unsafe {
                    out.fill(0..length, (values, 1), &mut |_, out| self.fill(source, out))
                },
            },
        ))
    }

    /// Writes all of `out`, if that is of a type that the values have.
    #[inline]
    pub fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
        out.check(self.numbers.value_type)?;
        match out {
            Out::Words([word]) => _ = word.write(self.next(source)),
            out => {
                // SAFETY: this table prepared the storage.
                let fill = || unsafe { (self.numbers.fill)(&self.state.storage, source, out) };
                match self.numbers.draws {
                    // Those need no arithmetic on doubles.
                    DrawCount::ByRange => fill(),
                    _ => in_default_mode(fill),
                }
            }
        }
        Ok(())
    }
}
