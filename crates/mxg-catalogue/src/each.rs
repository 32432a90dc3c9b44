//! Parameters for each element, a few hundred elements at a time.

use crate::argument::{Argument, check_count};
use crate::float_mode::in_default_mode;
use crate::numbers::Storage;
use crate::out::Out;
use crate::row::{Parameter, Rank, Row, ValueType};
use alloc::vec::Vec;
use core::mem::MaybeUninit;
use mxg::sample::Source;
use mxg::sample::internal::initialise;
use mxg::{Backend, Error};

const MOST_PARAMETERS: usize = 6;

/// A copy of the parameters of some elements, as words. So `out` may be where they came from.
#[repr(C, align(64))]
pub struct Columns {
    /// The extra cache line keeps the columns in different sets.
    words: [[MaybeUninit<u64>; Self::MOST + 8]; MOST_PARAMETERS],
    length: usize,
    count: usize,
    /// How many words of each column are known to be initialised.
    written: [usize; MOST_PARAMETERS],
}

impl Default for Columns {
    #[inline(always)]
    fn default() -> Self {
        Self {
            words: [const { [MaybeUninit::uninit(); Self::MOST + 8] }; MOST_PARAMETERS],
            length: 0,
            count: 0,
            written: [0; MOST_PARAMETERS],
        }
    }
}

impl Columns {
    /// The elements, at most.
    pub const MOST: usize = 512;

    /// Forgets all columns. The next will have this length, or [`Columns::MOST`], which it returns.
    #[inline]
    pub fn restart(&mut self, length: usize) -> usize {
        (self.length, self.count) = (length.min(Self::MOST), 0);
        self.length
    }

    /// Adds the column of the next parameter, from the word at each index in turn.
    #[inline(always)]
    pub fn push(&mut self, word: impl FnMut(usize) -> u64) {
        initialise(&mut self.words[self.count][..self.length], word);
        self.written[self.count] = self.length;
        self.count += 1;
    }

    /// Adds the column of the next parameter, with any words, for the caller to set.
    #[inline]
    pub fn next_column(&mut self) -> &mut [u64] {
        if self.written[self.count] < self.length {
            self.push(|_| 0);
        } else {
            self.count += 1;
        }
        // SAFETY: `push` wrote at least so many words of this column, now or earlier.
        unsafe {
            core::slice::from_raw_parts_mut(
                self.words[self.count - 1].as_mut_ptr().cast(),
                self.length,
            )
        }
    }

    /// The column of a parameter.
    #[inline]
    pub fn get(&self, parameter: usize) -> &[u64] {
        // SAFETY: so many words of each column that was counted are initialised.
        unsafe {
            core::slice::from_raw_parts(
                self.words[..self.count][parameter].as_ptr().cast(),
                self.length,
            )
        }
    }

    #[inline]
    fn with<T>(&self, work: impl FnOnce(&[&[u64]]) -> T) -> T {
        let all: [_; MOST_PARAMETERS] =
            core::array::from_fn(|i| if i < self.count { self.get(i) } else { &[] });
        work(&all[..self.count])
    }

    fn element(&self, index: usize) -> [u64; MOST_PARAMETERS] {
        core::array::from_fn(|i| {
            if i < self.count {
                self.get(i)[index]
            } else {
                0
            }
        })
    }
}

impl Row {
    /// The elements whose parameters are refused, each with its error.
    #[inline]
    pub fn refused(
        &self,
        backend: Backend,
        columns: &Columns,
    ) -> Result<Vec<(usize, Error)>, Error> {
        let numbers = self.numbers()?;
        check_count(
            self,
            columns.count == numbers.parameters.len(),
            columns.count,
        )?;
        Ok(in_default_mode(|| {
            if columns.with(|columns| (numbers.all_hold)(backend, columns)) {
                return Vec::new();
            }
            let mut storage = Storage::EMPTY;
            (0..columns.length)
                .filter_map(|i| {
                    Some((
                        i,
                        (numbers.prepare)(&columns.element(i), &mut storage).err()?,
                    ))
                })
                .collect()
        }))
    }

    /// Writes all of `out`, unless an element is refused: then nothing is drawn. `load` pushes the
    /// columns of the elements from an index on, and must give the same when it is asked again.
    pub fn fill_checked(
        &self,
        source: &mut dyn Source,
        load: &dyn Fn(&mut Columns, usize),
        mut out: Out<'_>,
    ) -> Result<(), Error> {
        out.check(self.value_type())?;
        let (mut columns, count) = (Columns::default(), out.len());
        for start in (0..count).step_by(Columns::MOST) {
            columns.restart(count - start);
            load(&mut columns, start);
            if let Some((index, error)) = self
                .refused(source.preferred_backend(), &columns)?
                .into_iter()
                .next()
            {
                return Err(error.at_index(start + index));
            }
        }
        for start in (0..count).step_by(Columns::MOST) {
            let length = columns.restart(count - start);
            load(&mut columns, start);
            self.fill_accepted(source, &columns, out.part(start, length))?;
        }
        Ok(())
    }

    /// Writes all of `out`. Where the parameters are numbers, an argument may have several: the
    /// values take them in turn, and start again at its end.
    pub fn fill_with(
        &'static self,
        source: &mut dyn Source,
        arguments: &[Argument<'_>],
        out: Out<'_>,
    ) -> Result<(), Error> {
        if !self.is_numbers() || arguments.iter().all(|argument| argument.len() <= 1) {
            return self.sampler(arguments)?.fill(source, out);
        }
        check_count(
            self,
            arguments.len() == self.parameters().len(),
            arguments.len(),
        )?;
        in_default_mode(|| {
            for (argument, parameter) in arguments.iter().zip(self.parameters()) {
                let rank = if argument.len() > 1 {
                    Rank::Vector
                } else {
                    Rank::Number
                };
                argument.check(self, Parameter { rank, ..parameter })?;
            }
            let load = |columns: &mut Columns, start| {
                for (argument, parameter) in arguments.iter().zip(self.parameters()) {
                    argument.cycle(start, parameter.value_type, columns.next_column());
                }
            };
            self.fill_checked(source, &load, out)
        })
    }

    /// Writes a value for each element, and returns those that are [`Row::refused`].
    ///
    /// Those take their draws like the others, so no other value moves. Their own values mean
    /// nothing. A caller that must not move the generator on an error asks `refused` first.
    pub fn fill_each(
        &self,
        source: &mut dyn Source,
        columns: &mut Columns,
        out: Out<'_>,
    ) -> Result<Vec<(usize, Error)>, Error> {
        out.check(self.value_type())?;
        let refused = self.refused(source.preferred_backend(), columns)?;
        if !refused.is_empty() {
            in_default_mode(|| {
                for ((column, text), parameter) in columns
                    .words
                    .iter_mut()
                    .zip(self.cases[0].split(' '))
                    .zip(self.parameters())
                {
                    let number: f64 = text.parse().unwrap_or_default();
                    let word = if parameter.value_type == ValueType::Real {
                        number.to_bits()
                    } else {
                        number as u64
                    };
                    refused
                        .iter()
                        .for_each(|&(i, _)| column[i] = MaybeUninit::new(word));
                }
            });
        }
        self.fill_accepted(source, columns, out).map(|()| refused)
    }

    /// No element may be refused, and `out` has passed its check.
    fn fill_accepted(
        &self,
        source: &mut dyn Source,
        columns: &Columns,
        out: Out<'_>,
    ) -> Result<(), Error> {
        assert_eq!(out.len(), columns.length);
        let fill = self.numbers()?.fill_columns;
        in_default_mode(|| columns.with(|columns| fill(source, columns, out)));
        Ok(())
    }
}
