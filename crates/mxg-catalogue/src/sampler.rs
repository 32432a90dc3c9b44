//! Any distribution of the catalogue, with one set of parameters.

use crate::argument::Argument;
use crate::float_mode::in_default_mode;
use crate::out::Out;
use crate::parameter::{MOST_PARAMETERS, Parameter, Rank, ValueType};
use crate::prepared::State;
use crate::row::{Maker, Row};
use crate::tables::Table;
use alloc::boxed::Box;
use mxg::Error;
use mxg::sample::internal::refusal;
use mxg::sample::{Number, Source};

/// A distribution with checked parameters. It may borrow its arguments, and threads may share it.
pub struct Sampler<'a> {
    row: &'static Row,
    form: Form<'a>,
}

enum Form<'a> {
    /// The row has prepared it.
    Numbers(State),
    Table(Box<dyn Table + 'a>),
}

impl Row {
    /// Checks the arguments, and does the work that they alone decide. Those at the end may be left
    /// to their defaults. A table is no larger than so many `values` repay.
    #[inline]
    pub fn sampler<'a>(
        &'static self,
        arguments: &[Argument<'a>],
        values: usize,
    ) -> Result<Sampler<'a>, Error> {
        let mut missing = self.parameters().skip(arguments.len());
        let is_enough = missing.all(|parameter| parameter.default.is_some());
        self.check_count(
            arguments.len() <= self.parameters().len() && is_enough,
            arguments.len(),
        )?;
        for (argument, parameter) in arguments.iter().zip(self.parameters()) {
            self.check_shape(argument, parameter)?;
        }
        if let Maker::Table { build, .. } = self.maker {
            let form = Form::Table(in_default_mode(|| build(arguments, values))?);
            return Ok(Sampler { row: self, form });
        }
        let mut words = [0; MOST_PARAMETERS];
        for (i, parameter) in self.parameters().enumerate() {
            words[i] = match arguments.get(i) {
                Some(argument) => argument.first(parameter.value_type),
                None => parameter.default.unwrap_or_default().to_bits(),
            };
        }
        let mut state = State::empty();
        self.prepare(&words[..self.parameters().len()], &mut state)?;
        let form = Form::Numbers(state);
        Ok(Sampler { row: self, form })
    }

    #[inline]
    fn check_shape(&self, argument: &Argument<'_>, parameter: Parameter) -> Result<(), Error> {
        let rule = match parameter.rank {
            Rank::Number if argument.len() != 1 => "of length 1",
            Rank::Matrix if !argument.len().is_multiple_of(argument.width) => {
                "of a length that is a whole number of rows"
            }
            _ => return self.check_whole(argument, parameter, 0, usize::MAX),
        };
        Err(refusal(self.name(), parameter.name, rule, argument.len()))
    }

    /// Refuses a fraction among so many numbers from `start` on, if the parameter is an integer.
    #[inline]
    pub(crate) fn check_whole(
        &self,
        argument: &Argument<'_>,
        parameter: Parameter,
        start: usize,
        count: usize,
    ) -> Result<(), Error> {
        if parameter.value_type != ValueType::Integer || !argument.element.is_real() {
            return Ok(());
        }
        let Some((index, fraction)) = in_default_mode(|| argument.first_fraction(start, count))
        else {
            return Ok(());
        };
        let error = refusal(
            self.name(),
            parameter.name,
            "a whole number below 2^63",
            Number::Real(fraction),
        );
        Err(if argument.len() > 1 {
            error.at_index(index)
        } else {
            error
        })
    }
}

impl Sampler<'_> {
    /// Its row.
    #[inline]
    pub fn row(&self) -> &'static Row {
        self.row
    }

    /// The components of a value: 1 for a number.
    #[inline]
    pub fn length(&self) -> usize {
        match &self.form {
            Form::Numbers(..) => 1,
            Form::Table(table) => table.shape().0,
        }
    }

    /// The draws of a value.
    #[inline]
    pub fn draws(&self) -> usize {
        match &self.form {
            Form::Numbers(state) => state.draws,
            Form::Table(table) => table.shape().1,
        }
    }

    /// Writes all of `out`, which must hold a whole number of values of their type.
    #[inline]
    pub fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
        match &self.form {
            // SAFETY: the row has prepared it.
            Form::Numbers(state) => unsafe { self.row.resume(state) }?.fill(source, out),
            Form::Table(table) => {
                out.check(self.row.value_type())?;
                match self.row.values_in(out.len(), self.length())? {
                    0 => Ok(()),
                    _ => in_default_mode(|| table.fill(source, out)),
                }
            }
        }
    }
}
