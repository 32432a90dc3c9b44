//! The usual calls of `mxg.Random`, whose rules are those of the standard library.
//!
//! A call that is not usual gives `None` before anything is drawn. The method's Python body has it
//! then.

use crate::arrays::{index, real, whole};
use crate::errors::Quick;
use crate::guard::Source;
use crate::interpreter::returned;
use crate::raw;
use mxg::sample::{Integers, Sampler};
use mxg_catalogue::{Element, MOST_PARAMETERS, Row, ValueType};
use pyo3::IntoPyObjectExt;
use pyo3::ffi::PyObject;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString, PyTuple};

#[derive(Clone, Copy)]
pub enum Shortcut {
    Row(&'static Row),
    /// A row whose one parameter is the inverse of the argument.
    Inverse(&'static Row),
    Float,
    /// An integer below the only bound, or from the first up to the second.
    Range {
        is_closed: bool,
    },
    /// An item of a list, a tuple or a text.
    Item,
    /// An integer of up to 64 bits.
    Bits,
}

#[inline(always)]
fn answered<'py>(py: Python<'py>, result: Quick<impl IntoPyObject<'py>>) -> *mut PyObject {
    match result {
        Ok(value) => returned(py, value.into_bound_py_any(py)),
        Err(error) => returned(py, Err(error.into())),
    }
}

impl Shortcut {
    #[inline]
    pub fn answer<'py>(
        self,
        py: Python<'py>,
        source: &Source,
        given: &[(Option<Borrowed<'_, 'py, PyAny>>, f64)],
    ) -> Option<*mut PyObject> {
        let between = |low: i64, high: i64| {
            let range = Integers::new(low..=high).ok()?;
            Some(source.single(py, range.draws_per_value(), |draws| range.draw(draws)))
        };
        let value = |row: &'static Row, words: &[u64]| {
            let word = source.value(py, row, words)?;
            Some(match row.value_type() {
                ValueType::Real => answered(py, word.map(f64::from_bits)),
                _ => answered(py, word),
            })
        };
        let number = |place: usize| {
            given[place]
                .0
                .map_or(Some(given[place].1), |object| real(&object))
        };
        Some(match self {
            Self::Float => answered(py, raw::one(py, source, Element::F64)),
            Self::Row(row) => {
                let mut words = [0; MOST_PARAMETERS];
                for (place, parameter) in row.parameters().enumerate() {
                    words[place] = match parameter.value_type {
                        ValueType::Real => number(place)?.to_bits(),
                        _ => whole(&*given[place].0?)? as u64,
                    };
                }
                value(row, &words[..row.parameters().len()])?
            }
            Self::Inverse(row) => value(row, &[mxg_catalogue::reciprocal(number(0)?).to_bits()])?,
            Self::Range { is_closed } => {
                let (low, high) = match (given[0].0?, given[1].0) {
                    (high, None) if !is_closed => (0, index(&high)?),
                    (low, high) => (index(&low)?, index(&*high?)?),
                };
                answered(py, between(low, high.checked_sub(i64::from(!is_closed))?)?)
            }
            Self::Item => {
                let items = given[0].0.filter(|items| {
                    items.is_exact_instance_of::<PyList>()
                        || items.is_exact_instance_of::<PyTuple>()
                        || items.is_exact_instance_of::<PyString>()
                })?;
                // SAFETY: the sequence is alive.
                let item = |index| unsafe {
                    Bound::from_owned_ptr_or_err(
                        py,
                        pyo3::ffi::PySequence_GetItem(items.as_ptr(), index as isize),
                    )
                };
                returned(
                    py,
                    between(0, items.len().ok()? as i64 - 1)?
                        .map_err(PyErr::from)
                        .and_then(item),
                )
            }
            Self::Bits => {
                let count = index(&*given[0].0?).filter(|count| (1..=64).contains(count))?;
                answered(
                    py,
                    source.single(py, 1, |draws| draws.next_draw() >> (64 - count)),
                )
            }
        })
    }
}
