//! The library's errors as Python's.

use mxg::Error;
use pyo3::PyErr;
use pyo3::exceptions::{PyMemoryError, PyOverflowError, PyValueError};

pub fn value_error(error: impl ToString) -> PyErr {
    PyValueError::new_err(error.to_string())
}

pub fn refusal(error: Error) -> PyErr {
    match error {
        Error::Memory { .. } => PyMemoryError::new_err(error.to_string()),
        Error::Refused(refusal) if refusal.rule == mxg_catalogue::FINITE_WIDTH => {
            PyOverflowError::new_err(error.to_string())
        }
        _ => value_error(error),
    }
}

/// An error in one word. A short call would spend a third of its time on moving `PyResult`s about.
pub struct Raised(pub Box<PyErr>);
pub type Quick<T> = Result<T, Raised>;

impl From<PyErr> for Raised {
    #[cold]
    fn from(error: PyErr) -> Self {
        Self(Box::new(error))
    }
}

impl From<Error> for Raised {
    #[cold]
    fn from(error: Error) -> Self {
        refusal(error).into()
    }
}

impl From<Raised> for PyErr {
    fn from(error: Raised) -> Self {
        *error.0
    }
}

/// Returns a `ValueError` with this text, unless the condition holds.
macro_rules! ensure {
    ($holds:expr, $($text:tt)+) => {
        if !$holds {
            return Err($crate::errors::value_error(format_args!($($text)+)).into());
        }
    };
}
pub(crate) use ensure;
