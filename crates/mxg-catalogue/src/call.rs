//! The one call that every front end makes: a row, its arguments, a source of draws and a
//! destination.

use crate::argument::Argument;
use crate::columns::Columns;
use crate::destination::Destination;
use crate::each::Each;
use crate::float_mode::in_default_mode;
use crate::out::Out;
use crate::parameter::{MOST_PARAMETERS, ValueType};
use crate::parts::{PART, Work};
use crate::row::Row;
use crate::sampler::Sampler;
use crate::task::{Draws, GoOn, Task};
use alloc::vec::Vec;
use core::ops::Range;
use mxg::Error;
use mxg::sample::Source;
use mxg::sample::internal::{refusal, try_vec};

/// A call, before it is checked.
///
/// Where the row's parameters are numbers, an argument may have several. The values then take them
/// in turn, and start again at its end.
pub struct Call<'a, 'b> {
    /// The distribution.
    pub row: &'static Row,
    /// One for each parameter. Single numbers at the end may be left to their defaults.
    pub arguments: &'b [Argument<'a>],
    /// Vectors lie in it one after another.
    pub out: Destination<'a>,
    /// What its front end wants otherwise than the others.
    pub options: Options,
}

/// See [`Call`].
#[derive(Clone, Copy, Default)]
pub struct Options {
    /// How many values an earlier call has made from the same arguments.
    pub start: usize,
    /// Whether parameters that are not finite give what NumPy gives, or are refused as it does.
    pub follows_numpy: bool,
    /// Whether the values are vectors that each have their own parameters: a row of each argument.
    /// Only the first are checked before anything is drawn.
    pub has_sets: bool,
}

enum Values<'a> {
    Alike(Sampler<'a>),
    Kept(&'a Sampler<'a>),
    Each(Each<'a>),
    /// With the components of a value, and its draws.
    Sets(Vec<Argument<'a>>, (usize, usize)),
}

/// A call that has passed its check. Nothing has been drawn or written yet.
pub struct Checked<'a> {
    row: &'static Row,
    values: Values<'a>,
    count: usize,
    length: usize,
    draws_of_each: Option<usize>,
    out: Destination<'a>,
}

impl<'a, 'b> Call<'a, 'b> {
    /// With the usual options.
    #[inline]
    pub fn new(row: &'static Row, arguments: &'b [Argument<'a>], out: Destination<'a>) -> Self {
        Self {
            row,
            arguments,
            out,
            options: Options::default(),
        }
    }

    /// Checks it, and fills its destination on this thread. A refusal leaves both as they were.
    #[inline]
    pub fn run(self, source: &mut dyn Source) -> Result<(), Error> {
        self.check(&mut || true)?.fill(source)
    }

    /// Checks every parameter. If `go_on` says no, the result is an error that means nothing.
    #[inline]
    pub fn check(self, go_on: GoOn<'_>) -> Result<Checked<'a>, Error> {
        let Self {
            row,
            arguments,
            ref out,
            options,
        } = self;
        out.check(row.value_type())?;
        let values = if !row.is_numbers() {
            self.table()?
        } else if arguments.iter().any(|argument| argument.len() != 1) {
            self.each(go_on)?
        } else {
            if let ([low, high, ..], true) = (arguments, options.follows_numpy && row.is_interval) {
                row.check_for_numpy(&[low, high].map(|end| end.first(ValueType::Real)))?;
            }
            match row.sampler(arguments, out.len()) {
                Err(error) if options.follows_numpy && row.limit.is_some() => {
                    self.with_limits(error, go_on)?
                }
                result => Values::Alike(result?),
            }
        };
        Checked::new(row, values, self.out)
    }

    /// Single numbers that the row refuses. An empty call must refuse them like any other.
    #[cold]
    fn with_limits(&self, refused: Error, go_on: GoOn<'_>) -> Result<Values<'a>, Error> {
        let mut one = [0];
        let out = Destination::words(&mut one, self.row.value_type());
        Call { out, ..*self }.each(go_on).map_err(|_| refused)?;
        self.each(go_on)
    }

    fn table(&self) -> Result<Values<'a>, Error> {
        let Self {
            row,
            arguments,
            out,
            options,
        } = self;
        match (
            options.has_sets,
            arguments.iter().any(|argument| out.overlaps(argument)),
        ) {
            (false, false) => row.sampler(arguments, out.len()).map(Values::Alike),
            (false, true) => {
                let copied: Vec<_> = arguments
                    .iter()
                    .cloned()
                    .map(Argument::to_be_copied)
                    .collect();
                row.sampler(&copied, out.len()).map(Values::Alike)
            }
            (true, false) => with_set(row, arguments, 0, &mut Default::default(), |set| {
                row.sampler(set, 1)
                    .map(|first| Values::Sets(arguments.to_vec(), (first.length(), first.draws())))
            }),
            (true, true) => Err(Error::Parameter {
                name: "out",
                rule: "apart from the parameters",
            }),
        }
    }

    #[inline(never)]
    fn each(&self, go_on: GoOn<'_>) -> Result<Values<'a>, Error> {
        let &Self {
            row,
            arguments,
            ref out,
            options,
        } = self;
        row.check_count(arguments.len() == row.parameters().len(), arguments.len())?;
        if out.len() > 0
            && let Some((_, parameter)) = arguments
                .iter()
                .zip(row.parameters())
                .find(|(argument, _)| argument.len() == 0)
        {
            return Err(refusal(
                row.name(),
                parameter.name,
                "of length 1 or more",
                0usize,
            ));
        }
        let mut each = in_default_mode(|| {
            let mut each = Each::new(
                row,
                Columns::new(row, arguments, options.start, out)?,
                options.follows_numpy,
            )?;
            each.check(0..each.columns.distinct.min(PART))
                .map(|()| each)
        })?;
        let distinct = each.columns.distinct;
        for start in (PART..distinct).step_by(PART) {
            if !go_on() {
                return Err(Error::Parameter {
                    name: "the call",
                    rule: "left to run",
                });
            }
            in_default_mode(|| each.check(start..distinct.min(start + PART)))?;
        }
        Ok(Values::Each(each))
    }
}

/// Calls `work` with this row of each argument.
fn with_set<T>(
    row: &Row,
    arguments: &[Argument<'_>],
    index: usize,
    scratch: &mut [Vec<u64>; MOST_PARAMETERS],
    work: impl FnOnce(&[Argument<'_>]) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut set = [const { Argument::real(0.0) }; MOST_PARAMETERS];
    for (((own, argument), parameter), words) in set
        .iter_mut()
        .zip(arguments)
        .zip(row.parameters())
        .zip(scratch)
    {
        if words.len() != argument.width {
            *words = try_vec(argument.width, 0)?;
        }
        argument.read(index * argument.width, parameter.value_type, words);
        *own = Argument::words(words, parameter.value_type);
    }
    work(&set[..arguments.len().min(MOST_PARAMETERS)])
}

impl Sampler<'_> {
    /// The call that fills this destination.
    #[inline]
    pub fn call<'a>(&'a self, out: Destination<'a>) -> Result<Checked<'a>, Error> {
        out.check(self.row().value_type())?;
        Checked::new(self.row(), Values::Kept(self), out)
    }

    /// The words of so many values. A truth value is 0 or 1.
    pub fn words(&self, source: &mut dyn Source, count: usize) -> Result<Vec<u64>, Error> {
        let mut words = try_vec(count.saturating_mul(self.length()), 0)?;
        self.call(Destination::words(&mut words, self.row().value_type()))?
            .fill(source)?;
        Ok(words)
    }
}

impl<'a> Checked<'a> {
    #[inline]
    fn new(row: &'static Row, values: Values<'a>, out: Destination<'a>) -> Result<Self, Error> {
        let (length, draws_of_each) = match &values {
            Values::Alike(sampler) => (sampler.length(), Some(sampler.draws())),
            Values::Kept(sampler) => (sampler.length(), Some(sampler.draws())),
            Values::Each(each) => (1, each.draws_of_each()),
            Values::Sets(_, (length, draws)) => (*length, Some(*draws)),
        };
        Ok(Self {
            row,
            values,
            count: row.values_in(out.len(), length)?,
            length,
            draws_of_each,
            out,
        })
    }

    /// The components of a value.
    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    /// The 64-bit draws that it takes.
    #[inline]
    pub fn draws(&self) -> u64 {
        self.draws_before(self.count)
    }

    #[inline]
    fn draws_before(&self, value: usize) -> u64 {
        match (&self.values, self.draws_of_each) {
            (Values::Each(each), None) => each.draws_before(value),
            (_, each) => value as u64 * each.unwrap_or_default() as u64,
        }
    }

    /// Fills the destination on this thread, in one part.
    #[inline]
    pub fn fill(&mut self, source: &mut dyn Source) -> Result<(), Error> {
        // SAFETY: those are all the values, and the call is borrowed for this alone.
        unsafe { self.fill_part(source, 0..self.count) }
    }

    /// # Safety
    /// These must be values of the call, and nothing else may fill them meanwhile.
    #[inline]
    unsafe fn fill_part(&self, source: &mut dyn Source, values: Range<usize>) -> Result<(), Error> {
        if values.is_empty() {
            return Ok(());
        }
        let length = self.length;
        let mut make = |start: usize, mut out: Out<'_>| match &self.values {
            Values::Alike(sampler) => sampler.fill(source, out),
            Values::Kept(sampler) => sampler.fill(source, out),
            Values::Each(each) => {
                in_default_mode(|| each.fill(source, start, out));
                Ok(())
            }
            Values::Sets(arguments, _) => {
                let mut scratch = Default::default();
                (0..out.len()).step_by(length).try_for_each(|at| {
                    with_set(
                        self.row,
                        arguments,
                        (start + at) / length,
                        &mut scratch,
                        |set| self.row.sampler(set, 1)?.fill(source, out.part(at, length)),
                    )
                })
            }
        };
        // SAFETY: those are the elements of these values, which the caller has to itself.
        unsafe {
            self.out.fill(
                values.start * length..values.end * length,
                (self.row.value_type(), length),
                &mut make,
            )
        }
    }
}

impl Task for Checked<'_> {
    #[inline]
    fn effort(&self) -> usize {
        self.out.len().saturating_mul(4)
    }

    fn bits(&self, _: u32) -> u128 {
        64 * u128::from(self.draws())
    }

    fn draws_from_each(&self, streams: usize) -> Result<u64, Error> {
        match (
            self.draws_of_each,
            self.draws().is_multiple_of(streams as u64) && self.out.len().is_multiple_of(streams),
        ) {
            (None, _) if streams > 1 => Err(mxg::KeyedArray::UNEVEN),
            (_, true) => Ok(self.draws() / streams.max(1) as u64),
            _ => Err(refusal(
                "keyed",
                "the number of values",
                "a multiple of the number of streams",
                self.count,
            )),
        }
    }

    #[inline]
    fn run(&mut self, draws: &mut Draws<'_>, workers: usize, go_on: GoOn<'_>) -> Result<(), Error> {
        if self.out.len() <= PART / 8 {
            return self.fill(draws.source());
        }
        let part = (PART / self.length.max(1)).max(1);
        let work = Work {
            values: self.count,
            part,
            least: if matches!(self.values, Values::Alike(_) | Values::Kept(_)) {
                part
            } else {
                part.div_ceil(8)
            },
            bits_before: &|value| 64 * u128::from(self.draws_before(value)),
            // SAFETY: each value is filled once, and the call is borrowed for this alone.
            fill: &|draws, values| unsafe { self.fill_part(draws.source(), values) },
        };
        work.run(draws, workers, go_on)
    }
}
