//! Parameters for each element, as a column of words for each, a block at a time.

use crate::argument::Argument;
use crate::destination::Destination;
use crate::numbers::BLOCK;
use crate::parameter::{MOST_PARAMETERS, ValueType};
use crate::row::Row;
use alloc::vec::Vec;
use mxg::Error;
use mxg::sample::internal::try_vec;

/// An argument of up to so many numbers is converted once, and not for the check and again for the
/// fill.
const MOST_KEPT: usize = 1 << 15;

enum Column<'a> {
    /// The argument's own memory, which lasts for all elements.
    InPlace(&'a [u64]),
    /// Its words and their number. They go on as they would repeat, for a block beyond that number.
    Kept(Vec<u64>, usize),
    /// It is converted for each block.
    Converted(Argument<'a>, ValueType),
}

pub(crate) struct Columns<'a> {
    columns: [Column<'a>; MOST_PARAMETERS],
    count: usize,
    /// The index of the first element among those of the arguments.
    pub(crate) start: usize,
    /// So many elements have all the sets of parameters that there are.
    pub(crate) distinct: usize,
}

/// The memory of the columns that are converted.
#[derive(Default)]
pub(crate) struct Scratch([Vec<u64>; MOST_PARAMETERS]);

impl<'a> Columns<'a> {
    /// There is an argument for each parameter, and none is empty unless `out` is.
    pub(crate) fn new(
        row: &Row,
        arguments: &[Argument<'a>],
        start: usize,
        out: &Destination<'_>,
    ) -> Result<Self, Error> {
        let (mut columns, elements) =
            ([const { Column::InPlace(&[]) }; MOST_PARAMETERS], out.len());
        let mut lengths = [1; MOST_PARAMETERS];
        for (i, parameter) in row.parameters().enumerate().filter(|_| elements > 0) {
            let (argument, wanted) = (arguments[i].once(), parameter.value_type);
            let (length, overlaps) = (argument.len(), out.overlaps(&argument));
            row.check_whole(&argument, parameter, start, elements)?;
            lengths[i] = length;
            columns[i] = match argument.as_words(wanted) {
                // SAFETY: those are its elements, which last for `'a` and are not written.
                Some(first) if !overlaps && start + elements <= length => Column::InPlace(unsafe {
                    core::slice::from_raw_parts(first.add(start), elements)
                }),
                _ if length <= MOST_KEPT
                    || overlaps && !(start == 0 && out.coincides(&argument)) =>
                {
                    let mut words = try_vec(elements.min(length + BLOCK), 0)?;
                    let mut done = length.min(words.len());
                    argument.read(start, wanted, &mut words[..done]);
                    while done < words.len() {
                        let more = done.min(words.len() - done);
                        words.copy_within(..more, done);
                        done += more;
                    }
                    Column::Kept(words, length)
                }
                _ => Column::Converted(argument, wanted),
            };
        }
        let longest = lengths.into_iter().max().unwrap_or(1);
        let repeats = lengths
            .iter()
            .all(|&length| length == 1 || length == longest || longest.is_multiple_of(length));
        let distinct = if repeats {
            longest.min(elements)
        } else {
            elements
        };
        Ok(Self {
            columns,
            count: arguments.len(),
            start,
            distinct,
        })
    }

    /// Calls `work` with the columns of up to a [`BLOCK`] of elements.
    #[inline]
    pub(crate) fn with<T>(
        &self,
        first: usize,
        length: usize,
        scratch: &mut Scratch,
        work: impl FnOnce(&[&[u64]]) -> T,
    ) -> T {
        let mut blocks: [&[u64]; MOST_PARAMETERS] = [&[]; MOST_PARAMETERS];
        for ((block, column), scratch) in blocks
            .iter_mut()
            .zip(&self.columns[..self.count])
            .zip(&mut scratch.0)
        {
            *block = match column {
                Column::InPlace(words) => &words[first..][..length],
                Column::Kept(words, period) => {
                    &words[if first < *period {
                        first
                    } else {
                        first % period
                    }..][..length]
                }
                Column::Converted(argument, wanted) => {
                    scratch.resize(length, 0);
                    argument.read(self.start + first, *wanted, scratch);
                    scratch
                }
            };
        }
        work(&blocks[..self.count])
    }
}
