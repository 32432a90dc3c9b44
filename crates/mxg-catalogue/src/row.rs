//! What the catalogue says of a distribution.

use crate::limits::Limit;
use crate::numbers::Numbers;
use crate::parameter::{DrawCount, Parameter, Rank, ValueType};
use crate::tables::Build;
use crate::tame::Tame;
use mxg::Error;
use mxg::sample::internal::{WordType, refusal};

pub(crate) enum Maker {
    /// All parameters are numbers. Their names, types and rules come from the Rust type, and the
    /// row adds each one's default and sentence.
    Numbers(Numbers, &'static [(Option<f64>, &'static str)]),
    /// A parameter is an array, or the values are vectors.
    Table {
        name: &'static str,
        parameters: &'static [Parameter],
        value_type: ValueType,
        /// The length of a vector in words, or `None` if the values are numbers.
        length: Option<&'static str>,
        draws: DrawCount,
        build: Build,
    },
}

/// A distribution.
pub struct Row {
    pub(crate) maker: Maker,
    /// A sentence of documentation.
    pub summary: &'static str,
    /// Its density, probabilities or construction, as a sentence.
    pub formula: &'static str,
    /// The least and the greatest value: numbers, parameters, `pi` or `inf`.
    pub support: [&'static str; 2],
    /// Parameters to test. Spaces separate parameters, commas the numbers of a row, and semicolons
    /// rows. The first case is also the one that is timed, and shown in examples.
    pub cases: &'static [&'static str],
    /// The exact distribution, as an expression in `scipy.stats`. For vectors it is that of
    /// component `i`.
    pub exact: &'static str,
    /// Whether its values are indices, which some languages count from 1.
    pub is_index: bool,
    /// Whether its parameters are the ends of an interval, whose width NumPy wants finite.
    pub is_interval: bool,
    /// Where each parameter is tame. It is empty if that is not known.
    pub tame: &'static [Tame],
    pub(crate) limit: Option<Limit>,
}

impl Row {
    /// Its name in NumPy, or one in that style.
    pub fn name(&self) -> &'static str {
        match &self.maker {
            Maker::Numbers(numbers, _) => numbers.name,
            Maker::Table { name, .. } => name,
        }
    }

    /// Its parameters, in order.
    #[inline]
    pub fn parameters(&self) -> impl ExactSizeIterator<Item = Parameter> {
        let count = match &self.maker {
            Maker::Numbers(numbers, _) => numbers.parameters.len(),
            Maker::Table { parameters, .. } => parameters.len(),
        };
        (0..count).map(|i| match &self.maker {
            Maker::Table { parameters, .. } => parameters[i],
            Maker::Numbers(numbers, notes) => Parameter {
                name: numbers.parameters[i].name,
                about: notes[i].1,
                rule: numbers.parameters[i].rule,
                default: notes[i].0,
                value_type: match numbers.parameters[i].word_type {
                    WordType::Real => ValueType::Real,
                    WordType::Whole => ValueType::Integer,
                },
                rank: Rank::Number,
            },
        })
    }

    /// The rules that join parameters, as the name of one and what it must be.
    pub fn joint_rules(&self) -> &'static [(&'static str, &'static str)] {
        self.numbers().map_or(&[], |numbers| numbers.joint_rules)
    }

    /// The type of its values, or of their components.
    #[inline]
    pub fn value_type(&self) -> ValueType {
        match &self.maker {
            Maker::Numbers(numbers, _) => numbers.value_type,
            Maker::Table { value_type, .. } => *value_type,
        }
    }

    /// The length of its vectors in words, or `None` if its values are numbers.
    pub fn vector_length(&self) -> Option<&'static str> {
        match self.maker {
            Maker::Numbers(..) => None,
            Maker::Table { length, .. } => length,
        }
    }

    /// The draws of a value.
    pub fn draws(&self) -> DrawCount {
        match &self.maker {
            Maker::Numbers(numbers, _) => numbers.draws,
            Maker::Table { draws, .. } => *draws,
        }
    }

    /// Whether its parameters and values are all numbers. Only such a row has a
    /// [`Prepared`](crate::Prepared) form, and takes parameters for each element.
    #[inline]
    pub fn is_numbers(&self) -> bool {
        matches!(self.maker, Maker::Numbers(..))
    }

    #[inline]
    pub(crate) fn check_count(&self, is_right: bool, count: usize) -> Result<(), Error> {
        let rule = "as in the manual's table of distributions";
        if is_right {
            Ok(())
        } else {
            Err(refusal(
                self.name(),
                "the number of parameters",
                rule,
                count,
            ))
        }
    }

    /// How many values of this length so many elements are, if that is a whole number.
    #[inline]
    pub(crate) fn values_in(&self, elements: usize, length: usize) -> Result<usize, Error> {
        match length {
            1 => Ok(elements),
            _ if elements.is_multiple_of(length) => Ok(elements / length.max(1)),
            _ => Err(refusal(
                self.name(),
                "the length of out",
                "a multiple of the length of a vector",
                elements,
            )),
        }
    }

    #[inline]
    pub(crate) fn numbers(&self) -> Result<&Numbers, Error> {
        match &self.maker {
            Maker::Numbers(numbers, _) => Ok(numbers),
            Maker::Table { .. } => Err(Error::Parameter {
                name: "the distribution",
                rule: "one whose parameters and values are all numbers",
            }),
        }
    }
}
