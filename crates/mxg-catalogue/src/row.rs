//! What the catalogue says of a distribution.

use crate::numbers::Numbers;
use crate::rows::ROWS;
use crate::tables::Build;
use mxg::sample::internal::WordType;

/// The type of a parameter or of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    /// A double. Values can be had as floats too.
    Real,
    /// An integer of 64 bits.
    Integer,
    /// A byte that is 0 or 1.
    Bool,
}

/// The shape of a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Rank {
    Number,
    Vector,
    Matrix,
}

/// A parameter of a row.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// Its name in NumPy.
    pub name: &'static str,
    /// A sentence that says what it is.
    pub about: &'static str,
    /// What each of its numbers must be.
    pub rule: &'static str,
    /// Its value if it is left out.
    pub default: Option<f64>,
    /// The type of its numbers.
    pub value_type: ValueType,
    /// Its shape.
    pub rank: Rank,
}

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
        /// The draws of a value, in words.
        draws: &'static str,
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
    /// Parameters to test. Spaces part parameters, commas the numbers of a row, and semicolons
    /// rows. The first case is also the one that is timed, and shown in examples.
    pub cases: &'static [&'static str],
    /// The exact distribution, as an expression in `scipy.stats`. For vectors it is that of
    /// component `i`.
    pub exact: &'static str,
}

impl Row {
    /// The row of this name, in any case, with hyphens or underscores.
    pub fn named(name: &str) -> Option<&'static Self> {
        let plain = |byte: u8| {
            if byte == b'-' {
                b'_'
            } else {
                byte.to_ascii_lowercase()
            }
        };
        ROWS.iter()
            .find(|row| row.name().bytes().eq(name.trim().bytes().map(plain)))
    }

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

    /// The draws of a value, in words.
    pub fn draws(&self) -> &'static str {
        match &self.maker {
            Maker::Numbers(numbers, _) => numbers.draws_in_words,
            Maker::Table { draws, .. } => draws,
        }
    }

    /// Whether its parameters and values are all numbers. Only such a row has a
    /// [`Prepared`](crate::Prepared) form, and takes parameters for each element.
    pub fn is_numbers(&self) -> bool {
        self.numbers().is_ok()
    }

    #[inline]
    pub(crate) fn numbers(&self) -> Result<&Numbers, mxg::Error> {
        match &self.maker {
            Maker::Numbers(numbers, _) => Ok(numbers),
            Maker::Table { .. } => Err(mxg::Error::Parameter {
                name: "the distribution",
                rule: "one whose parameters and values are all numbers",
            }),
        }
    }
}
