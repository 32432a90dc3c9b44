//! A call of a native method, with its arguments in their places.

use crate::errors::Quick;
use crate::interpreter::Object;
use crate::source::Source;
use crate::tables::row;
use mxg_catalogue::{MOST_PARAMETERS, Row, ValueType};
use pyo3::prelude::*;

/// The places after those of the parameters. The last is for any that only the method's body knows.
pub const SIZE: usize = MOST_PARAMETERS;
pub const DTYPE: usize = SIZE + 1;
pub const ENDPOINT: usize = SIZE + 2;
pub const OUT: usize = SIZE + 3;
pub const OTHER: usize = SIZE + 4;

/// What a method draws.
#[derive(FromPyObject)]
pub struct Subject {
    pub name: String,
    #[pyo3(from_py_with = row)]
    pub row: &'static Row,
    #[pyo3(attribute("row"), from_py_with = types)]
    pub types: Vec<ValueType>,
    /// The word of each parameter that is left out.
    pub defaults: [u64; MOST_PARAMETERS],
}

fn types(name: &Object<'_>) -> PyResult<Vec<ValueType>> {
    Ok(row(name)?.parameters().map(|one| one.value_type).collect())
}

pub struct Request<'a, 'py> {
    pub py: Python<'py>,
    pub source: &'a Source,
    pub subject: &'a Subject,
    pub given: [Option<&'a Object<'py>>; OTHER + 1],
}

/// `None` passes the call on to the method's body. Nothing has been drawn then.
pub type Answer<'py> = Option<Quick<Object<'py>>>;

impl<'py> Request<'_, 'py> {
    /// An argument for which `None` is the default.
    #[inline(always)]
    pub fn optional(&self, place: usize) -> Option<&Object<'py>> {
        self.given[place].filter(|one| !one.is_none())
    }
}
