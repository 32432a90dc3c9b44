//! What the catalogue says of parameters and values.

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

/// The parameters of a row, at most.
pub const MOST_PARAMETERS: usize = 4;

/// How many draws make a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawCount {
    /// Always so many.
    Fixed(usize),
    /// One for a range of up to 2^32 integers, and otherwise two.
    ByRange,
    /// A number that follows from the length of a vector, as this text says.
    ByLength(&'static str),
}

impl core::fmt::Display for DrawCount {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::Fixed(count) => count.fmt(f),
            Self::ByRange => f.write_str("1, or 2 for more than 2^32 integers"),
            Self::ByLength(text) => f.write_str(text),
        }
    }
}
