//! A call of a native method, with its arguments in their places.

use crate::errors::Quick;
use crate::interpreter::Object;
use crate::source::Source;
use mxg_catalogue::{MOST_PARAMETERS, Row, ValueType};
use pyo3::prelude::*;

/// The places after those of the parameters.
pub const SIZE: usize = MOST_PARAMETERS;
pub const DTYPE: usize = SIZE + 1;
pub const ENDPOINT: usize = SIZE + 2;
pub const OUT: usize = SIZE + 3;
/// Any argument that only the method's body knows.
pub const OTHER: usize = SIZE + 4;

/// What a method draws.
pub struct Subject {
    pub name: String,
    pub row: &'static Row,
    pub types: Vec<ValueType>,
    /// The word of each parameter that is left out.
    pub defaults: [u64; MOST_PARAMETERS],
}

pub struct Request<'a, 'py> {
    pub py: Python<'py>,
    pub source: &'a Source,
    pub subject: &'a Subject,
    pub given: [Option<Borrowed<'a, 'py, PyAny>>; OTHER + 1],
}

/// `None` passes the call on to the method's body. Nothing has been drawn then.
pub type Answer<'py> = Option<Quick<Object<'py>>>;

impl<'py> Request<'_, 'py> {
    /// An argument for which `None` is the default.
    #[inline(always)]
    pub fn optional(&self, place: usize) -> Option<&Object<'py>> {
        self.given[place].as_deref().filter(|one| !one.is_none())
    }
}
