//! Any distribution of the catalogue, prepared.

use crate::argument::{Argument, check_count};
use crate::float_mode::in_default_mode;
use crate::numbers::Storage;
use crate::out::Out;
use crate::row::{Maker, Row};
use crate::tables::Table;
use alloc::boxed::Box;
use alloc::vec::Vec;
use mxg::Error;
use mxg::sample::Source;
use mxg::sample::internal::refusal;

/// A distribution with checked parameters. It may borrow its arguments, and threads may share it.
pub struct Sampler<'a> {
    row: &'static Row,
    form: Form<'a>,
}

enum Form<'a> {
    Numbers(Storage, usize),
    Table(Box<dyn Table + 'a>),
}

impl Row {
    /// Checks the arguments, and does the work that they alone decide. Those at the end may be left
    /// to their defaults.
    pub fn sampler<'a>(&'static self, arguments: &[Argument<'a>]) -> Result<Sampler<'a>, Error> {
        let mut missing = self.parameters().skip(arguments.len());
        check_count(
            self,
            arguments.len() <= self.parameters().len()
                && missing.all(|parameter| parameter.default.is_some()),
            arguments.len(),
        )?;
        let form = in_default_mode(|| {
            (arguments.iter().zip(self.parameters()))
                .try_for_each(|(argument, parameter)| argument.check(self, parameter))?;
            if let Maker::Table { build, .. } = self.maker {
                return build(arguments).map(Form::Table);
            }
            let (mut storage, mut words) = (Storage::EMPTY, [0; 8]);
            for (i, parameter) in self.parameters().enumerate() {
                let default = [parameter.default.unwrap_or_default()];
                words[i] = arguments
                    .get(i)
                    .unwrap_or(&Argument::reals(&default))
                    .word(0, parameter.value_type);
            }
            let draws = self
                .prepare(&words[..self.parameters().len()], &mut storage)?
                .draws();
            Ok(Form::Numbers(storage, draws))
        })?;
        Ok(Sampler { row: self, form })
    }
}

impl Sampler<'_> {
    /// Its row.
    pub fn row(&self) -> &'static Row {
        self.row
    }

    /// The components of a value: 1 for a number.
    pub fn length(&self) -> usize {
        match &self.form {
            Form::Numbers(..) => 1,
            Form::Table(table) => table.shape().0,
        }
    }

    /// The draws of a value.
    pub fn draws(&self) -> usize {
        match &self.form {
            Form::Numbers(_, draws) => *draws,
            Form::Table(table) => table.shape().1,
        }
    }

    /// Writes all of `out`, which must hold a whole number of values of their type.
    pub fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
        let table = match &self.form {
            Form::Numbers(storage, draws) => {
                // SAFETY: this row prepared it.
                return unsafe { self.row.resume(storage, *draws) }?.fill(source, out);
            }
            Form::Table(table) => table,
        };
        out.check(self.row.value_type())?;
        if !out.len().is_multiple_of(self.length()) {
            return Err(refusal(
                self.row.name(),
                "the length of out",
                "a multiple of the length of a vector",
                out.len(),
            ));
        }
        if out.is_empty() {
            Ok(())
        } else {
            in_default_mode(|| table.fill(source, out))
        }
    }

    /// The words of so many values. A truth value is 0 or 1.
    pub fn words(&self, source: &mut dyn Source, count: usize) -> Result<Vec<u64>, Error> {
        let entries = count.saturating_mul(self.length());
        if self.row.value_type() == crate::ValueType::Bool {
            let truths = filled(entries, |out| self.fill(source, Out::Bytes(out)))?;
            return Ok(truths.into_iter().map(u64::from).collect());
        }
        filled(entries, |out| self.fill(source, Out::Words(out)))
    }
}

/// `fill` is a call of [`Sampler::fill`].
fn filled<T>(
    entries: usize,
    fill: impl FnOnce(&mut [core::mem::MaybeUninit<T>]) -> Result<(), Error>,
) -> Result<Vec<T>, Error> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(entries)
        .map_err(|_| Error::Memory { entries })?;
    fill(&mut values.spare_capacity_mut()[..entries])?;
    // SAFETY: the fill wrote all of them.
    unsafe { values.set_len(entries) };
    Ok(values)
}
