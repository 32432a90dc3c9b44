//! The rules for parameters, and the errors of those that break them.

use crate::error::Error;
use core::fmt;

/// The value of a parameter that was refused.
#[derive(Clone, Copy, Debug)]
pub enum Number {
    /// A real parameter.
    Real(f64),
    /// An integer, or a length.
    Whole(i128),
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Real(a), Self::Real(b)) => a.to_bits() == b.to_bits(),
            (Self::Whole(a), Self::Whole(b)) => a == b,
            _ => false,
        }
    }
}

impl Eq for Number {}

impl From<f64> for Number {
    #[inline]
    fn from(value: f64) -> Self {
        Self::Real(value)
    }
}

/// A count of 2^63 or more is shown as the negative number that a caller in C would have passed.
impl From<u64> for Number {
    #[inline]
    fn from(value: u64) -> Self {
        Self::Whole((value as i64).into())
    }
}

impl From<usize> for Number {
    #[inline]
    fn from(value: usize) -> Self {
        Self::Whole(value as i128)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Real(value) => write!(f, "{value:?}"),
            Self::Whole(value) => write!(f, "{value}"),
        }
    }
}

/// A parameter that breaks a rule: the content of [`Error::Refused`].
///
/// ```
/// let error = mxg::sample::Normal::try_from((0.0, -1.0)).unwrap_err();
/// assert_eq!(error.to_string(), "scale must be finite and not negative, but normal got -1.0");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// The distribution, by its name in the manual.
    pub distribution: &'static str,
    /// The parameter.
    pub name: &'static str,
    /// What it must be.
    pub rule: &'static str,
    /// What it was.
    pub value: Number,
    /// Its place, if it came from an array.
    pub index: Option<usize>,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            distribution,
            name,
            rule,
            value,
            index,
        } = self;
        write!(f, "{name} must be {rule}, but {distribution} got {value}")?;
        index.map_or(Ok(()), |index| write!(f, " at index {index}"))
    }
}

/// The error for a value that breaks a rule.
#[inline]
pub fn refusal(
    distribution: &'static str,
    name: &'static str,
    rule: &'static str,
    value: impl Into<Number>,
) -> Error {
    Error::Refused(Refusal {
        distribution,
        name,
        rule,
        value: value.into(),
        index: None,
    })
}

impl Error {
    /// The error of the element at this index. Not part of the stable interface.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub fn at_index(mut self, index: usize) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.index = Some(index);
        }
        self
    }
}

/// What a parameter must be. The test has no branch, so that it vectorises.
pub(crate) struct Rule<T> {
    pub(crate) text: &'static str,
    pub(crate) holds: fn(T) -> bool,
}

/// The greatest mean of a count. As in NumPy, it keeps the values below 2^63.
pub(crate) const GREATEST_MEAN: f64 = 9.223_372_006_484_771e18;

pub(crate) const FINITE: Rule<f64> = Rule {
    text: "a finite number",
    holds: |x| x.is_finite(),
};
pub(crate) const NUMBER: Rule<f64> = Rule {
    text: "a number or an infinity",
    holds: |x| !x.is_nan(),
};
/// Like NumPy, this refuses −0.
pub(crate) const NOT_NEGATIVE: Rule<f64> = Rule {
    text: "finite and not negative",
    holds: |x| x.to_bits() < f64::INFINITY.to_bits(),
};
pub(crate) const POSITIVE: Rule<f64> = Rule {
    text: "finite and greater than 0",
    holds: |x| (x > 0.0) & (x < f64::INFINITY),
};
pub(crate) const CHANCE: Rule<f64> = Rule {
    text: "from 0 to 1",
    holds: |p| (0.0 <= p) & (p <= 1.0),
};
pub(crate) const POSITIVE_CHANCE: Rule<f64> = Rule {
    text: "greater than 0 and at most 1",
    holds: |p| (0.0 < p) & (p <= 1.0),
};
pub(crate) const MEAN: Rule<f64> = Rule {
    text: "from 0 to 9.223372006484771e18",
    holds: |x| (0.0 <= x) & (x <= GREATEST_MEAN),
};
pub(crate) const COUNT: Rule<u64> = Rule {
    text: "from 0 to 2^63 - 1",
    holds: |n| n >> 63 == 0,
};
/// Unlike [`NOT_NEGATIVE`], this takes −0.
#[cfg(feature = "alloc")]
pub(crate) const WEIGHT: Rule<f64> = Rule {
    text: NOT_NEGATIVE.text,
    holds: |x| (0.0 <= x) & (x < f64::INFINITY),
};

impl<T: Copy + Into<Number>> Rule<T> {
    #[inline(always)]
    pub(crate) fn check(
        &self,
        distribution: &'static str,
        name: &'static str,
        value: T,
    ) -> Result<(), Error> {
        if (self.holds)(value) {
            Ok(())
        } else {
            Err(refusal(distribution, name, self.text, value))
        }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn check_all(
        &self,
        distribution: &'static str,
        name: &'static str,
        values: &[T],
    ) -> Result<(), Error> {
        if values
            .iter()
            .fold(true, |all, &value| all & (self.holds)(value))
        {
            return Ok(());
        }
        (values.iter().enumerate()).try_for_each(|(i, &value)| {
            self.check(distribution, name, value)
                .map_err(|error| error.at_index(i))
        })
    }
}

#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn check_weights(
    distribution: &'static str,
    name: &'static str,
    weights: &[f64],
) -> Result<(), Error> {
    WEIGHT.check_all(distribution, name, weights)
}

/// Checks the sum of weights that have passed [`check_weights`].
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn check_sum(
    distribution: &'static str,
    name: &'static str,
    sum: f64,
) -> Result<(), Error> {
    let rule = match sum {
        0.0 => "above 0 in at least one place",
        f64::INFINITY => "small enough to have a finite sum; divide them by the largest",
        _ => return Ok(()),
    };
    Err(refusal(distribution, name, rule, sum))
}

/// A rule of a function that version 0.2 had.
#[inline(always)]
pub(crate) fn require(holds: bool, name: &'static str, rule: &'static str) -> Result<(), Error> {
    if holds {
        Ok(())
    } else {
        Err(Error::Parameter { name, rule })
    }
}
