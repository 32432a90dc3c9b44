//! Values that each have their own parameters: their check, and their fill.

use crate::argument::backend;
use crate::columns::{Columns, Scratch};
use crate::limits::Limit;
use crate::numbers::{BLOCK, Numbers, Storage};
use crate::out::Out;
use crate::parameter::{DrawCount, MOST_PARAMETERS, ValueType};
use crate::row::Row;
use alloc::vec::Vec;
use core::ops::Range;
use mxg::Error;
use mxg::sample::Source;
use mxg::sample::internal::{all, initialise, refusal};

pub(crate) struct Each<'a> {
    row: &'static Row,
    numbers: &'static Numbers,
    pub(crate) columns: Columns<'a>,
    follows_numpy: bool,
    /// What the check has found: whether an element takes its value from the row's limit, and
    /// whether one takes one draw or two for a range of integers.
    has_limits: bool,
    has_ranges: [bool; 2],
}

/// The rule that NumPy adds for an interval. It raises `OverflowError` for this one.
pub const FINITE_WIDTH: &str =
    "at a finite distance from low; for a wider range, halve both and double the values";

pub(crate) fn check_width(row: &Row, lows: &[u64], highs: &[u64]) -> Result<(), Error> {
    let (highs, real) = (&highs[..lows.len()], f64::from_bits);
    let is_finite = move |i: usize| (real(highs[i]) - real(lows[i])).is_finite();
    if all(backend(lows.len()), 0..lows.len(), is_finite) {
        return Ok(());
    }
    let index = (0..lows.len()).find(|&i| !is_finite(i)).unwrap_or(0);
    Err(refusal(
        row.name(),
        "high",
        FINITE_WIDTH,
        real(highs[index]),
    ))
}

fn element(columns: &[&[u64]], index: usize) -> [u64; MOST_PARAMETERS] {
    core::array::from_fn(|k| columns.get(k).map_or(0, |column| column[index]))
}

#[inline]
pub(crate) fn is_wide(low: u64, high: u64) -> bool {
    high.wrapping_sub(low) >> 32 != 0
}

impl<'a> Each<'a> {
    pub(crate) fn new(
        row: &'static Row,
        columns: Columns<'a>,
        follows_numpy: bool,
    ) -> Result<Self, Error> {
        Ok(Self {
            row,
            numbers: row.numbers()?,
            columns,
            follows_numpy,
            has_limits: false,
            has_ranges: [false; 2],
        })
    }

    fn limit(&self) -> Option<&'static Limit> {
        self.row.limit.as_ref().filter(|_| self.follows_numpy)
    }

    /// Checks these elements, and names the first that is refused.
    pub(crate) fn check(&mut self, elements: Range<usize>) -> Result<(), Error> {
        let (mut scratch, mut has_limits, mut has_ranges) =
            (Scratch::default(), self.has_limits, self.has_ranges);
        for first in elements.clone().step_by(BLOCK) {
            let length = BLOCK.min(elements.end - first);
            self.columns.with(first, length, &mut scratch, |columns| {
                if self.follows_numpy && self.row.is_interval {
                    check_width(self.row, columns[0], columns[1])?;
                }
                if self.numbers.draws == DrawCount::ByRange {
                    let (lows, highs) = (&columns[0][..length], &columns[1][..length]);
                    let all_are = |wide| {
                        all(backend(length), 0..length, move |i| {
                            is_wide(lows[i], highs[i]) == wide
                        })
                    };
                    has_ranges[1] |= !all_are(false);
                    has_ranges[0] |= !has_ranges[1] || !all_are(true);
                }
                if (self.numbers.all_hold)(backend(length), columns) {
                    return Ok(());
                }
                has_limits = true;
                (0..length).try_for_each(|i| {
                    self.check_one(&element(columns, i)[..columns.len()], first + i)
                })
            })?;
        }
        (self.has_limits, self.has_ranges) = (has_limits, has_ranges);
        Ok(())
    }

    fn check_one(&self, words: &[u64], index: usize) -> Result<(), Error> {
        if self.limit_of(words, 1.0).is_some() {
            return Ok(());
        }
        let is_alone = self.columns.distinct == 1 && self.columns.start == 0;
        match (self.numbers.prepare)(words, &mut { Storage::EMPTY }) {
            Err(error) if !is_alone => Err(error.at_index(self.columns.start + index)),
            result => result.map(drop),
        }
    }

    fn limit_of(&self, words: &[u64], stood_in: f64) -> Option<f64> {
        let reals: [f64; MOST_PARAMETERS] =
            core::array::from_fn(|k| words.get(k).copied().map_or(0.0, f64::from_bits));
        self.limit()?.value(&reals[..words.len()], stood_in)
    }

    /// The draws of a value, unless they differ. The elements must have been checked.
    pub(crate) fn draws_of_each(&self) -> Option<usize> {
        match (self.numbers.draws, self.has_ranges) {
            (DrawCount::Fixed(count), _) => Some(count),
            (_, [true, true]) => None,
            (_, [_, is_wide]) => Some(1 + usize::from(is_wide)),
        }
    }

    /// The draws of so many ranges of integers, from the first on.
    pub(crate) fn draws_before(&self, end: usize) -> u64 {
        let (mut scratch, mut draws) = (Scratch::default(), end as u64);
        for first in (0..end).step_by(BLOCK) {
            draws += self
                .columns
                .with(first, BLOCK.min(end - first), &mut scratch, |columns| {
                    columns[0]
                        .iter()
                        .zip(columns[1])
                        .filter(|&(&low, &high)| is_wide(low, high))
                        .count() as u64
                });
        }
        draws
    }

    /// Writes the values of the elements from `start` on, which must have been checked.
    pub(crate) fn fill(&self, source: &mut dyn Source, start: usize, mut out: Out<'_>) {
        let mut scratch = Scratch::default();
        for first in (0..out.len()).step_by(BLOCK) {
            let length = BLOCK.min(out.len() - first);
            self.columns
                .with(start + first, length, &mut scratch, |columns| {
                    match self.limit().filter(|_| {
                        self.has_limits && !(self.numbers.all_hold)(backend(length), columns)
                    }) {
                        Some(limit) => {
                            self.fill_with_limits(limit, source, columns, out.part(first, length))
                        }
                        None => {
                            (self.numbers.fill_columns)(source, columns, out.part(first, length))
                        }
                    }
                });
        }
    }

    #[cold]
    fn fill_with_limits(
        &self,
        limit: &Limit,
        source: &mut dyn Source,
        columns: &[&[u64]],
        mut out: Out<'_>,
    ) {
        let value = |i: usize, stood_in: f64| {
            self.limit_of(&element(columns, i)[..columns.len()], stood_in)
        };
        let odd: Vec<usize> = (0..out.len())
            .filter(|&i| value(i, 1.0).is_some())
            .collect();
        let mut tamed: Vec<Vec<u64>> = columns.iter().map(|column| column.to_vec()).collect();
        for (k, column) in tamed.iter_mut().enumerate() {
            odd.iter()
                .for_each(|&i| column[i] = limit.stand_in(k).to_bits());
        }
        let (tamed, length): (Vec<&[u64]>, _) =
            (tamed.iter().map(Vec::as_slice).collect(), out.len());
        let mut fill = |out: Out<'_>| (self.numbers.fill_columns)(source, &tamed, out);
        match &mut out {
            Out::Words(slots) => {
                initialise(slots, |_| 0);
                fill(Out::Words(slots));
                for i in odd {
                    // SAFETY: it was set to 0, and only values were written since.
                    let limit = value(i, f64::from_bits(unsafe { slots[i].assume_init() }))
                        .unwrap_or(f64::NAN);
                    slots[i].write(if self.numbers.value_type == ValueType::Real {
                        limit.to_bits()
                    } else {
                        limit as u64
                    });
                }
            }
            Out::Floats(slots) => {
                initialise(slots, |_| 0.0);
                fill(Out::Floats(slots));
                for i in odd {
                    // SAFETY: it was set to 0, and only values were written since.
                    let stood_in = unsafe { slots[i].assume_init() };
                    slots[i].write(value(i, stood_in.into()).unwrap_or(f64::NAN) as f32);
                }
            }
            Out::Bytes(_) => fill(out.part(0, length)),
        }
    }
}
