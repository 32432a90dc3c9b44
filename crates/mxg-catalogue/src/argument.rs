//! The arguments of a call by name.

use crate::row::{Parameter, Rank, Row, ValueType};
use alloc::borrow::Cow;
use mxg::Error;
use mxg::sample::Number;
use mxg::sample::internal::refusal;

/// Numbers of either type. Each serves for the other: a real only if it is whole.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Values<'a> {
    Reals(&'a [f64]),
    Integers(&'a [i64]),
}

/// A number, a vector or a matrix.
#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    /// Its numbers, row after row.
    pub values: Values<'a>,
    /// The length of a row.
    pub width: usize,
}

impl<'a> Argument<'a> {
    /// A number or a vector.
    pub fn reals(values: &'a [f64]) -> Self {
        Self {
            values: Values::Reals(values),
            width: values.len(),
        }
    }

    /// A number or a vector.
    pub fn integers(values: &'a [i64]) -> Self {
        Self {
            values: Values::Integers(values),
            width: values.len(),
        }
    }

    pub(crate) fn len(self) -> usize {
        match self.values {
            Values::Reals(values) => values.len(),
            Values::Integers(values) => values.len(),
        }
    }

    pub(crate) fn to_reals(self) -> Cow<'a, [f64]> {
        match self.values {
            Values::Reals(values) => values.into(),
            Values::Integers(values) => values.iter().map(|&value| value as f64).collect(),
        }
    }

    /// The word at an index, for a parameter of this type that the argument has been checked for.
    pub(crate) fn word(self, index: usize, value_type: ValueType) -> u64 {
        match (self.values, value_type) {
            (Values::Reals(values), ValueType::Real) => values[index].to_bits(),
            (Values::Reals(values), _) => values[index] as i64 as u64,
            (Values::Integers(values), ValueType::Real) => (values[index] as f64).to_bits(),
            (Values::Integers(values), _) => values[index] as u64,
        }
    }

    /// The words from an index on, starting again at the end.
    pub(crate) fn cycle(self, start: usize, value_type: ValueType, words: &mut [u64]) {
        if self.len() == 1 {
            return words.fill(self.word(0, value_type));
        }
        let (mut start, mut rest) = (start % self.len(), words);
        while let Some(part) = rest
            .split_off_mut(..rest.len().min(self.len() - start))
            .filter(|part| !part.is_empty())
        {
            match (self.values, value_type) {
                (Values::Reals(values), ValueType::Real) => part
                    .iter_mut()
                    .zip(&values[start..])
                    .for_each(|(word, value)| *word = value.to_bits()),
                _ => part
                    .iter_mut()
                    .zip(start..)
                    .for_each(|(word, i)| *word = self.word(i, value_type)),
            }
            start = 0;
        }
    }

    pub(crate) fn check(self, row: &Row, parameter: Parameter) -> Result<(), Error> {
        let refuse = |rule, value: Number| refusal(row.name(), parameter.name, rule, value);
        let rule = match parameter.rank {
            Rank::Number if self.len() != 1 => Some("of length 1"),
            Rank::Matrix if !self.len().is_multiple_of(self.width) => {
                Some("of a length that is a whole number of rows")
            }
            _ => None,
        };
        if let Some(rule) = rule {
            return Err(refuse(rule, self.len().into()));
        }
        let is_whole =
            |value: f64| value.abs() < 9.223_372_036_854_776e18 && value as i64 as f64 == value;
        if let (Values::Reals(values), ValueType::Integer) = (self.values, parameter.value_type)
            && let Some(index) = values.iter().position(|&value| !is_whole(value))
        {
            let error = refuse("a whole number below 2^63", values[index].into());
            return Err(if parameter.rank == Rank::Number {
                error
            } else {
                error.at_index(index)
            });
        }
        Ok(())
    }
}

#[inline]
pub(crate) fn check_count(row: &Row, is_right: bool, count: usize) -> Result<(), Error> {
    match is_right {
        true => Ok(()),
        false => Err(refusal(
            row.name(),
            "the number of parameters",
            "as in the manual's table of distributions",
            count,
        )),
    }
}
